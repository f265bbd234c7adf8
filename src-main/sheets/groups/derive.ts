// Answers stay as they were typed. Where a feature's groups differ from them, they get a column of their own.
import { AS_GIVEN } from '../../../src-shared/assembly.ts';
import type { DerivedColumn, Group, Person, Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import type { Questions } from '../../../src-shared/reading/reading.ts';
import type { AssemblyRules } from '../../../src-shared/reading/rules.ts';
import { aboutAll } from '../causes.ts';
import type { Fault, Finding } from '../causes.ts';
import { freeHeading } from '../layout/table.ts';
import { findColumn, isBlank } from '../match-key.ts';
import { featuresOf } from '../values/features.ts';
import type { Feature } from '../values/features.ts';
import { isMissing } from '../words/vocabulary.ts';
import { today } from './births.ts';
import { answerSource } from './readers.ts';
import type { Source } from './readers.ts';
import { findSources } from './sources.ts';

/** Where someone's value for a feature came from, and why it is no group, if the value does not show that. */
export type Origin = (person: Person, column: string) => { column: string; fault?: Fault } | undefined;

export interface Derivation {
  roster: Roster;
  origin: Origin;
  /** The headings that were used, as the files have them. */
  used: string[];
  /** Features that have no column, or several that differ. `said`: a problem already says so. */
  missing: { feature: string; suggestion: string | null; said: boolean }[];
  questions: Omit<Questions, 'size'>;
  problems: Finding[];
}

interface Request {
  roster: Roster;
  groups: readonly Group[];
  /** Features without quotas, which a lookup or a mapping may still give. */
  features?: readonly string[];
  rules: AssemblyRules;
  /** The stored roster, with its derived columns. */
  earlier?: Roster | null;
  labels?: ReadonlyMap<string, string>;
  past?: boolean;
}

export function holdsAnswersAsGiven(heading: string): boolean {
  return heading.includes(AS_GIVEN);
}

/** The roster as its files had it. */
export function withoutDerived(roster: Roster): Roster {
  const { derived = [], ...roles } = roster.roles;
  if (derived.length === 0) return roster;
  const kept = [...roster.columns.keys()].filter((at) => !derived.some(({ column }) => column === roster.columns[at]));
  const asFiled = (heading: string): string =>
    derived.find(({ column }) => heading.startsWith(column + AS_GIVEN))?.column ?? heading;
  const columns: string[] = [];
  for (const at of kept) columns.push(freeHeading(asFiled(roster.columns[at]), columns));
  return {
    columns,
    roles: { ...roles, household: roles.household.map(asFiled).filter((heading) => columns.includes(heading)) },
    people: roster.people.map((person) => ({ ...person, cells: kept.map((at) => person.cells[at]) })),
  };
}

function sourceFor({ cells }: Person, sources: Source[], { groupOf }: Feature): Source {
  if (sources.length === 1) return sources[0];
  const isFilled = ({ column }: Source): boolean => groupOf(cells[column]) !== undefined || !isMissing(cells[column]);
  return sources.find(isFilled) ?? sources[0];
}

/** A column that would have given other groups than the one that was used. */
function overruled(
  { people, columns }: Roster,
  feature: Feature,
  [first, ...others]: Source[],
  rules: AssemblyRules,
): Finding[] {
  const groupBy = ({ column, read }: Source, { cells }: Person): number | undefined =>
    feature.groupOf(read(cells[column]).value);
  // Without a day to count them on, ages are bound to drift from those that were given.
  const comparable = others.filter(({ by }) => by !== 'birth' || rules.ageOn !== undefined);
  return comparable.flatMap((other) => {
    const differing = people.filter((person) => {
      const [used, unused] = [groupBy(first, person), groupBy(other, person)];
      return used !== undefined && unused !== undefined && used !== unused;
    });
    if (differing.length === 0) return [];
    const message = msg(
      '{other} would put {count, plural, one {# person} other {# people}} in another group of {feature} than {column} does, which was used.',
      {
        other: quote(columns[other.column]),
        count: differing.length,
        feature: quote(feature.name),
        column: quote(columns[first.column]),
      },
    );
    return { ...aboutAll(warning('unused-column', message), differing), column: columns[other.column] };
  });
}

/** Those whose details were erased have only their groups left. */
function erasedGroups(earlier: Roster | null | undefined, feature: string): Map<string, string> {
  const at = earlier ? findColumn(earlier.columns, feature) : -1;
  return new Map(at < 0 ? [] : earlier?.people.flatMap(({ id, cells, erased }) => (erased ? [[id, cells[at]]] : [])));
}

function allFeatures({ roster, groups, features = [], rules }: Request): Feature[] {
  const named = [...features, ...(rules.lookups ?? []).map(({ feature }) => feature)];
  const bare = named.map((feature): Group => ({ feature, value: '', min: 0, max: 0 }));
  const withQuotas = featuresOf(groups, roster.columns);
  const others = featuresOf(bare, roster.columns).filter(
    ({ name }) =>
      findColumn(
        withQuotas.map((one) => one.name),
        name,
      ) < 0,
  );
  return [...withQuotas, ...others.map((feature) => ({ ...feature, values: [] }))];
}

/** Gives every feature a column of its groups. `roster` has no derived column yet, and is not changed. */
export function deriveGroups(request: Request): Derivation {
  const { roster, rules, earlier, labels = new Map(), past } = request;
  const { columns, people } = roster;
  const features = people.length > 0 ? allFeatures(request) : [];
  const dateOrder = earlier?.roles.derived?.find((column) => column.dateOrder)?.dateOrder;
  const found = findSources({ roster, rules, labels, dateOrder, past }, features);
  const result: Omit<Derivation, 'roster' | 'origin'> = { used: [], missing: [], questions: {}, problems: [] };
  const headings = [...columns];
  const added: { feature: Feature; sources: Source[]; values: string[]; record: DerivedColumn }[] = [];

  features.forEach((feature, index) => {
    const { sources: own, likely, problems } = found[index];
    const kept = erasedGroups(earlier, feature.name);
    // Where everyone is erased, no answer is left to show which column it was.
    const former = earlier?.roles.derived?.find(({ column }) => column === feature.name)?.from ?? [];
    const emptied = former.map((heading) => columns.indexOf(heading)).filter((at) => at >= 0 && kept.size > 0);
    const offered = own.length > 0 ? own : emptied.map((at) => answerSource(at, feature, rules));
    const hasQuotas = feature.values.length > 0;
    if (!past && hasQuotas) result.problems.push(...problems);
    if (offered.length === 0) {
      if (likely !== undefined && hasQuotas)
        result.missing.push({ feature: feature.name, suggestion: likely, said: problems.length > 0 });
      return;
    }
    const drawnOn = new Set<Source>();
    const values = people.map((person) => {
      const source = sourceFor(person, offered, feature);
      const { value, fault } = source.read(person.cells[source.column]);
      drawnOn.add(source);
      // Nobody will be asked to mend these, and a postcode or a date must not be stored as a group.
      const isUnread = fault && value === person.cells[source.column] && (!hasQuotas || person.standing === 'left-out');
      return isBlank(person.cells[source.column]) ? (kept.get(person.id) ?? value) : isUnread ? '' : value;
    });
    result.problems.push(...overruled(roster, feature, offered, rules));
    if (feature.column >= 0 && people.every(({ cells }, at) => cells[feature.column] === values[at])) return;

    const sources = offered.filter((source) => drawnOn.has(source));
    const birth = sources.find(({ by }) => by === 'birth');
    for (const { remarks } of sources) result.problems.push(...(remarks?.() ?? []));
    if (birth) result.questions.ageOn = rules.ageOn ?? today();
    if (birth?.dateOrder !== undefined) result.questions.dateOrder = birth.dateOrder;
    if (feature.column >= 0) headings[feature.column] = freeHeading(columns[feature.column] + AS_GIVEN, headings);
    result.used.push(...sources.map(({ column }) => columns[column]));
    const by = (sources.find((source) => source.by !== 'answer') ?? sources[0]).by;
    const record = {
      column: columns[feature.column] ?? feature.name,
      from: [],
      by,
      ...(birth?.dateOrder && { dateOrder: birth.dateOrder }),
    };
    added.push({ feature, sources, values, record });
  });
  if (added.length === 0) return { ...result, roster, origin: () => undefined };

  // Each column of groups stands after its answers.
  const after = Map.groupBy(added, ({ feature, sources }) =>
    feature.column >= 0 ? feature.column : sources[0].column,
  );
  const weave = (own: string[], cellOf: (one: (typeof added)[number]) => string): string[] => {
    const cells: string[] = [];
    own.forEach((cell, at) => {
      cells.push(cell);
      for (const one of after.get(at) ?? []) cells.push(cellOf(one));
    });
    return cells;
  };
  const derived = added.map(({ record, sources }) => ({
    ...record,
    from: sources.map(({ column }) => headings[column]),
  }));
  const grouped = people.map((person, at) => ({ ...person, cells: weave(person.cells, ({ values }) => values[at]) }));
  let before: Map<Person, Person> | undefined;
  return {
    ...result,
    roster: {
      columns: weave(headings, ({ record }) => record.column),
      roles: { ...roster.roles, derived },
      people: grouped,
    },
    origin(person, column) {
      before ??= new Map(grouped.map((one, at) => [one, people[at]]));
      const [own, typed] = [added.find(({ record }) => record.column === column), before.get(person)];
      if (!own || !typed) return undefined;
      const source = sourceFor(typed, own.sources, own.feature);
      return { column: columns[source.column], fault: source.read(typed.cells[source.column]).fault };
    },
  };
}
