import { axisY, barX, dot, gridY, link, ruleX, text } from '@observablehq/plot';
import type { Markish, PlotOptions } from '@observablehq/plot';
import type { Group } from '../../src-shared/assembly.ts';
import { quotaRange, tenths } from '../wording.ts';
import { AXIS_PIXELS, countAxis, countGrid, countTicks } from './count-axis.ts';

/** A group with the seats that it can expect to hold, and how often its quota is met. */
export interface GroupOutlook extends Group {
  without: { seats: number; met: number };
  with: { seats: number; met: number };
}

/** What the pictures of all the features share, so that a seat is as long in one as in another. */
export interface SharedScale {
  domain: [number, number];
  longestLabel: number;
  /** The width of each of the three columns of figures on the right. */
  figurePixels: number;
}

const PIXELS_PER_CHARACTER = 6.7;
const LABEL_SHARE = 0.36;
const BAND_PIXELS = 17;
/** An exact quota has no width, so every band reaches this far past its ends, in pixels. */
const BAND_OVERHANG = 3;

// Seats are drawn from the quota's minimum: on an axis from zero, a large group would dwarf every shortfall.
const aboveMinimumWithout = (group: GroupOutlook): number => group.without.seats - group.min;
const aboveMinimumWith = (group: GroupOutlook): number => group.with.seats - group.min;

export function sharedScale(groups: GroupOutlook[]): SharedScale {
  const offsets = groups.flatMap((group) => [aboveMinimumWithout(group), aboveMinimumWith(group)]);
  const furthest = Math.ceil(Math.max(1, ...offsets));
  // A very loose quota runs off the edge, instead of squeezing every mark into a corner.
  const widest = Math.min(2 * furthest, Math.max(...groups.map(({ min, max }) => max - min)));
  return {
    domain: [Math.floor(Math.min(-1, ...offsets)), Math.max(furthest, widest)],
    longestLabel: Math.max(...groups.map(({ value }) => value.length)),
    figurePixels: groups.some(({ max }) => max >= 100) ? 64 : 48,
  };
}

export function describeOutlook(group: GroupOutlook): string {
  const seats = `${tenths(group.without.seats)} seats with no alternates, ${tenths(group.with.seats)} with these`;
  return `${group.value}: quota ${quotaRange(group)}; ${seats}.`;
}

/** Breaks a label between words into at most two lines. The whole of it is in the tooltip. */
function twoLines(label: string, characters: number): string {
  if (label.length <= characters) return label;
  const space = label.lastIndexOf(' ', characters);
  const cut = space > characters / 3 ? space : characters;
  const rest = label.slice(cut).trim();
  return `${label.slice(0, cut)}\n${rest.length > characters ? `${rest.slice(0, characters - 1)}…` : rest}`;
}

function signed(seats: number): string {
  if (seats === 0) return 'min';
  return seats > 0 ? `+${seats}` : `−${-seats}`;
}

/** One row for each group of a feature: its quota as a band, and its seats without and with the alternates. */
export function groupSeats(groups: GroupOutlook[], scale: SharedScale, width: number, withAxis: boolean): PlotOptions {
  const { domain, longestLabel, figurePixels } = scale;
  const characters = Math.min(longestLabel, Math.floor((width * LABEL_SHARE) / PIXELS_PER_CHARACTER));
  const marginLeft = characters * PIXELS_PER_CHARACTER + 8;
  const marginRight = 3 * figurePixels;
  const marginBottom = withAxis ? AXIS_PIXELS : 0;
  const rowPixels = groups.some(({ value }) => value.length > characters) ? 36 : 24;
  const ticks = countTicks(domain, width - marginLeft - marginRight);

  const row = { y: 'value', title: describeOutlook };
  const figure = (column: number, words: (group: GroupOutlook) => string, fill: string): Markish =>
    text(groups, {
      y: 'value',
      text: words,
      fill,
      fontVariant: 'tabular-nums',
      frameAnchor: 'right',
      dx: column * figurePixels,
    });
  return {
    height: groups.length * rowPixels + marginBottom,
    marginTop: 0,
    marginRight,
    marginBottom,
    marginLeft,
    x: { domain, inset: 6, axis: null },
    y: { type: 'band', domain: groups.map(({ value }) => value), padding: 0, round: false },
    marks: [
      countGrid(ticks),
      gridY({ stroke: 'var(--edge)', strokeOpacity: 0.5, strokeDasharray: '1 3' }),
      ruleX([0], { stroke: 'var(--edge)' }),
      withAxis ? countAxis(ticks, 'Seats below or above the quota’s minimum', signed) : null,
      axisY({
        label: null,
        tickSize: 0,
        textAnchor: 'start',
        tickPadding: marginLeft,
        lineHeight: 1.15,
        tickFormat: (value: string) => twoLines(value, characters),
        title: (value: string) => value,
      }),
      barX(groups, {
        ...row,
        x1: 0,
        x2: ({ min, max }: Group) => Math.min(max - min, domain[1]),
        fill: 'var(--chart-band)',
        stroke: 'var(--edge)',
        strokeWidth: 0.75,
        insetLeft: -BAND_OVERHANG,
        insetRight: -BAND_OVERHANG,
        insetTop: (rowPixels - BAND_PIXELS) / 2,
        insetBottom: (rowPixels - BAND_PIXELS) / 2,
        r: 2,
      }),
      link(groups, { ...row, x1: aboveMinimumWithout, x2: aboveMinimumWith, stroke: 'var(--edge)', strokeWidth: 1.5 }),
      dot(groups, {
        ...row,
        x: aboveMinimumWithout,
        r: 5,
        fill: 'var(--surface)',
        stroke: 'var(--chart-without)',
        strokeWidth: 2,
      }),
      dot(groups, { ...row, x: aboveMinimumWith, r: 4.5, fill: 'var(--chart-with)' }),
      figure(1, quotaRange, 'var(--text-quiet)'),
      figure(2, (group) => tenths(group.without.seats), 'var(--chart-without)'),
      figure(3, (group) => tenths(group.with.seats), 'var(--chart-with)'),
    ],
  };
}
