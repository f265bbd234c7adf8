import { DEFAULT_DROPOUT_RATE } from '../../src-shared/assembly.ts';
import type { AssemblyData, Group, Person, Roster } from '../../src-shared/assembly.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { error, warning } from '../../src-shared/problems/problem.ts';
import type { Place, Problem } from '../../src-shared/problems/problem.ts';
import { faultyQuotas, impossibleTotals, missedQuotas, scarceGroups } from './check-quotas.ts';
import type { CountedQuotas } from './check-quotas.ts';
import { householdKeys } from './households.ts';
import { findColumn, isBlank, perValue } from './match-key.ts';
import { namer } from './names.ts';
import type { CheckedAssembly } from './requests.ts';
import { suggest, unknownColumn } from './suggest.ts';
import { valuesBehind } from './values/date-bands.ts';
import { featuresOf } from './values/features.ts';
import type { Feature } from './values/features.ts';
import { probabilityReader } from './values/numbers.ts';
import { counted, didYouMean, listed, overLimit, quoted } from './wording.ts';

/** Past this many faults in one column the rest are counted, not listed. */
const MOST_PER_COLUMN = 1000;

/** One problem for each of these people, at their cell in a column. */
function atEachCell(people: Person[], column: string, describe: (person: Person) => Problem): Problem[] {
  const problems = people
    .slice(0, MOST_PER_COLUMN + 1)
    .map((person) => ({ ...describe(person), ...person.place, column }));
  const rest = people.length - problems.length;
  if (rest > 0)
    problems[MOST_PER_COLUMN].message += ` This column has faults in ${counted(rest, 'more row', 'more rows')}.`;
  return problems;
}

function valueProblems({ columns, people }: Roster, { name, column, values, groupOf }: Feature): Problem[] {
  const explain = perValue((cell) => {
    const bands = valuesBehind(cell, values);
    const advice =
      bands.length > 0
        ? ` It looks like a band turned into a date: type ${listed(bands, 'or')} again, as text.`
        : didYouMean(suggest(cell, values)) || ` Change it to ${listed(values, 'or')}, or give it a quota.`;
    return `${quoted(cell)} matches no quota for ${quoted(name)}.${advice}`;
  });
  const faulty = people.filter(
    ({ standing, cells }) => standing !== 'left-out' && groupOf(cells[column]) === undefined,
  );
  return atEachCell(faulty, columns[column], ({ cells, standing }) => {
    if (!isBlank(cells[column])) return error('unknown-value', explain(cells[column]));
    const advice =
      standing === 'pool'
        ? 'Fill it in, or leave out incomplete pool members.'
        : 'Fill it in: every panelist needs one.';
    return error('blank-value', `The value for ${quoted(name)} is blank. ${advice}`);
  });
}

/** Gives each person's profile, and counts them into their groups. */
function countHeads(people: Person[], { groups, features }: CountedQuotas): (number[] | null)[] {
  return people.map(({ standing, cells }) => {
    if (standing === 'left-out') return null;
    const profile: number[] = [];
    for (const { column, groupOf } of features) {
      const group = column < 0 ? undefined : groupOf(cells[column]);
      if (group === undefined) continue;
      groups[group][standing]++;
      profile.push(group);
    }
    return profile.length === features.length ? profile : null;
  });
}

function readProbabilities(
  { roster, dropout, estimate }: AssemblyData,
  overridden: ReadonlyMap<string, number>,
): {
  probabilities: (number | null)[];
  problems: Problem[];
} {
  const { columns, people } = roster;
  if (dropout.kind === 'rate') return { probabilities: people.map(() => dropout.rate), problems: [] };
  // Files are checked before the history is consulted, and then any probability will do.
  if (dropout.kind === 'history')
    return estimate ?? { probabilities: people.map(() => DEFAULT_DROPOUT_RATE), problems: [] };
  const position = findColumn(columns, dropout.column);
  if (position < 0) {
    const problem = unknownColumn(dropout.column, 'of dropout probabilities', columns);
    return { probabilities: people.map(() => null), problems: [problem] };
  }
  const texts = people.map(({ cells }) => cells[position]);
  const probabilities = texts.map(perValue(probabilityReader(columns[position], texts)));
  const faulty = people.filter(
    ({ id, standing, dropped }, index) =>
      standing !== 'left-out' &&
      !overridden.has(id) &&
      probabilities[index] === null &&
      (!isBlank(texts[index]) || (standing === 'panel' && !dropped)),
  );
  const problems = atEachCell(faulty, columns[position], ({ cells }) => {
    const cell = cells[position];
    const fault = isBlank(cell) ? 'This panelist has no dropout probability' : `${quoted(cell)} is not a probability`;
    return error(
      'bad-probability',
      `${fault}. Give a number from 0 to 1 or a percentage, such as 0.15 or 15%, or use one rate for all.`,
    );
  });
  return { probabilities, problems };
}

