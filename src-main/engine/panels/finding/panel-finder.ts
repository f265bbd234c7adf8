import type { Highs, Model } from 'highs';
import { rememberedByText } from '../../../../src-shared/remembered.ts';
import type { ClassSet } from '../../lottery/lottery.ts';
import { solved } from '../../lottery/solver.ts';
import { ifInTime, Work } from '../../lottery/work.ts';
import { seededRandom } from '../../random.ts';
import type { Random } from '../../random.ts';
import { patienceFor } from '../panel-classes.ts';
import type { PanelProblem } from '../panel-classes.ts';
import { panelProgram, seatedBy, somePanel } from '../panel-program.ts';
import { Rounder } from './rounding.ts';
import { anyHouseholds, Walker } from './walker.ts';

/** Given the worth of a seat for each class, valid panels that are worth more than `toBeat`; none only if none is. */
export type FindBetter = (worth: Float64Array, toBeat: number) => ClassSet[];

/** Tries at rounding the best fractional panel, before the integer program is asked. */
const ROUNDINGS = 10;
const PATIENT_ROUNDINGS = 30;
/** In seats. It makes the tries differ. */
const JITTER = 0.6;

/** These programs are small and many, and HiGHS's aids for one large one only slow them. */
export const PRICING = {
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
function worthiest(
  highs: Highs,
  model: Model,
  worth: Float64Array,
  work: Work,
  numbers?: 'integer',
): Float64Array | null {
  const costs = worth.map((value) => -value);
  model.changeColsCost({ kind: 'range', from: 0, to: worth.length - 1 }, costs);
  return solved(highs, model, work, numbers) ? model.getSolution().colValue : null;
}

/** The work that the integer program and the walk get, to find any panel at all. */
const ANY_PANEL = { program: 1e9, walk: 3e9 };

/** `nearest` misses the quotas: no panel was found, and nothing proves that there is none. */
export type Search = { panel: ClassSet } | { nearest: ClassSet } | null;

/** The walk is the same every time, so whatever a short one finds, a longer one does too. */
export function walkToPanel(problem: PanelProblem, allowed: number): NonNullable<Search> {
  const walker = new Walker(problem, anyHouseholds(problem, seededRandom(0, 'first walk')));
  const panel = walker.next(new Work(allowed));
  return panel ? { panel } : { nearest: walker.nearest };
}

/** A draw asks whether there is a panel, and may ask again for one to start a walk from. */
const longSearches = rememberedByText<Search>();

/** Null only on proof that there is none. The quickest ways come first. */
export function findPanel(highs: Highs, problem: PanelProblem, patience: number = patienceFor(problem)): Search {
  const fractional = somePanel(highs, problem, 'real');
  if (!fractional) return null;
  const random = seededRandom(0, 'any panel');
  const rounder = new Rounder(problem, random, new Work());
  for (let tries = 0; tries < PATIENT_ROUNDINGS; tries++) {
    const panel = rounder.round(fractional.map((seats) => seats + JITTER * (random() - 0.5)));
    if (panel) return { panel };
  }
  const soon = walkToPanel(problem, Math.min(ANY_PANEL.walk / 10, 50_000 * problem.classes.length * problem.size));
  if ('panel' in soon) return soon;
  return longSearches(JSON.stringify([problem, patience]), () => {
    const seats = ifInTime(() => somePanel(highs, problem, 'integer', new Work(patience * ANY_PANEL.program)));
    if (seats !== undefined) return seats && { panel: seatedBy(seats) };
    return walkToPanel(problem, patience * ANY_PANEL.walk);
  });
}

export function hasPanel(highs: Highs, problem: PanelProblem): boolean {
  return 'panel' in (findPanel(highs, problem) ?? {});
}

/** Lends `use` a way to find panels by their worth. Some panel must meet the quotas. */
export function withPanelFinder<Result>(
  highs: Highs,
  problem: PanelProblem,
  random: Random,
  work: Work,
  use: (findBetter: FindBetter) => Result,
): Result {
  const rounder = new Rounder(problem, random, work);
  return highs.withModel(panelProgram(problem, 'real').program.toHighs(), (fractional) =>
    highs.withModel(panelProgram(problem).program.toHighs(), (whole) => {
      whole.options.set(PRICING);
      return use((worth, toBeat) => {
        const best = worthiest(highs, fractional, worth, work);
        if (!best) throw new Error('No panel meets the quotas.');
        if (-fractional.getObjectiveValue() <= toBeat) return [];
        const better = new Map<string, ClassSet>();
        for (let tries = 0; tries < ROUNDINGS; tries++) {
          const panel = rounder.round(best.map((seats) => seats + JITTER * (random() - 0.5)));
          if (panel && worthOf(panel, worth) > toBeat) better.set(panel.join(), panel);
        }
        if (better.size > 0) return [...better.values()];
        whole.options.set({ objective_bound: -toBeat });
        const panel = seatedBy(worthiest(highs, whole, worth, work, 'integer') ?? []);
        return panel.length > 0 && worthOf(panel, worth) > toBeat ? [panel] : [];
      });
    }),
  );
}
