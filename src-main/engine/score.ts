import type { Measure, Score } from '../../src-shared/run.ts';
import { deviation, seatsOutside } from './deviation.ts';
import type { Profile, Quota } from './instance.ts';
import { replacer } from './replacement/best-replacement.ts';
import type { Vacancy } from './scenarios.ts';

/** Sums over scenarios, each after its best replacement. */
export interface Tally {
  scenarios: number;
  linear: number;
  linearSquared: number;
  allMet: number;
  seatsShort: number;
  emptySeats: number;
  /** By group. */
  seats: number[];
  met: number[];
}

export async function tally(
  quotas: readonly Quota[],
  alternates: readonly Profile[],
  scenarios: readonly Vacancy[],
): Promise<Tally> {
  const replace = replacer(quotas, alternates);
  const [seats, met] = [quotas.map(() => 0), quotas.map(() => 0)];
  const sums = { scenarios: scenarios.length, linear: 0, linearSquared: 0, allMet: 0, seatsShort: 0, emptySeats: 0 };
  for (const vacancy of scenarios) {
    const { called, heads } = await replace(vacancy);
    const linear = deviation(quotas, heads);
    sums.linear += linear;
    sums.linearSquared += linear * linear;
    if (linear === 0) sums.allMet++;
    sums.emptySeats += vacancy.seats - called.length;
    for (let group = 0; group < quotas.length; group++) {
      seats[group] += heads[group];
      if (seatsOutside(quotas[group], heads[group]) === 0) met[group]++;
      sums.seatsShort += Math.max(0, quotas[group].min - heads[group]);
    }
  }
  return { ...sums, seats, met };
}

/** The means over all the tallies' scenarios. The standard error holds if they were drawn independently. */
export function scoreOf(tallies: readonly Tally[], measure: Measure): Score {
  const total = (part: (one: Tally) => number): number => tallies.reduce((sum, one) => sum + part(one), 0);
  const scenarios = total((one) => one.scenarios);
  const mean = (part: (one: Tally) => number): number => total(part) / scenarios;
  const missed = mean((one) => one.scenarios - one.allMet);
  const loss = measure === 'binary' ? missed : mean((one) => one.linear);
  const square = measure === 'binary' ? missed : mean((one) => one.linearSquared);
  // Where every scenario is alike, rounding alone leaves a trace of variance.
  const variance = square - loss * loss > 1e-12 * square ? square - loss * loss : 0;
  return {
    scenarios,
    loss: { mean: loss, standardError: Math.sqrt(variance / Math.max(scenarios - 1, 1)) },
    quotasMet: mean((one) => one.met.reduce((sum, met) => sum + met, 0)),
    seatsShort: mean((one) => one.seatsShort),
    emptySeats: mean((one) => one.emptySeats),
    allMet: mean((one) => one.allMet),
    groups: tallies[0].seats.map((_, group) => ({
      seats: mean((one) => one.seats[group]),
      met: mean((one) => one.met[group]),
    })),
  };
}
