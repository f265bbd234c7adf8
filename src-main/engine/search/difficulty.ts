import type { ChoiceProblem } from '../choice-problem.ts';
import { newKernel } from '../new-kernel.ts';
import { seededRandom } from '../random.ts';
import { spreadOf } from '../statistics.ts';
import { anneal } from './anneal.ts';
import { wholeSample } from './chain.ts';
import { Sample } from './sample.ts';

export interface Difficulty {
  /** How many times the usual scenarios, and the usual work, it takes to tell the best sets from good ones. */
  scenarios: number;
  work: number;
  /** By what share quick repairs overstate the loss. */
  error: number;
  /** What it takes to cost a set on one scenario. */
  cycles: number;
}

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
/** Alternates for each seat. */
const PLENTY = 0.4;
/** The search for a larger panel is long as it is. */
const MOST_SEATS = 150;
/** From this many on, good sets have few people in common, and so their luck does not cancel out. */
const MANY_FEATURES = 8;
/** For handing a scenario to the kernel. */
const LOADING_CYCLES = 1000;

/** There are so many alternates that many sets are about as good as the best. */
export function arePlenty({ panel }: ChoiceProblem, slots: number): boolean {
  return slots > PLENTY * panel.length;
}

/** From one quick descent. Where a set restores the quotas in most scenarios, its loss rests on the few others. */
export function difficultyOf(problem: ChoiceProblem, start: readonly number[]): Difficulty {
  const sample = { ...problem.sample, size: PILOT_SCENARIOS };
  const stretch = wholeSample({ ...problem, sample }, start.length);
  const pilot = new Sample(newKernel(), problem, start, stretch, 'quick');
  anneal(pilot, problem, PILOT, seededRandom(sample.seed, 'pilot'), () => {});
  const { cost, costWithout } = pilot;
  const close = new Sample(newKernel(), problem, pilot.set, stretch, 'close');
  const scale = Math.max(cost, NEGLIGIBLE * costWithout, 1);
  const usual: Difficulty = {
    scenarios: 1,
    work: 1,
    error: (cost - close.cost) / scale,
    cycles: LOADING_CYCLES + close.cycles / PILOT_SCENARIOS,
  };
  if (!sample.elastic || arePlenty(problem, start.length) || problem.panel.length > MOST_SEATS || costWithout === 0)
    return usual;

  const variation = spreadOf([...pilot.costs()]).standardDeviation / scale;
  const noise = 1.5 * variation * variation;
  const fineness = (LITTLE_LEFT * costWithout) / Math.max(cost, 1);
  const times = (figure: number): number => Math.max(1, Math.min(MOST, Math.round(2 * figure) / 2));
  const work = times(Math.max(noise, fineness * fineness * fineness));
  const least = problem.classes[0].profile.length >= MANY_FEATURES ? 1.5 : 1;
  return { ...usual, scenarios: times(Math.max(least, noise, work / 2 + 0.5)), work };
}
