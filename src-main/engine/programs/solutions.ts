import { loadHighs } from './model.ts';
import type { Program } from './model.ts';

/** How long to go on improving: until the gap is this small, or this many nodes have been explored. */
export interface Patience {
  gap: number;
  nodes: number;
}

/**
 * A solution of an integer program, or null if it has none. Without patience it is the first that HiGHS finds. No
 * clock is involved, so it is the same on every computer.
 */
export async function goodSolution(program: Program, patience?: Patience): Promise<Float64Array | null> {
  const highs = await loadHighs();
  const { infeasible, unboundedOrInfeasible } = highs.constants.modelStatus;
  const limits: Record<string, number> = patience
    ? { mip_rel_gap: patience.gap, mip_max_nodes: patience.nodes }
    : { mip_max_improving_sols: 1 };
  const found = highs.withModel(program.toHighs(), (model) => {
    model.options.set({ output_flag: false, ...limits });
    const { modelStatus } = model.run();
    if (modelStatus === infeasible || modelStatus === unboundedOrInfeasible) return null;
    if (Number.isFinite(model.getObjectiveValue())) return model.getSolution().colValue;
    if (!patience) throw new Error(`HiGHS ended with status ${modelStatus}.`);
  });
  return found === undefined ? goodSolution(program) : found;
}
