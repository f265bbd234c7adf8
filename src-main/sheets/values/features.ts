import type { Group } from '../../../src-shared/assembly.ts';
import { findColumn, matchKey, perValue } from '../match-key.ts';

/** A feature of the quotas, tied to its column of the roster. */
export interface Feature {
  name: string;
  /** Its position among the roster's columns; -1 if there is none. */
  column: number;
  /** Positions among all groups. */
  groups: number[];
  values: string[];
  /** The position among all groups of the one that a cell belongs to. */
  groupOf: (cell: string) => number | undefined;
}

/** The features, in the order in which the quotas first name them. */
export function featuresOf(groups: readonly Group[], columns: readonly string[]): Feature[] {
  const byFeature = Map.groupBy(groups.keys(), (index) => matchKey(groups[index].feature));
  return [...byFeature.values()].map((members) => {
    const name = groups[members[0]].feature;
    const byValue = new Map(members.map((index) => [matchKey(groups[index].value), index]));
    byValue.delete('');
    return {
      name,
      column: findColumn(columns, name),
      groups: members,
      values: members.map((index) => groups[index].value),
      groupOf: perValue((cell) => byValue.get(matchKey(cell))),
    };
  });
}
