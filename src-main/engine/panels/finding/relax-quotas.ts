import type { Highs } from 'highs';
import { headCounts } from '../../deviation.ts';
import type { Quota } from '../../instance.ts';
import { solved } from '../../lottery/solver.ts';
import { ifInTime, Work } from '../../lottery/work.ts';
import { Program, sum } from '../../programs/model.ts';
import { patienceFor } from '../panel-classes.ts';
import type { PanelProblem } from '../panel-classes.ts';
import { walkToPanel } from './panel-finder.ts';
import { seatPanel } from '../panel-program.ts';

export interface Range {
  min: number;
  max: number;
}

/** The choice among equally small relaxations is a matter of taste, and gets no more branching than this. */
const TIE_BREAK_NODES = 100;
/** The work of the program, and of each walk that tries a relaxation. */
const ALLOWED = { program: 2e9, walk: 3e8 };

/**
 * Quotas that a panel can meet, the fewest seats away from the given ones and within `furthest`; null if there are
 * none. Among those it prefers to move large quotas, to which one seat matters least.
 *
 *   minimise    Σ down[g] + up[g];  then, with that held, Σ down[g] / min[g] + up[g] / max[g]
 *   subject to  min[g] − down[g] ≤ Σ(c in g) s[c] ≤ max[g] + up[g],  all whole, with s as in `seatPanel`
 */
function smallestRelaxation(
  highs: Highs,
  problem: PanelProblem,
  furthest: readonly Range[],
  work: Work,
): Range[] | null {
  const { quotas, classes } = problem;
  const program = new Program();
  const seats = classes.map(({ most }) => program.integer(most));
  const heads = seatPanel(program, problem, seats);
  const moves = quotas.map(({ min, max }, group) => {
    const lowered = program.integer(Math.max(0, min - furthest[group].min), 1);
    const raised = program.integer(Math.max(0, furthest[group].max - max), 1);
    program.between(min, [...heads[group], [1, lowered], [-1, raised]], max);
    return { lowered, raised };
  });
  const fewest = highs.withModel(program.toHighs(), (model) => {
    model.options.set({ mip_rel_gap: 0 });
    return solved(highs, model, work, 'integer')
      ? { seats: Math.round(model.getObjectiveValue()), ...model.getSolution() }
      : null;
  });
  if (!fewest) return null;

  program.atMost(sum(moves.flatMap(({ lowered, raised }) => [lowered, raised])), fewest.seats);
  const { colValue } = highs.withModel(program.toHighs(), (model) => {
    moves.forEach(({ lowered, raised }, group) => {
      model.changeColCost(lowered, 1 / Math.max(quotas[group].min, 1));
      model.changeColCost(raised, 1 / Math.max(quotas[group].max, 0.5));
    });
    model.options.set({ output_flag: false, mip_max_nodes: TIE_BREAK_NODES });
    model.setSolution({ colValue: fewest.colValue.map(Math.round) });
    model.run();
    return model.getSolution();
  });
  return quotas.map(({ min, max }, group) => ({
    min: min - Math.round(colValue[moves[group].lowered]),
    max: max + Math.round(colValue[moves[group].raised]),
  }));
}

export interface Relaxation {
  /** Null if none was found. */
  ranges: Range[] | null;
  /** There is no smaller one or, without one, none at all. */
  proven: boolean;
}

/**
 * The smallest relaxation or, where that cannot be proved in time, quotas that are stretched to the nearest panel of
 * one short walk after another. The draw's own walk is then sure to find a panel.
 */
export function relax(
  highs: Highs,
  problem: PanelProblem,
  furthest: readonly Range[],
  mayHavePanel: boolean = false,
): Relaxation {
  const patience = patienceFor(problem);
  const smallest = mayHavePanel
    ? undefined
    : ifInTime(() => smallestRelaxation(highs, problem, furthest, new Work(patience * ALLOWED.program)));
  if (smallest !== undefined) return { ranges: smallest, proven: true };
  for (let quotas = problem.quotas; ;) {
    const found = walkToPanel({ ...problem, quotas }, patience * ALLOWED.walk);
    if ('panel' in found) return { ranges: quotas.map(({ min, max }) => ({ min, max })), proven: false };
    const heads = headCounts(
      quotas,
      found.nearest.map((at) => problem.classes[at].profile),
    );
    const before = quotas;
    const stretched = (to: (quota: Quota, group: number) => Range): Quota[] =>
      before.map((quota, group) => {
        const { min, max } = to(quota, group);
        return {
          ...quota,
          min: Math.min(quota.min, Math.max(min, furthest[group].min)),
          max: Math.max(quota.max, Math.min(max, furthest[group].max)),
        };
      });
    const wider = [
      stretched((_, group) => ({ min: heads[group], max: heads[group] })),
      stretched(({ min, max }) => ({ min: min - 1, max: max && max + 1 })),
    ].find((some) => some.some(({ min, max }, group) => min < before[group].min || max > before[group].max));
    if (!wider) return { ranges: null, proven: false };
    quotas = wider;
  }
}
