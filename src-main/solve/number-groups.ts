import type { Group } from '../../src-shared/assembly.ts';
import type { Quota } from '../engine/instance.ts';
import { matchKey } from '../sheets/match-key.ts';

export interface NumberedGroups {
  quotas: Quota[];
  /** For each of the organiser's groups, its index among the quotas. */
  quotaOfGroup: number[];
  /** The feature and the value of each of the quotas, whatever their spelling. */
  quotaKeys: string[][];
}

/** By code unit, which unlike a locale's order is the same on every computer. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function numberGroups(groups: Group[]): NumberedGroups {
  const sorted = groups
    .map(({ feature, value, min, max }, index) => ({ keys: [matchKey(feature), matchKey(value)], min, max, index }))
    .sort((a, b) => compareText(a.keys[0], b.keys[0]) || compareText(a.keys[1], b.keys[1]));
  const features = [...new Set(sorted.map(({ keys }) => keys[0]))];
  const quotaOfGroup = new Array<number>(groups.length);
  sorted.forEach(({ index }, quota) => (quotaOfGroup[index] = quota));
  return {
    quotas: sorted.map(({ keys, min, max }) => ({ feature: features.indexOf(keys[0]), min, max })),
    quotaOfGroup,
    quotaKeys: sorted.map(({ keys }) => keys),
  };
}
