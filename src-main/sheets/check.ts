import { DEFAULT_RISK } from '../../src-shared/assembly.ts';
import type { AssemblyData, Group, Person, Roster } from '../../src-shared/assembly.ts';
import { msg, sentences } from '../../src-shared/language/message.ts';
import { didYouMean, quote, quoteAll } from '../../src-shared/language/phrases.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { overLimit } from '../../src-shared/problems/over-limit.ts';
import { error, warning } from '../../src-shared/problems/problem.ts';
import type { Place, Problem } from '../../src-shared/problems/problem.ts';
import { MOST_CAUSES, onceForEachCause } from './causes.ts';
import type { Fault, Finding } from './causes.ts';
import { faultyQuotas, impossibleTotals, missedQuotas, scarceGroups } from './check-quotas.ts';
import type { CountedQuotas } from './check-quotas.ts';
import type { Derivation, Origin } from './groups/derive.ts';
import { householdKeys } from './households.ts';
import { findColumn, matchKey, perValue } from './match-key.ts';
import { namer } from './names.ts';
import type { CheckedAssembly } from './requests.ts';
import { suggest, unknownColumn } from './suggest.ts';
import { valuesBehind } from './values/date-bands.ts';
import { featuresOf } from './values/features.ts';
import type { Feature } from './values/features.ts';
import { probabilityReader } from './values/numbers.ts';
import { isMissing } from './words/vocabulary.ts';

/** Looking for near misses among more distinct values than this would be slow, and help nobody. */
const MOST_EXPLAINED = 1000;

/** What is known of an assembly's files while they are being read. */
export interface Provenance {
  quotaPlaces?: ReadonlyMap<Group, Place>;
  origin?: Origin;
  missing?: Derivation['missing'];
}

function explainStray(cell: string, { name, values, bands, bandsWith }: Feature): Fault {
  const feature = quote(name);
  const holding = /^\s*\d[\d.,]*\s*(\p{L}+\s*)?$/u.test(cell) ? bandsWith(cell) : null;
  const dated = valuesBehind(cell, values);
  if (holding && dated.length === 0) {
    const message =
      holding.length > 1
        ? msg('{cell} fits the bands {bands} of {feature}. Change the bands so that they do not overlap.', {
            cell: quote(cell),
            bands: quoteAll(holding),
            feature,
          })
        : msg('{cell} fits none of the bands of {feature}: {bands}. Correct it, or leave this person out.', {
            cell: quote(cell),
            feature,
            bands: quoteAll(bands),
          });
    const cause = msg('Some numbers do not fit exactly one of the bands of {feature}: {bands}.', {
      feature,
      bands: quoteAll(bands),
    });
    return { code: 'unknown-value', wording: message, cause };
  }
  const advice =
    dated.length > 0
      ? msg('It looks like a band turned into a date: type {bands} again, as text.', { bands: quoteAll(dated, 'or') })
      : (didYouMean(suggest(cell, values)) ??
        msg('Change it to {groups}, or give it a quota.', { groups: quoteAll(values, 'or') }));
  return {
    code: 'unknown-value',
    wording: sentences(msg('{cell} matches no quota for {feature}.', { cell: quote(cell), feature }), advice),
  };
}

