import { barX, dot, link, ruleX } from '@observablehq/plot';
import type { PlotOptions } from '@observablehq/plot';
import type { Group } from '../../src-shared/assembly.ts';
import { t } from '../../src-shared/language/translator.ts';
import { quotaRange, tenths } from '../wording.ts';
import { countAxis, countGrid, countTicks } from './count-axis.ts';
import { groupRows } from './group-rows.ts';
import type { SharedScale } from './group-rows.ts';

/** A group with the seats that it can expect to hold, and how often its quota is met. */
export interface GroupOutlook extends Group {
  without: { seats: number; met: number };
  with: { seats: number; met: number };
  /** Alternates or extras make a difference between the two. */
  helped: boolean;
}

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
  const pixels = groups.some(({ max }) => max >= 100) ? 64 : 48;
  return {
    domain: [Math.floor(Math.min(-1, ...offsets)), Math.max(furthest, widest)],
    longestLabel: Math.max(...groups.map(({ value }) => value.length)),
    figures: (groups[0].helped
      ? [
          t('Quota'),
          t(/* A narrow column: the panel alone */ 'Alone'),
          t(/* A narrow column: with these alternates */ 'With'),
        ]
      : [t('Quota'), t('Seats')]
    ).map((heading) => ({
      heading,
      pixels,
    })),
  };
}

export function describeOutlook(group: GroupOutlook): string {
  const [name, quota, seats] = [group.value, quotaRange(group), tenths(group.with.seats)];
  return group.helped
    ? t('{name}: quota {quota}; {alone} seats with the panel alone, {seats} with these.', {
        name,
        quota,
        seats,
        alone: tenths(group.without.seats),
      })
    : t('{name}: quota {quota}; {seats} seats.', { name, quota, seats });
}

function signed(seats: number): string {
  if (seats === 0) return t(/* On an axis: the minimum */ 'min');
  return seats > 0 ? `+${seats}` : `−${-seats}`;
}

/** One row for each group of a feature: its quota as a band, and its seats without and with the alternates. */
export function groupSeats(groups: GroupOutlook[], scale: SharedScale, width: number, withAxis: boolean): PlotOptions {
  const { domain } = scale;
  const { frame, rowPixels, innerPixels, labels, figure } = groupRows(groups, scale, width, withAxis);
  const ticks = countTicks(domain, innerPixels);
  const { helped } = groups[0];
  const row = { y: 'value', title: describeOutlook };
  return {
    ...frame,
    marks: [
      countGrid(ticks),
      labels,
      ruleX([0], { stroke: 'var(--edge)' }),
      withAxis ? countAxis(ticks, t('Seats below or above the quota’s minimum'), signed) : null,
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
      dot(helped ? groups : [], {
        ...row,
        x: aboveMinimumWithout,
        r: 5,
        fill: 'var(--surface)',
        stroke: 'var(--chart-without)',
        strokeWidth: 2,
      }),
      dot(groups, { ...row, x: aboveMinimumWith, r: 4.5, fill: 'var(--chart-with)' }),
      figure(1, quotaRange, 'var(--text-quiet)'),
      helped ? figure(2, (group) => tenths(group.without.seats), 'var(--chart-without)') : null,
      figure(helped ? 3 : 2, (group) => tenths(group.with.seats), 'var(--chart-with)'),
    ],
  };
}
