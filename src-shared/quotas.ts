import type { Group } from './assembly.ts';
import { LIMITS } from './limits.ts';

/**
 * A share times a size is off by about 1e-13 in floating point, and by as much again where a spreadsheet wrote a third
 * to 15 digits. A true product is never this near a whole number unless the population is over ten thousand million.
 */
const NOISE = 1e-10;

/** Whether the group's seats can be worked out for any size. */
export function hasShares({ share, minShare, maxShare }: Group): boolean {
  return (share ?? minShare ?? maxShare) !== undefined;
}

/** The seats that a group's shares come to: rounded down for the minimum and up for the maximum, and then widened. */
export function seatsFromShares(group: Group, size: number, slack: number): Pick<Group, 'min' | 'max'> {
  const { share, minShare = share, maxShare = share } = group;
  return {
    min: minShare === undefined ? group.min : Math.max(0, Math.floor(minShare * size + NOISE) - slack),
    max: maxShare === undefined ? group.max : Math.max(0, Math.ceil(maxShare * size - NOISE)) + slack,
  };
}

/** The panel sizes that the quotas add up to, with the one that they seem meant for. */
export function panelSizes(groups: readonly Group[]): { least: number; most: number; likely: number } {
  const totals = [...Map.groupBy(groups, ({ feature }) => feature).values()].map((members) => ({
    min: members.reduce((sum, { min }) => sum + min, 0),
    max: members.reduce((sum, { max }) => sum + max, 0),
  }));
  const least = Math.max(1, ...totals.map(({ min }) => min));
  const most = Math.min(groups.length > 0 ? Infinity : LIMITS.panelists, ...totals.map(({ max }) => max));
  const middles = totals.map(({ min, max }) => Math.round((min + max) / 2)).sort((a, b) => a - b);
  return { least, most, likely: Math.max(least, Math.min(most, middles[middles.length >> 1])) };
}

/** Whose headings a quota sheet has. */
export const QUOTA_LAYOUTS = ['sortition', 'opendlp', 'leximin'] as const;
export type QuotaLayout = (typeof QUOTA_LAYOUTS)[number];
