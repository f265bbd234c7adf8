import type { Group, Roster } from '../../src-shared/assembly.ts';
import { Refusal } from '../../src-shared/problems/problem.ts';
import { holdsAnswersAsGiven } from './groups/derive.ts';
import { findColumn, matchKey, perValue } from './match-key.ts';
import { unknownColumn } from './suggest.ts';

/** With more values than this a column describes individuals, not groups. */
const MOST_VALUES = 50;

interface Tally {
  value: string;
  panel: number;
}

/** Orders 5-9 before 10-14, the same on every computer. */
function sortKey(value: string): string {
  return matchKey(value).replace(/\d+/g, (digits) => digits.padStart(12, '0'));
}

/** A column's values among the panel and the pool, whatever the order of rows. Stops once there are over `most`. */
function tally({ people }: Roster, position: number, most: number): Tally[] {
  const keyOf = perValue(matchKey);
  const values = new Map<string, { panel: number; spellings: Map<string, number> }>();
  for (const { cells, standing } of people) {
    const key = keyOf(cells[position]);
    if (standing === 'left-out' || key === '') continue;
    const entry = values.get(key) ?? { panel: 0, spellings: new Map<string, number>() };
    const spelling = cells[position].trim();
    entry.spellings.set(spelling, (entry.spellings.get(spelling) ?? 0) + 1);
    if (standing === 'panel') entry.panel++;
    if (values.set(key, entry).size > most) break;
  }
  return [...values.values()]
    .map(({ panel, spellings }) => {
      const [[commonest]] = [...spellings].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
      return { value: commonest, panel, order: sortKey(commonest) };
    })
    .sort((a, b) => (a.order < b.order ? -1 : 1));
}

/** Quotas that hold these columns at the panel's own head counts, give or take `slack`. */
export function quotasFromPanel(roster: Roster, features: string[], slack: number): Group[] {
  const { columns } = roster;
  const unknown = features.filter((feature) => findColumn(columns, feature) < 0);
  if (unknown.length > 0) throw new Refusal(unknown.map((name) => unknownColumn(name, 'to set quotas on', columns)));
  return [...new Set(features.map((feature) => findColumn(columns, feature)))].flatMap((position) =>
    tally(roster, position, Infinity).map(({ value, panel }) => ({
      feature: columns[position],
      value,
      min: Math.max(0, panel - slack),
      max: panel + slack,
    })),
  );
}

/** The columns with few enough distinct values to carry quotas, with those values. */
export function candidateFeatures(roster: Roster): { column: string; values: string[] }[] {
  const { id, status, probability, name, contact } = roster.roles;
  const taken = new Set([id, probability, ...status, ...name, ...contact]);
  return roster.columns.flatMap((column, position) => {
    if (taken.has(column) || holdsAnswersAsGiven(column)) return [];
    const values = tally(roster, position, MOST_VALUES).map(({ value }) => value);
    const allDifferent = values.length > 10 && values.length === roster.people.length;
    return values.length === 0 || values.length > MOST_VALUES || allDifferent ? [] : [{ column, values }];
  });
}
