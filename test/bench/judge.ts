import { deviation } from '../../src-main/engine/deviation.ts';
import type { Instance, Profile } from '../../src-main/engine/instance.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import { replacer } from '../../src-main/engine/replacement/best-replacement.ts';
import { sampleScenarios } from '../../src-main/engine/scenarios.ts';

export const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Scores sets exactly on the same scenarios, which no method has seen. Gives each scenario's linear deviation. */
export function judge(instance: Instance, budget: number) {
  const scenarios = sampleScenarios(instance, budget <= 40 ? 40_000 : 10_000, seededRandom(0, 'benchmark'));
  return async (alternates: readonly Profile[]) => {
    const replace = replacer(instance.quotas, alternates);
    const deviations: number[] = [];
    for (const scenario of scenarios) deviations.push(deviation(instance.quotas, (await replace(scenario)).heads));
    return deviations;
  };
}

/** One loss as a multiple of another, with the standard error of their paired difference. */
export function ratio(losses: number[], against: number[]): string {
  const differences = losses.map((loss, scenario) => loss - against[scenario]);
  const variance = mean(differences.map((difference) => difference ** 2)) - mean(differences) ** 2;
  const error = Math.sqrt(variance / losses.length) / mean(against);
  return `${(mean(losses) / mean(against)).toFixed(3)} ± ${error.toFixed(3)}`;
}
