import type { Group, GroupCount } from '../../src-shared/assembly.ts';
import { error, warning } from '../../src-shared/problems/problem.ts';
import type { Place, Problem } from '../../src-shared/problems/problem.ts';
import { counted, quoted, quotedGroup } from '../../src-shared/wording.ts';
import { groupKey, isBlank } from './match-key.ts';
import type { Feature } from './values/features.ts';

/** The groups with their head counts, and where each stands in its file. */
export interface CountedQuotas {
  groups: GroupCount[];
  features: Feature[];
  places: (Place | undefined)[];
}

export function minAboveMax(group: Group, place: Place | undefined): Problem {
  const fault = `The minimum for ${quotedGroup(group)}, ${group.min}, is above its maximum, ${group.max}`;
  return error('min-above-max', `${fault}. Lower the one or raise the other.`, place);
}

/** Quotas that make no sense, whoever is in the roster. */
export function faultyQuotas({ groups, places }: CountedQuotas): Problem[] {
  const seen = new Set<string>();
  return groups.flatMap((group, index) => {
    const { feature, value, min, max } = group;
    const key = groupKey(group);
    const repeated = seen.has(key);
    seen.add(key);
    if (isBlank(feature) || isBlank(value)) {
      return [error('bad-quota', 'A quota has no feature or no value. Fill it in, or remove it.', places[index])];
    }
    if (repeated)
      return [error('duplicate-quota', `${quotedGroup(group)} has two quotas. Keep only one.`, places[index])];
    return min > max ? [minAboveMax(group, places[index])] : [];
  });
}

/** Features whose quotas no panel of this size can meet; with no panel yet, those that contradict each other. */
export function impossibleTotals({ groups, features, places }: CountedQuotas, panelSize: number): Problem[] {
  const totals = features.map(({ name, groups: members }) => ({
    name: quoted(name),
    place: places[members[0]],
    min: members.reduce((sum, index) => sum + groups[index].min, 0),
    max: members.reduce((sum, index) => sum + groups[index].max, 0),
  }));
  const tightest = totals.reduce((a, b) => (b.max < a.max ? b : a), totals[0]);
  return totals.flatMap(({ name, place, min, max }) => {
    const size = `the panel has ${counted(panelSize, 'person', 'people')}`;
    let message: string | null = null;
    if (panelSize === 0) {
      const limit = `the maximums for ${tightest.name} add up to only ${tightest.max}`;
      if (min > tightest.max)
        message = `The minimums for ${name} add up to ${min}, but ${limit}. No panel can meet both.`;
    } else if (min > panelSize) {
      message =
        `The minimums for ${name} add up to ${min}, but ${size}. ` +
        `Lower them by ${min - panelSize} in all, or check the panel.`;
    } else if (max < panelSize) {
      message =
        `The maximums for ${name} add up to ${max}, but ${size}. ` +
        `Raise them by ${panelSize - max} in all, or check the panel.`;
    }
    return message ? [warning('quotas-cannot-hold', message, place)] : [];
  });
}

/** Groups that too few people belong to, and those whose dropouts nobody could replace. */
export function scarceGroups({ groups, places }: CountedQuotas, poolSize: number): Problem[] {
  return groups.flatMap((group, index) => {
    const { min, panel, pool } = group;
    const needs = `${quotedGroup(group)} needs at least ${counted(min, 'seat')}`;
    if (panel + pool < min) {
      const message =
        `${needs}, but has only ${panel} on the panel and ${pool} in the pool. ` +
        'Recruit more, or lower the minimum.';
      return [warning('quotas-cannot-hold', message, places[index])];
    }
    if (min === 0 || pool > 0 || poolSize === 0) return [];
    const message =
      `${needs} and has ${panel} on the panel, but nobody is left in the pool to replace them. ` +
      'Recruit more if you can.';
    return [warning('nobody-in-pool', message, places[index])];
  });
}

/** The quotas that the panel misses before anyone has dropped out. */
export function missedQuotas({ groups, places }: CountedQuotas): Problem[] {
  return groups.flatMap((group, index) => {
    const { min, max, panel } = group;
    if (min > max || (panel >= min && panel <= max)) return [];
    const limit = panel < min ? `below its minimum of ${min}` : `above its maximum of ${max}`;
    const message = `The panel has ${panel} of ${quotedGroup(group)}, ${limit}. You can still choose alternates.`;
    return [warning('panel-misses-quota', message, places[index])];
  });
}
