import { axisX, barX, dot, gridX, ruleX } from '@observablehq/plot';
import type { PlotOptions } from '@observablehq/plot';
import { t } from '../../src-shared/language/translator.ts';
import { tenths } from '../wording.ts';
import { AXIS_PIXELS } from './count-axis.ts';
import { groupRows } from './group-rows.ts';
import type { SeriesStyle } from './series.ts';

export interface Ranged {
  /** The row's label. */
  value: string;
  mean: number;
  low?: number;
  high?: number;
  style: SeriesStyle;
}

const BAND_PIXELS = 13;

function withoutTrailingZeros(figure: string): string {
  const mark = tenths(0)[1];
  return figure.replace(new RegExp(`[${mark}]0+$|([${mark}]\\d*?)0+$`), '$1');
}

/** One row for each thing compared: its mean as a mark and a figure, and its range as a band. */
export function ranges(
  rows: Ranged[],
  axis: { label: string; format: (value: number) => string; formatMean?: (mean: number) => string; floor?: number },
  width: number,
): PlotOptions {
  const { label, format, formatMean = format, floor } = axis;
  const most = Math.max(floor ?? 0, ...rows.flatMap(({ mean, high = mean }) => [mean, high])) || 1;
  const scale = {
    domain: [0, most] as [number, number],
    longestLabel: 1 + Math.max(...rows.map(({ value }) => value.length)),
    figures: [{ heading: t('Average'), pixels: Math.max(60, ...rows.map(({ mean }) => 8 * formatMean(mean).length)) }],
  };
  const { frame, rowPixels, innerPixels, labels, figure } = groupRows(rows, scale, width, true);
  const ticks = Math.max(2, Math.floor(innerPixels / 90));
  const inset = (rowPixels - BAND_PIXELS) / 2;
  return {
    ...frame,
    marks: [
      gridX({ ticks, stroke: 'var(--line)', strokeOpacity: 1 }),
      labels,
      axisX({
        ticks,
        label,
        labelAnchor: 'center',
        labelArrow: 'none',
        labelOffset: AXIS_PIXELS - 4,
        tickFormat: (tick: number) => withoutTrailingZeros(format(tick)),
        tickSize: 0,
        tickPadding: 6,
        color: 'var(--text-quiet)',
      }),
      barX(
        rows.filter(({ low }) => low !== undefined),
        {
          y: 'value',
          x1: 'low',
          x2: 'high',
          fill: 'var(--chart-band)',
          stroke: 'var(--edge)',
          strokeWidth: 0.75,
          insetTop: inset,
          insetBottom: inset,
          r: 2,
        },
      ),
      floor === undefined
        ? null
        : ruleX([floor], { stroke: 'var(--text-quiet)', strokeWidth: 2, strokeDasharray: '6 4' }),
      rows.map((row) => dot([row], { y: 'value', x: 'mean', r: 5, fill: row.style.colour, symbol: row.style.symbol })),
      figure(1, ({ mean }) => formatMean(mean), 'var(--text)'),
    ],
  };
}
