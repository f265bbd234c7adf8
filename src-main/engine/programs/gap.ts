import { leavesNoChoice, sampleWith } from '../choice-problem.ts';
import type { ChoiceProblem } from '../choice-problem.ts';
import { sampleLoss } from '../sample-loss.ts';
import { mergeScenarios } from '../scenarios.ts';
import { priceBounds } from './price-bound.ts';
import type { Care } from './price-bound.ts';

/** Ten times as many steps raise the bound by about a thousandth of the gain. */
const CARE: Care = { steps: 200, field: 2 };

export interface GapRequest {
  /** Its sample is independent, and is this batch's own. */
  problem: ChoiceProblem;
  set: readonly number[];
}

/**
 * A set's loss on one batch of scenarios, less a bound under every set's on the same batch. The best set for a batch
 * does at least as well there as the truly best one, so on average this is no less than the set's true gap.
 */
export async function gapOn({ problem, set }: GapRequest): Promise<number> {
  if (leavesNoChoice(problem, set.length)) return 0;
  const scenarios = mergeScenarios(sampleWith(problem, [...problem.classes.keys()]));
  const { loss } = await sampleLoss(problem, scenarios, set, set);
  if (loss === 0) return 0;
  let bound = 0;
  for (const { all } of priceBounds({ ...problem, budget: set.length, scenarios }, loss, CARE))
    bound = Math.max(bound, all);
  return Math.max(0, loss - bound);
}
