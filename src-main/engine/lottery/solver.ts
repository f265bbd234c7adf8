import type { Highs, Model } from 'highs';

/** Solves a model. False if it has no solution within its bound; any end but that or the optimum is a fault. */
export function solved(highs: Highs, model: Model): boolean {
  const { optimal, infeasible, unboundedOrInfeasible, objectiveBound } = highs.constants.modelStatus;
  model.options.set({ output_flag: false });
  const { modelStatus } = model.run();
  if (modelStatus === infeasible || modelStatus === unboundedOrInfeasible || modelStatus === objectiveBound)
    return false;
  if (modelStatus !== optimal) throw new Error(`HiGHS ended with status ${modelStatus}.`);
  return true;
}
