import type { Highs } from 'highs';
import type { ClassSet } from '../lottery/lottery.ts';
import { solved } from '../lottery/solver.ts';
import { Work } from '../lottery/work.ts';
import { Program, sum } from '../programs/model.ts';
import type { Term, Variable } from '../programs/model.ts';
import { classesByGroup } from './panel-classes.ts';
import type { PanelProblem } from './panel-classes.ts';

/** A panel's head count in each group, as terms of a program. */
export type Heads = Term[][];

/**
 * Makes `seats`, a variable for each class that is at most its `most`, add up to a panel with at most one of each
 * household. Meeting the quotas is left to the caller.
 */
export function seatPanel(program: Program, problem: PanelProblem, seats: readonly Variable[]): Heads {
  const seatsOf = (classes: readonly number[]): Term[] => sum(classes.map((at) => seats[at]));
  program.between(problem.size, sum(seats), problem.size);
  for (const { classes, households } of problem.kinds) {
    if (classes.length > 1) program.atMost(seatsOf(classes), households.length);
  }
  return classesByGroup(problem).map(seatsOf);
}

/**
 * The program whose solutions are the valid panels. With `real` seats it is their linear relaxation.
 *
 *   Σ s[c] = size,  s[c] ≤ most[c],  Σ(c in households of one kind) s[c] ≤ their number
 *   min[g] ≤ Σ(c in g) s[c] ≤ max[g]
 */
export function panelProgram(
  problem: PanelProblem,
  numbers: 'integer' | 'real' = 'integer',
): { program: Program; seats: Variable[] } {
  const program = new Program();
  const seats = problem.classes.map(({ most }) => program[numbers](most));
  const heads = seatPanel(program, problem, seats);
  problem.quotas.forEach(({ min, max }, group) => program.between(min, heads[group], max));
  return { program, seats };
}

/** The seats of each class in some panel, or null if there is none. */
export function somePanel(
  highs: Highs,
  problem: PanelProblem,
  numbers: 'integer' | 'real',
  work?: Work,
): Float64Array | null {
  return highs.withModel(panelProgram(problem, numbers).program.toHighs(), (model) =>
    solved(highs, model, work, numbers) ? model.getSolution().colValue : null,
  );
}

export function seatedBy(seats: ArrayLike<number>): ClassSet {
  return Array.from(seats).flatMap((count, at) => new Array<number>(Math.round(count)).fill(at));
}
