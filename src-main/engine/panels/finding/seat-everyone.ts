import type { Highs } from 'highs';
import type { ClassSet } from '../../lottery/lottery.ts';
import { solved } from '../../lottery/solver.ts';
import { ifInTime, Work } from '../../lottery/work.ts';
import { sum } from '../../programs/model.ts';
import type { PanelProblem } from '../panel-classes.ts';
import { panelProgram, seatedBy } from '../panel-program.ts';
import { PRICING } from './panel-finder.ts';

/**
 * Null only on proof that no panel has any of these classes. The aim merely steers the search: the first panel will do.
 *
 *   maximise    Σ(c wanted) s[c]
 *   subject to  s is a valid panel,  Σ(c wanted) s[c] ≥ 1
 */
function panelWithAny(highs: Highs, problem: PanelProblem, wanted: readonly number[], work: Work): ClassSet | null {
  const { program, seats } = panelProgram(problem);
  const theirs = sum(wanted.map((at) => seats[at]));
  program.atLeast(theirs, 1);
  program.minimise(theirs, -1);
  return highs.withModel(program.toHighs(), (model) => {
    model.options.set({ ...PRICING, mip_abs_gap: problem.size });
    return solved(highs, model, work, 'integer') ? seatedBy(model.getSolution().colValue) : null;
  });
}

/**
 * Adds panels to those found until each class is on one, is proven to fit none, or the work runs out. `unfit` are the
 * proven ones. A walk seldom meets the few panels that a rare person fits, and can never show that there are none.
 */
export function seatEveryone(
  highs: Highs,
  problem: PanelProblem,
  found: readonly ClassSet[],
  work: Work,
): { panels: ClassSet[]; unfit: number[] } {
  const panels = [...found];
  const seated = new Set(found.flat());
  for (;;) {
    const wanted = [...problem.classes.keys()].filter((at) => !seated.has(at));
    const panel = wanted.length > 0 ? ifInTime(() => panelWithAny(highs, problem, wanted, work)) : null;
    if (!panel) return { panels, unfit: panel === null ? wanted : [] };
    panels.push(panel);
    for (const at of panel) seated.add(at);
  }
}
