import type { Group, GroupCount } from '../src-shared/assembly.ts';
import type { AssemblyView } from '../src-shared/views.ts';

export function meetsQuota({ min, max }: Group, seats: number): boolean {
  return min <= seats && seats <= max;
}

export function metByPanel(groups: readonly GroupCount[]): number {
  return groups.filter((group) => meetsQuota(group, group.panel)).length;
}

/** Each feature with its groups, in the order of the quotas. */
export function byFeature<Row extends Pick<Group, 'feature'>>(groups: readonly Row[]): [string, Row[]][] {
  return [...Map.groupBy(groups, ({ feature }) => feature)];
}

export function featuresOf(groups: readonly Group[]): string[] {
  return byFeature(groups).map(([feature]) => feature);
}

/** The groups with the head counts of those who sit now. */
export function sittingGroups({ groups, sittingByGroup }: AssemblyView): GroupCount[] {
  return groups.map((group, at) => ({ ...group, panel: sittingByGroup[at] }));
}
