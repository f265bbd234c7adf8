import type { Group, Person, Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import type { Place, Problem } from '../../../src-shared/problems/problem.ts';
import type { StrayValue } from '../../../src-shared/reading/reading.ts';
import type { ValueMapping } from '../../../src-shared/reading/rules.ts';
import { findColumn, isBlank, matchKey, perValue } from '../match-key.ts';
import { suggest } from '../suggest.ts';
import { isMissing } from '../words/vocabulary.ts';
import { bandsBehind, bandsBetween, valuesBehind } from './date-bands.ts';
import { featuresOf } from './features.ts';
import type { Feature } from './features.ts';

/** Nobody maps more values than this one by one: the wrong column has been taken. */
const MOST_STRAYS = 100;

/** Gives a function that writes the organiser's mappings into a row with these columns. */
export function valueMapper(columns: readonly string[], mappings: readonly ValueMapping[]): (cells: string[]) => void {
  const byColumn = Map.groupBy(mappings, ({ column }) => findColumn(columns, column));
  byColumn.delete(-1);
  const mappers = [...byColumn].map(([position, own]) => {
    const targets = new Map(own.map(({ from, to }) => [matchKey(from), to]));
    return { position, map: perValue((cell) => targets.get(matchKey(cell)) ?? cell) };
  });
  return (cells) => {
    for (const { position, map } of mappers) cells[position] = map(cells[position]);
  };
}

/** The panelists and pool members whose value matches no group, by that value. */
function unmatched(people: readonly Person[], { column, groupOf }: Feature): Person[][] {
  if (column < 0) return [];
  const keyOf = perValue(matchKey);
  const strays = people.filter(
    ({ cells, standing }) => standing !== 'left-out' && groupOf(cells[column]) === undefined && !isBlank(cells[column]),
  );
  return [...Map.groupBy(strays, ({ cells }) => keyOf(cells[column])).values()];
}

function recovered(date: string, band: string, others: number, place: Place | undefined): Problem {
  const message =
    others > 0
      ? msg(
          '{date} was read as {band}, here and in {count, plural, one {# other row} other {# other rows}}: a spreadsheet program seems to have turned that band into a date. Format the column as text to stop this.',
          { date: quote(date), band: quote(band), count: others },
        )
      : msg(
          '{date} was read as {band}: a spreadsheet program seems to have turned that band into a date. Format the column as text to stop this.',
          { date: quote(date), band: quote(band) },
        );
  return warning('date-recovered', message, place);
}

/** Restores bands that became dates on the sheet of quotas, by the roster's values or else by the other bands. */
export function recoverQuotaBands(groups: Group[], roster: Roster, places: Map<Group, Place>): Problem[] {
  const problems: Problem[] = [];
  for (const feature of featuresOf(groups, roster.columns)) {
    const dated = feature.groups.map((index) => groups[index]).filter(({ value }) => bandsBehind(value).length > 0);
    if (dated.length === 0) continue;
    const spare = unmatched(roster.people, feature).map(([{ cells }]) => cells[feature.column].trim());
    const byRoster = (date: string): string[] => valuesBehind(date, spare);
    const byOtherBands = (date: string): string[] =>
      bandsBetween(
        date,
        feature.groups.map((index) => groups[index].value),
      );
    for (const readings of [byRoster, byOtherBands]) {
      for (const group of dated) {
        const bands = readings(group.value);
        if (bands.length !== 1 || !places.has(group)) continue;
        problems.push(recovered(group.value, bands[0], 0, places.get(group)));
        group.value = bands[0];
      }
    }
  }
  return problems;
}

/** Restores bands that became dates in the roster, where the quotas leave one reading. */
export function recoverRosterBands(groups: Group[], { columns, people }: Roster): Problem[] {
  const problems: Problem[] = [];
  for (const feature of featuresOf(groups, columns)) {
    for (const alike of unmatched(people, feature)) {
      const [{ cells, place }] = alike;
      const date = cells[feature.column];
      const bands = valuesBehind(date, feature.values);
      if (bands.length !== 1) continue;

      problems.push(recovered(date, bands[0], alike.length - 1, { ...place, column: columns[feature.column] }));
      for (const person of alike) person.cells[feature.column] = bands[0];
    }
  }
  return problems;
}

/** The values that match no quota, the commonest first, for the organiser to map. */
export function strayValues(groups: Group[], { columns, people }: Roster): StrayValue[] {
  return featuresOf(groups, columns).flatMap((feature) =>
    unmatched(people, feature)
      .sort((a, b) => b.length - a.length)
      .slice(0, MOST_STRAYS)
      .map((alike) => {
        const value = alike[0].cells[feature.column].trim();
        const options = feature.values;
        return {
          column: columns[feature.column],
          value,
          count: alike.length,
          suggestion: isMissing(value) ? null : suggest(value, options),
          options,
        };
      }),
  );
}

/** The blanks of each feature, which the organiser may put into a group too. */
export function blankValues(groups: Group[], { columns, people }: Roster): StrayValue[] {
  return featuresOf(groups, columns).flatMap(({ column, values }) => {
    const count =
      column < 0 ? 0 : people.filter(({ standing, cells }) => standing !== 'left-out' && isBlank(cells[column])).length;
    return count > 0 ? [{ column: columns[column], value: '', count, suggestion: null, options: values }] : [];
  });
}

/** The pool members with no value under one of these headings. A mark such as n/a is a value only if it has a quota. */
export function incompleteMembers(
  { columns, people }: Roster,
  groups: readonly Group[],
  headings: readonly string[],
): Person[] {
  const features = featuresOf(groups, columns);
  const tests = headings.flatMap((heading) => {
    const at = findColumn(columns, heading);
    const feature = features.find(({ column }) => column === at);
    const lacks = perValue((cell) =>
      feature ? feature.groupOf(cell) === undefined && isMissing(cell) : isBlank(cell),
    );
    return at < 0 ? [] : [(cells: string[]) => lacks(cells[at])];
  });
  return people.filter(({ standing, cells }) => standing === 'pool' && tests.some((lacks) => lacks(cells)));
}
