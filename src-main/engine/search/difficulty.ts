import type { ChoiceProblem } from '../choice-problem.ts';
import { seededRandom } from '../random.ts';
import { spreadOf } from '../statistics.ts';
import { anneal } from './anneal.ts';
import { wholeSample } from './chain.ts';
import { Sample } from './sample.ts';

/** How many times the usual scenarios, and the usual work, it takes to tell the best sets from good ones. */
export interface Difficulty {
  scenarios: number;
  work: number;
}

export const USUAL_DIFFICULTY: Difficulty = { scenarios: 1, work: 1 };

const PILOT = {
  work: 30_000,
  passes: 1,
  heat: [0, 0],
  screened: 128,
  doubt: 0.5,
  candidates: 4,
  wildCards: 0,
} as const;
const PILOT_SCENARIOS = 1024;
const MOST = 6;
/** Shares of the loss with nobody. Below the first, a loss is not worth knowing more finely than that one. */
const NEGLIGIBLE = 0.1;
/** Where less than this is left, a hundredth of it is a fine difference. */
const LITTLE_LEFT = 0.165;
/** With more alternates than this for each seat, many sets are about as good as the best. */
const PLENTY = 0.4;
/** The search for a larger panel is long as it is. */
const MOST_SEATS = 150;

/** From one quick descent. Where a set restores the quotas in most scenarios, its loss rests on the few others. */
export function difficultyOf(kernel: WebAssembly.Module, problem: ChoiceProblem, start: readonly number[]): Difficulty {
  const seats = problem.panel.length;
  if (seats > MOST_SEATS || start.length > PLENTY * seats) return USUAL_DIFFICULTY;
  const sample = { ...problem.sample, size: PILOT_SCENARIOS };
  const pilot = new Sample(kernel, problem, start, wholeSample({ ...problem, sample }, start.length), false);
  anneal(pilot, problem, PILOT, seededRandom(sample.seed, 'pilot'), () => {});
  const { cost, costWithout } = pilot;
  if (costWithout === 0) return USUAL_DIFFICULTY;
  const noise = spreadOf([...pilot.costs()]).standardDeviation / Math.max(cost, NEGLIGIBLE * costWithout);
  const fineness = (LITTLE_LEFT * costWithout) / Math.max(cost, 1);
  const times = (figure: number): number => Math.max(1, Math.min(MOST, Math.round(2 * figure) / 2));
  const work = times(Math.max(1.5 * noise * noise, fineness * fineness * fineness));
  return { scenarios: times(Math.max(1.5 * noise * noise, work / 2 + 0.5)), work };
}