function valueProblems({ columns, people }: Roster, feature: Feature, origin?: Origin): Problem[] {
  const { name, column, values, groupOf } = feature;
  const faulty = people.filter(
    ({ standing, cells }) => standing !== 'left-out' && groupOf(cells[column]) === undefined,
  );
  // A value is one cause however it is typed, and goes by its first spelling.
  const keyOf = perValue(matchKey);
  const spellings = Map.groupBy(
    faulty.map(({ cells }) => cells[column]).filter((cell) => !isMissing(cell)),
    keyOf,
  );
  const strays = [...spellings.values()].map(([first]) => first);
  const wholeColumn = msg(
    'Many answers match no quota for {feature}, among them {answers}. Its groups are {groups}. Put the answers into those, or give a lookup.',
    { feature: quote(name), answers: quoteAll(strays.slice(0, 3)), groups: quoteAll(values) },
  );
  const explain = perValue((cell): Fault => {
    const own =
      strays.length > MOST_EXPLAINED
        ? { code: 'unknown-value' as const, wording: wholeColumn }
        : explainStray(spellings.get(keyOf(cell))?.[0] ?? cell, feature);
    return strays.length > MOST_CAUSES ? { cause: wholeColumn, ...own } : own;
  });
  const inPool = msg('The value for {feature} is blank or missing. Fill it in, or leave out incomplete pool members.', {
    feature: quote(name),
  });
  const onPanel = msg('The value for {feature} is blank or missing. Fill it in: every panelist needs one.', {
    feature: quote(name),
  });
  const blank = ({ standing }: Person): Fault => ({
    code: 'blank-value',
    wording: standing === 'pool' ? inPool : onPanel,
  });
  return onceForEachCause(
    faulty.map((person) => {
      const [cell, from] = [person.cells[column], origin?.(person, columns[column])];
      const fault = from?.fault ?? (isMissing(cell) ? blank(person) : explain(cell));
      return { severity: 'error', ...fault, ...person.place, column: from?.column ?? columns[column] };
    }),
  );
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
  if (dropout.kind === 'history') return estimate ?? { probabilities: people.map(() => DEFAULT_RISK), problems: [] };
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
      (!isMissing(texts[index]) || (standing === 'panel' && !dropped)),
  );
  const advice = msg('Give a number from 0 to 1 or a percentage, such as 0.15 or 15%, or use one rate for all.');
  const blank = sentences(msg('This panelist has no dropout probability.'), advice);
  const cause = sentences(msg('Some cells are not probabilities.'), advice);
  const problems = onceForEachCause(
    faulty.map(({ cells, place }): Finding => {
      const cell = cells[position];
      const said = isMissing(cell)
        ? { wording: blank }
        : { wording: sentences(msg('{cell} is not a probability.', { cell: quote(cell) }), advice), cause };
      return { severity: 'error', code: 'bad-probability', ...said, ...place, column: columns[position] };
    }),
  );
  return { probabilities, problems };
}

function sharedHouseholds(roster: Roster, households: (string | null)[]): Problem[] {
  const nameOf = namer(roster);
  const first = new Map<string, Person>();
  const cause = msg('Some panelists share a household with another. Check that this is intended.');
  const found = roster.people.flatMap((person, index): Finding | [] => {
    const household = households[index];
    if (person.standing !== 'panel' || household === null) return [];
    const housemate = first.get(household);
    if (!housemate) first.set(household, person);
    if (!housemate) return [];
    const wording = msg('The panelists {people} share a household. Check that this is intended.', {
      people: quoteAll([housemate, person].map(nameOf)),
    });
    return { severity: 'warning', code: 'shared-household', wording, ...person.place, cause };
  });
  return onceForEachCause(found);
}

/** Matches people with quotas, and finds all that stands in the way of choosing alternates, or deserves a warning. */
export function checkAssembly(data: AssemblyData, { quotaPlaces, origin, missing }: Provenance = {}): CheckedAssembly {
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

  if (people.length === 0) problems.people.push(error('no-people', msg('There are no people yet. Import a roster.')));
  else if (poolSize === 0)
    problems.people.push(
      warning(
        'empty-pool',
        msg('Nobody is in the pool, so there are no alternates to choose. Add the volunteers who were not selected.'),
      ),
    );
  if (people.length > LIMITS.people) problems.people.push(overLimit('people'));

  if (groups.length === 0)
    problems.quotas.push(
      error(
        'no-quotas',
        msg('There are no quotas yet. Give a sheet of quotas, or take them from the panel’s own head counts.'),
      ),
    );
  if (features.length > LIMITS.features) problems.quotas.push(overLimit('features'));
  if (groups.length > LIMITS.groups) problems.quotas.push(overLimit('groups'));
  const withinLimits = problems.quotas.length === 0;

  if (panelSize === 0)
    problems.panel.push(
      error('no-panel', msg('Nobody is on the panel yet. Give a list of the panel, or mark its members as selected.')),
    );
  if (panelSize > LIMITS.panelists) problems.panel.push(overLimit('panelists'));
  else problems.panel.push(...sharedHouseholds(roster, households));

  if (withinLimits) {
    problems.quotas.push(...faultyQuotas(quotas), ...impossibleTotals(quotas, panelSize));
    for (const feature of people.length > 0 ? features : []) {
      const { name, column, groups: own } = feature;
      const known = missing?.find((one) => one.feature === name);
      if (column >= 0) problems.people.push(...valueProblems(roster, feature, origin));
      else if (!known?.said)
        problems.quotas.push(
          unknownColumn(name, 'for these quotas', columns, quotas.places[own[0]], known?.suggestion),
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
