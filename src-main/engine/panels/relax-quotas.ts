import type { Highs } from 'highs';
import { solved } from '../lottery/solver.ts';
import { Program, sum } from '../programs/model.ts';
import type { PanelProblem } from './panel-classes.ts';
import { seatPanel } from './panel-program.ts';

export interface Range {
  min: number;
  max: number;
}

/** The choice among equally small relaxations is a matter of taste, and gets no more branching than this. */
const TIE_BREAK_NODES = 100;

/**
 * Quotas that a panel can meet, the fewest seats away from the given ones and within `furthest`; null if there are
 * none. Among those it prefers to move large quotas, to which one seat matters least.
 *
 *   minimise    Σ down[g] + up[g];  then, with that held, Σ down[g] / min[g] + up[g] / max[g]
 *   subject to  min[g] − down[g] ≤ Σ(c in g) s[c] ≤ max[g] + up[g],  all whole, with s as in `seatPanel`
 */
export function smallestRelaxation(highs: Highs, problem: PanelProblem, furthest: readonly Range[]): Range[] | null {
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
    return solved(highs, model) ? { seats: Math.round(model.getObjectiveValue()), ...model.getSolution() } : null;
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
