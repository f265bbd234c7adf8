import type { Group } from './assembly.ts';

/** The panel sizes that the quotas add up to, with the one that they seem meant for. There must be some groups. */
export function panelSizes(groups: readonly Group[]): { least: number; most: number; likely: number } {
  const totals = [...Map.groupBy(groups, ({ feature }) => feature).values()].map((members) => ({
    min: members.reduce((sum, { min }) => sum + min, 0),
    max: members.reduce((sum, { max }) => sum + max, 0),
  }));
  const least = Math.max(1, ...totals.map(({ min }) => min));
  const most = Math.min(...totals.map(({ max }) => max));
  const middles = totals.map(({ min, max }) => Math.round((min + max) / 2)).sort((a, b) => a - b);
  return { least, most, likely: Math.max(least, Math.min(most, middles[middles.length >> 1])) };
}
