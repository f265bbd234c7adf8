import type { Group, GroupCount } from '../src-shared/assembly.ts';
import type { AssemblyView } from '../src-shared/views.ts';
import { groupName } from './wording.ts';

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

/** For a narrow column. A value such as “Low” or “2” says nothing alone, and then its whole feature is named. */
export function shortName(group: Pick<Group, 'feature' | 'value'>, all: readonly Group[]): string {
  const isVague = ({ feature, value }: Group): boolean =>
    !/\p{L}{4}|\d\D+\d|\d\+/u.test(value) || all.some((other) => other.value === value && other.feature !== feature);
  return all.some((one) => one.feature === group.feature && isVague(one)) ? groupName(group) : group.value;
}