function sharedHouseholds(roster: Roster, households: (string | null)[]): Problem[] {
  const nameOf = namer(roster);
  const first = new Map<string, Person>();
  return roster.people.flatMap((person, index) => {
    const household = households[index];
    if (person.standing !== 'panel' || household === null) return [];
    const housemate = first.get(household);
    if (!housemate) first.set(household, person);
    if (!housemate) return [];
    const message =
      `The panelists ${listed([housemate, person].map(nameOf), 'and')} share a household. ` +
      'Check that this is intended.';
    return [warning('shared-household', message, person.place)];
  });
}

/** Matches people with quotas, and finds all that stands in the way of choosing alternates, or deserves a warning. */
export function checkAssembly(data: AssemblyData, quotaPlaces?: ReadonlyMap<Group, Place>): CheckedAssembly {
  const { roster } = data;
  const { people, columns } = roster;
  const groups = data.groups.map((group) => ({ ...group, panel: 0, pool: 0 }));
  const features = featuresOf(groups, columns);
  const quotas: CountedQuotas = { groups, features, places: data.groups.map((group) => quotaPlaces?.get(group)) };
  const profiles = countHeads(people, quotas);
  const households = householdKeys(roster);
  const overrides = new Map(data.overrides?.map(({ personId, probability }) => [personId, probability]));
  const dropout = readProbabilities(data, overrides);
  const probabilities = people.map(({ id }, index) => overrides.get(id) ?? dropout.probabilities[index]);
  const panelSize = people.filter(({ standing }) => standing === 'panel').length;
  const poolSize = people.filter(({ standing }) => standing === 'pool').length;
  const problems: CheckedAssembly['problems'] = {
    people: [],
    quotas: [],
    panel: [],
    dropout: people.length > 0 ? dropout.problems : [],
  };

  if (people.length === 0) problems.people.push(error('no-people', 'There are no people yet. Import a roster.'));
  else if (poolSize === 0)
    problems.people.push(
      warning(
        'empty-pool',
        'Nobody is in the pool, so there are no alternates to choose. Add the volunteers who were not selected.',
      ),
    );
  if (people.length > LIMITS.people) problems.people.push(overLimit('people'));

  if (groups.length === 0)
    problems.quotas.push(
      error(
        'no-quotas',
        "There are no quotas yet. Give a sheet of quotas, or take them from the panel's own head counts.",
      ),
    );
  if (features.length > LIMITS.features) problems.quotas.push(overLimit('features'));
  if (groups.length > LIMITS.groups) problems.quotas.push(overLimit('groups'));
  const withinLimits = problems.quotas.length === 0;

  if (panelSize === 0)
    problems.panel.push(
      error('no-panel', 'Nobody is on the panel yet. Give a list of the panel, or mark its members as selected.'),
    );
  if (panelSize > LIMITS.panelists) problems.panel.push(overLimit('panelists'));
  else problems.panel.push(...sharedHouseholds(roster, households));

  if (withinLimits) {
    problems.quotas.push(...faultyQuotas(quotas), ...impossibleTotals(quotas, panelSize));
    for (const feature of people.length > 0 ? features : []) {
      if (feature.column >= 0) problems.people.push(...valueProblems(roster, feature));
      else
        problems.quotas.push(
          unknownColumn(feature.name, 'for these quotas', columns, quotas.places[feature.groups[0]]),
        );
    }
    // Head counts mislead while some people belong to no group.
    if (people.length > 0 && people.every(({ standing }, index) => standing === 'left-out' || profiles[index])) {
      problems.quotas.push(...scarceGroups(quotas, poolSize));
      if (panelSize > 0) problems.panel.push(...missedQuotas(quotas));
    }
  }
  return { groups, profiles, probabilities, fromSource: dropout.probabilities, households, problems };
}
