import { dot, link } from '@observablehq/plot';
import type { PlotOptions } from '@observablehq/plot';
import type { Group } from '../../src-shared/assembly.ts';
import { t } from '../../src-shared/language/translator.ts';
import { quotaRange, wholePercent } from '../wording.ts';
import { countAxis, countGrid } from './count-axis.ts';
import { groupRows } from './group-rows.ts';
import type { SharedScale } from './group-rows.ts';

/** A group with the seats that it can expect to hold, and how often its quota is met. */
export interface GroupOutlook extends Group {
  without: { seats: number; met: number };
  with: { seats: number; met: number };
  /** Alternates or extras make a difference between the two. */
  helped: boolean;
}

const TICKS = [0, 0.5, 1];

export function sharedScale(groups: GroupOutlook[]): SharedScale {
  const pixels = groups.some(({ max }) => max >= 100) ? 64 : 54;
  return {
    domain: [0, 1],
    longestLabel: Math.max(...groups.map(({ value }) => value.length)),
    figures: (groups[0].helped
      ? [
          t('Quota'),
          t(/* A narrow column: the panel alone */ 'Alone'),
          t(/* A narrow column: with these alternates */ 'With'),
        ]
      : [t('Quota'), t('Chance')]
    ).map((heading) => ({
      heading,
      pixels,
    })),
  };
}

export function describeOutlook(group: GroupOutlook): string {
  const [name, quota, chance] = [group.value, quotaRange(group), wholePercent(group.with.met)];
  return group.helped
    ? t('{name}: quota {quota}; its chance of holding is {alone} with the panel alone, and {chance} with these.', {
        name,
        quota,
        chance,
        alone: wholePercent(group.without.met),
      })
    : t('{name}: quota {quota}; its chance of holding is {chance}.', { name, quota, chance });
}

/** One row for each group of a feature: the chance that its quota holds, without and with the alternates. */
export function groupOutlook(
  groups: GroupOutlook[],
  scale: SharedScale,
  width: number,
  withAxis: boolean,
): PlotOptions {
  const { frame, labels, figure } = groupRows(groups, scale, width, withAxis);
  const { helped } = groups[0];
  const row = { y: 'value', title: describeOutlook };
  const before = (group: GroupOutlook): number => group.without.met;
  const after = (group: GroupOutlook): number => group.with.met;
  return {
    ...frame,
    marks: [
      countGrid(TICKS),
      labels,
      withAxis ? countAxis(TICKS, t('Chance that it holds'), wholePercent) : null,
      link(groups, { ...row, x1: before, x2: after, stroke: 'var(--edge)', strokeWidth: 1.5 }),
      dot(helped ? groups : [], {
        ...row,
        x: before,
        r: 5,
        fill: 'var(--surface)',
        stroke: 'var(--chart-without)',
        strokeWidth: 2,
      }),
      dot(groups, { ...row, x: after, r: 4.5, fill: 'var(--chart-with)' }),
      figure(1, quotaRange, 'var(--text-quiet)'),
      helped ? figure(2, (group) => wholePercent(before(group)), 'var(--chart-without)') : null,
      figure(helped ? 3 : 2, (group) => wholePercent(after(group)), 'var(--chart-with)'),
    ],
  };
}
