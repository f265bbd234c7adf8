import type { Score } from '../../src-shared/run.ts';
import type { Measure } from '../../src-shared/settings.ts';
import { deviation, joinedBy, seatsOutside } from './deviation.ts';
import type { Profile, Quota } from './instance.ts';
import { replacer } from './replacement/best-replacement.ts';
import type { Replacement } from './replacement/best-replacement.ts';
import { leastDeviation } from './replacement/by-measure.ts';
import type { Scenario } from './scenarios.ts';
import { estimateOf, meanOf, spreadOf } from './statistics.ts';

/** What came of one set in some scenarios. All but `deviations` follow the linear loss's replacement, as the day does. */
export interface Tally {
  /** By scenario: for the linear loss and each measure asked for, the deviation after its own best replacement. */
  deviations: Partial<Record<Measure, number[]>> & { linear: number[] };
  seatsShort: number[];
  /** Sums over the scenarios. */
  emptySeats: number;
  /** By group. */
  seats: number[];
  met: number[];
  short: number[];
  /** By alternate: the calls in all, and then by feature those made while their group was short. */
  calls: number[][];
}

export interface TallyOptions {
  measures?: readonly Measure[];
  /** The people are extras: all who come take a seat, vacant or not (Assos et al., F.2). */
  outright?: boolean;
}

function allJoin(people: readonly Profile[], { heads, absent }: Scenario): Replacement {
  const called = [...people.keys()].filter((person) => !absent?.has(person));
  const joining = called.map((person) => people[person]);
  return { called, heads: joinedBy(heads, joining) };
}

export async function tally(
  quotas: readonly Quota[],
  alternates: readonly Profile[],
  scenarios: readonly Scenario[],
  { measures = [], outright = false }: TallyOptions = {},
): Promise<Tally> {
  const replace = replacer(quotas, alternates);
  const others = [...new Set(measures)].filter((measure) => measure !== 'linear');
  const solvers = others.map((measure) => leastDeviation(quotas, alternates, measure));
  const found: Tally = {
    deviations: { ...Object.fromEntries(others.map((measure) => [measure, []])), linear: [] },
    seatsShort: [],
    emptySeats: 0,
    seats: quotas.map(() => 0),
    met: quotas.map(() => 0),
    short: quotas.map(() => 0),
    calls: alternates.map((profile) => [0, ...profile.map(() => 0)]),
  };
  for (const scenario of scenarios) {
    const { absent } = scenario;
    const { called, heads } = outright ? allJoin(alternates, scenario) : await replace(scenario, { absent });
    found.deviations.linear.push(deviation(quotas, heads));
    for (const [at, measure] of others.entries()) {
      const least = outright ? deviation(quotas, heads, measure) : await solvers[at](scenario, heads, absent);
      found.deviations[measure]?.push(least);
    }
    found.emptySeats += Math.max(0, scenario.seats - called.length);
    let short = 0;
    for (let group = 0; group < quotas.length; group++) {
      found.seats[group] += heads[group];
      if (seatsOutside(quotas[group], heads[group]) === 0) found.met[group]++;
      if (heads[group] < quotas[group].min) found.short[group]++;
      short += Math.max(0, quotas[group].min - heads[group]);
    }
    found.seatsShort.push(short);
    for (const alternate of called) {
      const [calls, profile] = [found.calls[alternate], alternates[alternate]];
      calls[0]++;
      for (let at = 0; at < profile.length; at++)
        if (scenario.heads[profile[at]] < quotas[profile[at]].min) calls[at + 1]++;
    }
  }
  return found;
}

export function added(lists: readonly number[][]): number[] {
  return lists[0].map((_, at) => lists.reduce((sum, list) => sum + list[at], 0));
}

/** The tally of all these batches of scenarios, in their order. */
export function joinTallies(batches: readonly Tally[]): Tally {
  const measures = Object.keys(batches[0].deviations) as Measure[];
  const joined = (measure: Measure): number[] => batches.flatMap(({ deviations }) => deviations[measure] ?? []);
  return {
    deviations: { ...Object.fromEntries(measures.map((one) => [one, joined(one)])), linear: joined('linear') },
    seatsShort: batches.flatMap(({ seatsShort }) => seatsShort),
    emptySeats: batches.reduce((sum, { emptySeats }) => sum + emptySeats, 0),
    seats: added(batches.map(({ seats }) => seats)),
    met: added(batches.map(({ met }) => met)),
    short: added(batches.map(({ short }) => short)),
    calls: batches[0].calls.map((_, alternate) => added(batches.map(({ calls }) => calls[alternate]))),
  };
}

/** By scenario. The tally must have been asked for this measure. */
export function deviationsOf({ deviations }: Tally, measure: Measure): number[] {
  const found = deviations[measure];
  if (!found) throw new Error(`The measure “${measure}” was not tallied.`);
  return found;
}

export function scoreOf(found: Tally, measure: Measure): Required<Score> {
  const { deviations, seatsShort, emptySeats, seats, met } = found;
  const scenarios = seatsShort.length;
  const shortfall = Array<number>(seatsShort.reduce((most, short) => Math.max(most, short), 0) + 1).fill(0);
  for (const short of seatsShort) shortfall[short]++;
  return {
    scenarios,
    loss: estimateOf(deviationsOf(found, measure)),
    quotasMet: met.reduce((sum, times) => sum + times, 0) / scenarios,
    seatsShort: meanOf(seatsShort),
    emptySeats: emptySeats / scenarios,
    allMet: deviations.linear.filter((linear) => linear === 0).length / scenarios,
    groups: seats.map((held, group) => ({
      seats: held / scenarios,
      met: met[group] / scenarios,
      short: found.short[group] / scenarios,
    })),
    spread: spreadOf(deviationsOf(found, measure)),
    shortfall: shortfall.map((times) => times / scenarios),
  };
}

/** A tally's `calls` as shares of its scenarios. Alternates who are alike share theirs, as a lot picks among them. */
export function callShares({ calls, seatsShort }: Tally, kinds: readonly string[]): number[][] {
  const alike = Map.groupBy(calls, (_, alternate) => kinds[alternate]);
  return kinds.map((kind) => {
    const same = alike.get(kind) ?? [];
    return added(same).map((times) => times / same.length / seatsShort.length);
  });
}
