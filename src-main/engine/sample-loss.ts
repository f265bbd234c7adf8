import { facing, rolesOf } from './choice-problem.ts';
import type { Aim, Places } from './choice-problem.ts';
import { deviation } from './deviation.ts';
import { replacer } from './replacement/best-replacement.ts';
import type { WeightedScenario } from './scenarios.ts';
import { tailShares } from './statistics.ts';

export interface SampleLoss {
  /** What is minimised: the mean deviation, mixed with the worst tenth's. */
  loss: number;
  /** The plain means of the measure, and of the linear deviation. */
  mean: number;
  linear: number;
  /** The scenarios' shares in `loss`. */
  shares: number[];
}

/** A set's exact loss on some scenarios. `people` says, for each slot, whom the scenarios know its holder as. */
export async function sampleLoss(
  problem: Places & Aim,
  scenarios: readonly WeightedScenario[],
  set: readonly number[],
  people: readonly number[],
): Promise<SampleLoss> {
  const { quotas, classes, measure, tailWeight = 0 } = problem;
  const profiles = rolesOf(problem, set).standby.map((chosen) => classes[chosen].profile);
  const replace = replacer(quotas, profiles);
  const linear: number[] = [];
  for (const scenario of scenarios) {
    const faced = facing(problem, set, people, scenario);
    linear.push(deviation(quotas, (await replace(faced, faced)).heads));
  }
  const deviations = measure === 'binary' ? linear.map(Math.sign) : linear;
  const plain = scenarios.map(({ weight }) => weight);
  const shares = tailShares(deviations, plain, tailWeight);
  const weighed = (values: number[], by: number[]): number => values.reduce((sum, one, at) => sum + one * by[at], 0);
  return {
    loss: weighed(deviations, shares),
    mean: weighed(deviations, plain),
    linear: weighed(linear, plain),
    shares,
  };
}
