import { areaY, axisY, dot, gridY, lineY, ruleX, ruleY, text } from '@observablehq/plot';
import type { Markish, PlotOptions } from '@observablehq/plot';
import { inUse } from '../../src-shared/language/translator.ts';
import { number } from '../wording.ts';
import { AXIS_PIXELS, countAxis, countTicks } from './count-axis.ts';
import type { SeriesStyle } from './series.ts';

export interface Point {
  x: number;
  mean: number;
  low?: number;
  high?: number;
  /** Shown on hovering. */
  words: string;
}

export interface Lines {
  series: { style: SeriesStyle; points: Point[] }[];
  x: { label: string; most: number; format?: (tick: number) => string };
  y: { label: string; format?: (tick: number) => string };
  /** A dashed level, such as the best that is possible. */
  floor?: number;
  /** Written above its left end, where no legend says what it is. */
  floorLabel?: string;
  /** A place on the x axis to point out. */
  marked?: { x: number; label: string };
  height?: number;
}

const MARGIN = { left: 58, right: 24, top: 22 };
const PIXELS_PER_CHARACTER = 7.5;
const LINE_PIXELS = 14;

function band({ points }: Lines['series'][number]): Markish {
  const ranged = points.filter(({ low }) => low !== undefined);
  return areaY(ranged, { x: 'x', y1: 'low', y2: 'high', fill: 'var(--chart-band)', fillOpacity: 0.7 });
}

function mark({ x, label }: NonNullable<Lines['marked']>, most: number): Markish {
  const textAnchor = x < 0.1 * most ? 'start' : x > 0.9 * most ? 'end' : 'middle';
  return [
    ruleX([x], { stroke: 'var(--text)', strokeDasharray: '2 3' }),
    text([label], { x, frameAnchor: 'top', textAnchor, dy: -17, fontWeight: 600 }),
  ];
}

/** Lines over a count, on axes from zero. The first series is drawn on top. */
export function lines({ series, x, y, floor, floorLabel, marked, height = 255 }: Lines, width: number): PlotOptions {
  const { format = number } = x;
  const domain: [number, number] = [0, Math.max(1, x.most)];
  const labelLines = format(domain[1]).split('\n');
  const tickPixels = Math.max(30, 16 + PIXELS_PER_CHARACTER * Math.max(...labelLines.map(({ length }) => length)));
  const ticks = countTicks(domain, ((width - MARGIN.left - MARGIN.right) * 30) / tickPixels);
  const extra = LINE_PIXELS * (labelLines.length - 1);
  const values = series.flatMap(({ points }) => points.flatMap(({ mean, high = mean }) => [mean, high]));
  const levels = Math.min(5, Math.floor(height / 50));
  const top = Math.max(floor ?? 0, ...values);
  return {
    height,
    marginTop: MARGIN.top,
    marginRight: MARGIN.right,
    marginBottom: AXIS_PIXELS + extra,
    marginLeft: MARGIN.left,
    x: { domain, inset: 10 },
    // A level that nothing passes, such as all the quotas, is the top.
    y: { domain: [0, top || 1], nice: top === floor ? false : 5, insetBottom: 5 },
    marks: [
      gridY({ ticks: levels, stroke: 'var(--line)', strokeOpacity: 1 }),
      countAxis(ticks, x.label, format, extra),
      axisY({
        ticks: levels,
        label: y.label,
        labelAnchor: 'center',
        labelArrow: 'none',
        tickFormat:
          y.format ??
          ((tick: number) => inUse().format(Intl.NumberFormat, { maximumSignificantDigits: 3 }).format(tick)),
        tickSize: 0,
        color: 'var(--text-quiet)',
      }),
      series.map(band),
      floor === undefined
        ? null
        : ruleY([floor], { stroke: 'var(--text-quiet)', strokeWidth: 2, strokeDasharray: '6 4' }),
      floorLabel
        ? text([floorLabel], { y: () => floor, frameAnchor: 'left', dy: -10, fill: 'var(--text-quiet)' })
        : null,
      marked && mark(marked, domain[1]),
      series
        .toReversed()
        .map(({ style: { colour, symbol }, points }) => [
          lineY(points, { x: 'x', y: 'mean', stroke: colour, strokeWidth: 2 }),
          dot(points, { x: 'x', y: 'mean', r: symbol === 'circle' ? 4.5 : 5, fill: colour, symbol, title: 'words' }),
        ]),
    ],
  };
}
