import { weightOf } from '../deviation.ts';
import type { Profile, Quota } from '../instance.ts';
import { SEAT_REWARD } from '../replacement/relaxation.ts';
import type { Vacancy } from '../scenarios.ts';
import { loadHighs, Program, sum } from './model.ts';

/** Lifts the reward for a seat well clear of HiGHS's tolerances. */
const SCALE = 1e5;

/**
 * The best replacement (Assos et al., B.1). y[p] people of profile p are called; z[g] is the seats that group g is off.
 *
 *   minimise    Σ z[g] / max[g] − ε Σ y[p]
 *   subject to  Σ y[p] ≤ vacant seats,  y[p] ≤ available[p], whole
 *               min[g] − z[g] ≤ stayed[g] + Σ(p in g) y[p] ≤ max[g] + z[g]
 */
export async function solveReplacementProgram(
  quotas: readonly Quota[],
  profiles: readonly Profile[],
  available: readonly number[],
  { heads, seats }: Vacancy,
): Promise<number[]> {
  const program = new Program();
  const called = available.map((most) => program.integer(most, -SEAT_REWARD * SCALE));
  program.atMost(sum(called), seats);
  quotas.forEach((quota, group) => {
    const joining = sum(called.filter((_, at) => profiles[at][quota.feature] === group));
    const short = program.real(Infinity, weightOf(quota) * SCALE);
    const over = program.real(Infinity, weightOf(quota) * SCALE);
    program.between(quota.min - heads[group], [...joining, [1, short], [-1, over]], quota.max - heads[group]);
  });
  const highs = await loadHighs();
  return highs.withModel(program.toHighs(), (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: (SEAT_REWARD * SCALE) / 2 });
    const { modelStatus } = model.run();
    if (modelStatus !== highs.constants.modelStatus.optimal) throw new Error(`HiGHS ended with status ${modelStatus}.`);
    const { colValue } = model.getSolution();
    return called.map((variable) => Math.round(colValue[variable]));
  });
}
