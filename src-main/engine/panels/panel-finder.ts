import type { Highs, Model } from 'highs';
import type { ClassSet } from '../lottery/lottery.ts';
import { solved } from '../lottery/solver.ts';
import { seededRandom } from '../random.ts';
import type { Random } from '../random.ts';
import type { PanelProblem } from './panel-classes.ts';
import { isSolvable, panelProgram } from './panel-program.ts';
import { Rounder } from './rounding.ts';

/** Given the worth of a seat for each class, valid panels that are worth more than `toBeat`; none only if none is. */
export type FindBetter = (worth: Float64Array, toBeat: number) => ClassSet[];

/** Tries at rounding the best fractional panel, before the integer program is asked. */
const ROUNDINGS = 10;
const PATIENT_ROUNDINGS = 30;
/** In seats. It makes the tries differ. */
const JITTER = 0.6;

/** These programs are small and many, and HiGHS's aids for one large one only slow them. */
const PRICING = {
  mip_rel_gap: 0,
  mip_abs_gap: 1e-7,
  mip_allow_restart: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_pscost_minreliable: 0,
};

export function worthOf(panel: ClassSet, worth: Float64Array): number {
  return panel.reduce((total, at) => total + worth[at], 0);
}

/** The seats of each class in the panel that is worth most, or null if the model allows none. */
function worthiest(highs: Highs, model: Model, worth: Float64Array): Float64Array | null {
  const costs = worth.map((value) => -value);
  model.changeColsCost({ kind: 'range', from: 0, to: worth.length - 1 }, costs);
  return solved(highs, model) ? model.getSolution().colValue : null;
}

/** With many exact quotas, rounding finds a panel in a moment where the integer program can take minutes. */
export function hasPanel(highs: Highs, problem: PanelProblem): boolean {
  const fractional = highs.withModel(panelProgram(problem, 'real').program.toHighs(), (model) => {
    return solved(highs, model) ? model.getSolution().colValue : null;
  });
  if (!fractional) return false;
  const random = seededRandom(0, 'any panel');
  const rounder = new Rounder(problem, random);
  for (let tries = 0; tries < PATIENT_ROUNDINGS; tries++) {
    if (rounder.round(fractional.map((seats) => seats + JITTER * (random() - 0.5)))) return true;
  }
  return isSolvable(highs, problem, 'integer');
}

/** Lends `work` a way to find panels by their worth. Some panel must meet the quotas. */
export function withPanelFinder<Result>(
  highs: Highs,
  problem: PanelProblem,
  random: Random,
  work: (findBetter: FindBetter) => Result,
): Result {
  const rounder = new Rounder(problem, random);
  return highs.withModel(panelProgram(problem, 'real').program.toHighs(), (fractional) =>
    highs.withModel(panelProgram(problem).program.toHighs(), (whole) => {
      whole.options.set(PRICING);
      return work((worth, toBeat) => {
        const best = worthiest(highs, fractional, worth);
        if (!best) throw new Error('No panel meets the quotas.');
        if (-fractional.getObjectiveValue() <= toBeat) return [];
        const better = new Map<string, ClassSet>();
        for (let tries = 0; tries < ROUNDINGS; tries++) {
          const panel = rounder.round(best.map((seats) => seats + JITTER * (random() - 0.5)));
          if (panel && worthOf(panel, worth) > toBeat) better.set(panel.join(), panel);
        }
        if (better.size > 0) return [...better.values()];
        whole.options.set({ objective_bound: -toBeat });
        const seats = [...(worthiest(highs, whole, worth) ?? [])];
        const panel = seats.flatMap((count, at) => new Array<number>(Math.round(count)).fill(at));
        return panel.length > 0 && worthOf(panel, worth) > toBeat ? [panel] : [];
      });
    }),
  );
}
