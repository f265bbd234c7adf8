import type { AssemblyData, Group, Person } from '../../src-shared/assembly.ts';
import { msg, sentences } from '../../src-shared/language/message.ts';
import { didYouMean, quote, quoteAll } from '../../src-shared/language/phrases.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { overLimit } from '../../src-shared/problems/over-limit.ts';
import { error, hasErrors, Refusal, warning } from '../../src-shared/problems/problem.ts';
import type { Place, Problem } from '../../src-shared/problems/problem.ts';
import type { Profile, Quota } from '../engine/instance.ts';
import { faultyQuotas } from '../sheets/check-quotas.ts';
import { matchKey } from '../sheets/match-key.ts';
import { suggest, unknownColumn } from '../sheets/suggest.ts';
import { featuresOf } from '../sheets/values/features.ts';
import type { Feature } from '../sheets/values/features.ts';
import { numberGroups } from './number-groups.ts';

/** What those who are chosen to sit must keep to: a panel's drawing quotas, or the caps on extras. */
export interface SeatLimits {
  /** In an order that owes nothing to any file. */
  groups: Group[];
  limits: readonly Quota[];
  /** For each person, an index into both for each feature. */
  limitedBy: Profile[];
}

/** A feature that has true quotas has no values but theirs, so another is surely a slip. Elsewhere it only may be. */
function valueProblem({ roster, groups }: AssemblyData, feature: Feature, value: string, place?: Place): Problem[] {
  const withQuotas = groups.filter((group) => matchKey(group.feature) === matchKey(feature.name));
  const known = withQuotas.length > 0 ? withQuotas.map((group) => group.value) : valuesIn(roster.people, feature);
  if (known.some((other) => matchKey(other) === matchKey(value))) return [];
  const advice = didYouMean(suggest(value, known)) ?? msg('Its values are {values}.', { values: quoteAll(known) });
  const tell = withQuotas.length > 0 ? error : warning;
  const fault = msg('{feature} has no value {value}.', { feature: quote(feature.name), value: quote(value) });
  return [tell('unknown-value', sentences(fault, advice), place)];
}

function valuesIn(people: Person[], { column }: Feature): string[] {
  return [...new Set(people.map(({ cells }) => cells[column]))].filter(Boolean);
}

/** What is wrong with a plan's own quotas. They may leave out groups, and may name any column of the roster. */
export function limitProblems(data: AssemblyData, given: Group[], places?: ReadonlyMap<Group, Place>): Problem[] {
  const { columns } = data.roster;
  const features = featuresOf(given, columns);
  if (features.length > LIMITS.features) return [overLimit('features')];
  if (given.length > LIMITS.groups) return [overLimit('groups')];
  const placed = given.map((group) => places?.get(group));
  return [
    ...faultyQuotas({ groups: given.map((group) => ({ ...group, panel: 0, pool: 0 })), features, places: placed }),
    ...features.flatMap((feature) =>
      feature.column < 0
        ? unknownColumn(feature.name, 'for these quotas', columns, placed[feature.groups[0]])
        : feature.groups.flatMap((at) => valueProblem(data, feature, given[at].value, placed[at])),
    ),
  ];
}

/** Those whose value has no quota make one more group of that feature, which may take all `seats`. */
export function seatLimits(data: AssemblyData, given: Group[], ids: string[], seats: number): SeatLimits {
  const problems = limitProblems(data, given);
  if (hasErrors(problems)) throw new Refusal(problems);
  const { quotas: limits, quotaOfGroup } = numberGroups(given);
  const groups = limits.map((_, limit) => given[quotaOfGroup.indexOf(limit)]);
  const cellsOf = new Map(data.roster.people.map(({ id, cells }) => [id, cells]));
  const byFeature = featuresOf(groups, data.roster.columns).map(({ name, column, groupOf }, feature) => {
    const found = ids.map((id) => groupOf(cellsOf.get(id)?.[column] ?? ''));
    const rest = groups.length;
    if (found.includes(undefined)) {
      groups.push({ feature: name, value: 'any other', min: 0, max: seats });
      limits.push({ feature, min: 0, max: seats });
    }
    return found.map((group) => group ?? rest);
  });
  return { groups, limits, limitedBy: ids.map((_, person) => byFeature.map((found) => found[person])) };
}

/** The limits with one more feature, by which the people who are `held` must be among the `seats`. */
export function holding(
  { groups, limits, limitedBy }: SeatLimits,
  held: boolean[],
  seats: number,
  [name, value]: string[] = ['your own list', 'kept'],
): SeatLimits {
  const count = held.filter(Boolean).length;
  if (count === 0) return { groups, limits, limitedBy };
  const own = [
    { feature: name, value, min: count, max: count, minFlex: count },
    { feature: name, value: `not ${value}`, min: 0, max: seats },
  ];
  const feature = new Set(limits.map((limit) => limit.feature)).size;
  return {
    groups: [...groups, ...own],
    limits: [...limits, ...own.map(({ min, max }) => ({ feature, min, max }))],
    limitedBy: limitedBy.map((profile, at) => [...profile, limits.length + (held[at] ? 0 : 1)]),
  };
}
