import { leavesNoChoice } from '../choice-problem.ts';
import { NOBODY } from '../classes.ts';
import { sampleLoss } from '../sample-loss.ts';
import { loadHighs } from './model.ts';
import { priceBounds } from './price-bound.ts';
import { sampleProgram } from './sample-program.ts';
import type { SampleProblem } from './sample-program.ts';

/** A set is proven best once the bound is within this share of its loss. */
const PROVEN_GAP = 1e-4;

/** These heuristics each solve a copy of the program, which costs time and memory, in search of a better set. */
const NO_SEARCH = {
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** News of a proof under way: a better set, or a higher bound on every set's loss. */
export type Finding = { set: number[] } | { bound: number };

export function isProven(loss: number, bound: number): boolean {
  return loss - bound <= PROVEN_GAP * loss;
}

/** Alternates under the linear loss. Prices bound it, and the search leaves HiGHS little to find. */
function isPriced({ measure, seating }: SampleProblem): boolean {
  return measure === 'linear' && !seating;
}

/**
 * Solves the program over a shortlist of classes, which holds those of `start`. No set with a class from outside it
 * has a loss below `outside`, so that caps what can be proved, and HiGHS stops on reaching it.
 */
async function solveShortlist(
  problem: SampleProblem,
  shortlist: readonly number[],
  start: readonly number[],
  outside: number,
  tell: (finding: Finding) => void,
): Promise<void> {
  const { program, choice } = await sampleProgram(problem, start, shortlist);
  const { setOf } = choice;
  const highs = await loadHighs();
  const { callbackType, modelStatus } = highs.constants;
  highs.withModel(program.toHighs(), (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: PROVEN_GAP / 10, mip_abs_gap: 0 });
    if (isPriced(problem)) model.options.set(NO_SEARCH);
    model.setSolution({ colValue: program.start });
    const result = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) tell({ set: setOf(data.mip_solution) });
      },
      [callbackType.mipInterrupt]: (event) => {
        const bound = event.data.mip_dual_bound ?? 0;
        tell({ bound: Math.min(bound, outside) });
        if (bound >= outside) event.interrupt();
      },
    });
    if (result.modelStatus === modelStatus.interrupted) return;
    if (result.modelStatus !== modelStatus.optimal) throw new Error(`HiGHS ended with status ${result.modelStatus}.`);
    tell({ set: setOf(model.getSolution().colValue) });
    // With nothing left to branch on, HiGHS may report no bound of its own.
    const bound = Math.max(Number(model.info.get('mip_dual_bound')), model.getObjectiveValue() * (1 - PROVEN_GAP / 10));
    tell({ bound: Math.min(bound, outside) });
  });
}

/**
 * Improves `start` and raises the bound until they meet, which at real sizes may take longer than anyone will wait:
 * the caller keeps the latest findings, and ends the process when its time is up.
 *
 * Prices first bound the loss and rank the classes. HiGHS then solves the paper's program over ever longer shortlists
 * of the best, so it never has to hold the classes that the prices rule out.
 */
export async function prove(
  problem: SampleProblem,
  start: readonly number[],
  report: (finding: Finding) => void,
): Promise<void> {
  let set = start;
  const atStart = await sampleLoss(problem, problem.scenarios, set, set);
  let loss = atStart.loss;
  let bound = 0;
  function tell(finding: Finding): void {
    if ('set' in finding) set = finding.set;
    else if (finding.bound > bound) bound = finding.bound;
    else return;
    report(finding);
  }

  if (leavesNoChoice(problem, set.length) || loss === 0) return tell({ bound: loss });

  let holding = problem.classes.map(() => 0);
  if (isPriced(problem)) {
    // Under the shares that one set's worst tenth gives the scenarios, no set's mean exceeds its own loss.
    const scenarios = problem.scenarios.map((scenario, at) => ({ ...scenario, weight: atStart.shares[at] }));
    for (const found of priceBounds({ ...problem, scenarios }, loss)) {
      holding = holding.map((known, at) => Math.max(known, found.holding[at]));
      tell({ bound: found.all });
      if (isProven(loss, bound)) return;
    }
  }

  const ranked = [...holding.keys()].sort((a, b) => holding[a] - holding[b]);
  for (let length = 2 * set.length; !isProven(loss, bound); length = Math.ceil(1.5 * length)) {
    const shortlist = new Set([...set, ...ranked.slice(0, length).filter((at) => holding[at] < loss)]);
    shortlist.delete(NOBODY);
    const excluded = ranked.find((at) => !shortlist.has(at));
    const outside = excluded === undefined ? Infinity : holding[excluded];
    if (outside <= bound) continue;
    await solveShortlist(problem, [...shortlist], set, outside, tell);
    if (outside >= loss) return;
    ({ loss } = await sampleLoss(problem, problem.scenarios, set, set));
  }
}
