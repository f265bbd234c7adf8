import type { Highs, Model } from 'highs';
import { OutOfWork, Work } from './work.ts';

/** The work of a simplex iteration for each entry of the matrix, and the iterations that a node and a start come to. */
const PER_ENTRY = { real: 13, integer: 16 };
const ITERATIONS = { node: 25, real: 5, integer: 300 };
/** In a deep tree HiGHS spends this much on each node beside its iterations, however small the model. */
const DEEP_TREE = { nodes: 50, each: 5e5 };
const NO_LIMIT = 2 ** 31 - 1;

/**
 * Solves a model. False if it has no solution within its bound; any end but that or the optimum is a fault. Given an
 * allowance, it throws `OutOfWork` where that does not reach.
 */
export function solved(
  highs: Highs,
  model: Model,
  work: Work = new Work(),
  numbers: 'real' | 'integer' = 'real',
): boolean {
  const { optimal, infeasible, unboundedOrInfeasible, objectiveBound, iterationLimit, solutionLimit } =
    highs.constants.modelStatus;
  const { numNonzeros, numRows } = model.getDimensions();
  const iteration = PER_ENTRY[numbers] * (numNonzeros + 20 * numRows);
  const most = (each: number): number => Math.min(NO_LIMIT, Math.ceil(work.left / iteration / each));
  work.spend(0);
  model.options.set({
    output_flag: false,
    ...(numbers === 'real' ? { simplex_iteration_limit: most(1) } : { mip_max_nodes: most(ITERATIONS.node) }),
  });
  const { modelStatus } = model.run();
  work.add(iteration * (ITERATIONS[numbers] + Math.max(0, Number(model.info.get('simplex_iteration_count')))));
  if (numbers === 'integer')
    work.add(DEEP_TREE.each * Math.max(0, Number(model.info.get('mip_node_count')) - DEEP_TREE.nodes));
  if (modelStatus === iterationLimit || modelStatus === solutionLimit) throw new OutOfWork();
  if (modelStatus === infeasible || modelStatus === unboundedOrInfeasible || modelStatus === objectiveBound)
    return false;
  if (modelStatus !== optimal) throw new Error(`HiGHS ended with status ${modelStatus}.`);
  return true;
}
