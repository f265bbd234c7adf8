import { barX, dot, ruleX } from '@observablehq/plot';
import type { PlotOptions } from '@observablehq/plot';
import type { Findings, Rate } from '../../src-shared/history.ts';
import { t } from '../../src-shared/language/translator.ts';
import { wholePercent } from '../wording.ts';
import { countAxis, countGrid, countTicks } from './count-axis.ts';
import { groupRows } from './group-rows.ts';
import type { SharedScale } from './group-rows.ts';

export type GroupRate = Findings['rates'][number];

const BAND_PIXELS = 11;
const PIXELS_PER_CHARACTER = 7.5;
const GAP_PIXELS = 10;
/** A label such as “100%” is half as wide again as a head count. */
const LABEL_WIDTH = 1.5;

export function shareDropped({ dropped, panelists }: Rate): number {
  return dropped / panelists;
}

export function droppedOf({ dropped, panelists }: Pick<Rate, 'dropped' | 'panelists'>): string {
  return t('{part, number} of {whole, number}', { part: dropped, whole: panelists });
}

export function likelyRange({ low, high }: Rate): string {
  return t('{low} to {high}', { low: wholePercent(low), high: wholePercent(high) });
}

export function describeRate(rate: GroupRate): string {
  return t('{group}: {dropped, number} of {panelists, number} dropped out, {share}; likely range {low} to {high}.', {
    group: rate.value,
    dropped: rate.dropped,
    panelists: rate.panelists,
    share: wholePercent(shareDropped(rate)),
    low: wholePercent(rate.low),
    high: wholePercent(rate.high),
  });
}

/** In per cent, up to the next ten. */
export function rateScale(rates: GroupRate[]): SharedScale {
  const [dropped, rate] = [t(/* Heads a narrow column: how many dropped out */ 'Dropped'), t('Rate')];
  const widthOf = (...texts: string[]): number => PIXELS_PER_CHARACTER * Math.max(...texts.map(({ length }) => length));
  return {
    domain: [0, 10 * Math.ceil(10 * Math.max(0.1, ...rates.map(({ high }) => high)))],
    longestLabel: Math.max(...rates.map(({ value }) => value.length)),
    figures: [
      { heading: dropped, pixels: Math.max(64, widthOf(dropped, ...rates.map(droppedOf))) },
      { heading: rate, pixels: Math.max(44, widthOf(rate, wholePercent(1)) + GAP_PIXELS) },
    ],
  };
}

/** Each group's dropout rate with its interval, against the rate of everyone (Assos et al., Figure 1). */
export function dropoutRates(
  overall: Rate,
  rates: GroupRate[],
  scale: SharedScale,
  width: number,
  withAxis: boolean,
): PlotOptions {
  const { frame, rowPixels, innerPixels, labels, figure } = groupRows(rates, scale, width, withAxis);
  const ticks = countTicks(scale.domain, innerPixels / LABEL_WIDTH);
  const row = { y: 'value', title: describeRate };
  return {
    ...frame,
    marks: [
      countGrid(ticks),
      labels,
      withAxis ? countAxis(ticks, t('Panelists who dropped out'), (tick) => wholePercent(tick / 100)) : null,
      barX(rates, {
        ...row,
        x1: ({ low }: Rate) => 100 * low,
        x2: ({ high }: Rate) => 100 * high,
        fill: 'var(--chart-band)',
        stroke: 'var(--edge)',
        strokeWidth: 0.75,
        insetTop: (rowPixels - BAND_PIXELS) / 2,
        insetBottom: (rowPixels - BAND_PIXELS) / 2,
        r: 2,
      }),
      ruleX([100 * shareDropped(overall)], {
        stroke: 'var(--chart-without)',
        strokeWidth: 1.5,
        strokeDasharray: '4 2',
      }),
      dot(rates, { ...row, x: (rate: Rate) => 100 * shareDropped(rate), r: 4.5, fill: 'var(--chart-with)' }),
      figure(1, droppedOf, 'var(--text-quiet)'),
      figure(2, (rate) => wholePercent(shareDropped(rate)), 'var(--chart-with)'),
    ],
  };
}
