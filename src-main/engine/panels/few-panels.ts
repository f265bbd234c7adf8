import type { Highs } from 'highs';
import { distinctSets } from '../lottery/lottery.ts';
import type { ClassSet } from '../lottery/lottery.ts';
import { Work } from '../lottery/work.ts';
import { fairShares } from './fair-shares.ts';
import { gatherPanels } from './finding/gather-panels.ts';
import { classSizes } from './panel-classes.ts';
import type { PanelProblem } from './panel-classes.ts';

/** The work of a look at wider quotas. */
const GLANCE = 2e8;

/** It is hardly a lottery with fewer panels than this, on which less than this share of the pool sit. */
const HARDLY = { panels: 100, share: 0.75 };
/** A draw for fewer seats, such as most refills, may well have few outcomes. */
const LEAST_SEATS = 10;

/** How many lists of people a panel of classes stands for, households aside. */
function waysToSeat(panel: ClassSet, sizes: readonly number[]): number {
  let [ways, before] = [1, 0];
  panel.forEach((at, place) => {
    before = at === panel[place - 1] ? before + 1 : 0;
    ways *= (sizes[at] - before) / (before + 1);
  });
  return Math.round(ways);
}

/** How many panels there are among these, if that is so few that it is hardly a lottery; otherwise null. */
export function tooFewPanels(problem: PanelProblem, found: readonly ClassSet[]): number | null {
  const panels = distinctSets(found);
  if (problem.size < LEAST_SEATS || panels.length >= HARDLY.panels) return null;
  const [sizes, seated] = [classSizes(problem), new Set(panels.flat())];
  const eligible = [...sizes.keys()].filter((at) =>
    problem.classes[at].profile.every((group) => problem.quotas[group].max > 0),
  );
  const people = (classes: number[]): number => classes.reduce((sum, at) => sum + sizes[at], 0);
  const count = panels.reduce((sum, panel) => sum + waysToSeat(panel, sizes), 0);
  return count < HARDLY.panels && people([...seated]) < HARDLY.share * people(eligible) ? count : null;
}

/** Whether a short walk from a valid panel shows these quotas to make a real lottery. */
export function makesALottery(highs: Highs, problem: PanelProblem, start: ClassSet): boolean {
  const shares = fairShares(highs, problem, []);
  const panels = gatherPanels(problem, shares, start, new Work(GLANCE));
  const seated = new Set(panels.flat());
  return tooFewPanels(problem, panels) === null && shares.every((share, at) => share === 0 || seated.has(at));
}
