import type { Highs } from 'highs';
import { raiseLevels } from '../lottery/levels.ts';
import { Work } from '../lottery/work.ts';
import type { Term } from '../programs/model.ts';
import type { Cut } from './cuts.ts';
import { classSizes } from './panel-classes.ts';
import type { PanelProblem } from './panel-classes.ts';
import { panelProgram } from './panel-program.ts';

/** Shares closer than this to a whole number are that number, up to rounding error. */
const WHOLE = 1e-8;

function capped(problem: PanelProblem, cap: number): PanelProblem {
  return {
    ...problem,
    classes: problem.classes.map((one) => ({ ...one, most: Math.min(one.most, cap * one.members.length) })),
  };
}

/**
 * Each class's seats under leximin, if panels could hold fractions of people. The average of any lottery is such a
 * panel, so none is fairer than this, and a lottery that has these averages is the leximin lottery. Nobody's chance
 * exceeds `cap`.
 */
export function fairShares(
  highs: Highs,
  problem: PanelProblem,
  cuts: readonly Cut[],
  { cap = 1, work }: { cap?: number; work?: Work } = {},
): number[] {
  const { program, seats } = panelProgram(cap < 1 ? capped(problem, cap) : problem, 'real');
  for (const { worth, most } of cuts) {
    const terms = seats.map((variable, at): Term => [worth[at], variable]);
    program.atMost(
      terms.filter(([coefficient]) => coefficient !== 0),
      most,
    );
  }
  const firstRow = program.toHighs().numRows;
  for (const variable of seats) program.atLeast([[1, variable]], 0);
  const sizes = classSizes(problem);
  const shares = highs.withModel(program.toHighs(), (model) => raiseLevels(highs, model, { sizes, firstRow, work }));
  return seats.map((at) =>
    Math.abs(shares[at] - Math.round(shares[at])) < WHOLE ? Math.round(shares[at]) : shares[at],
  );
}
