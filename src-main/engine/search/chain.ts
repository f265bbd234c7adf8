import type { ChoiceProblem } from '../choice-problem.ts';
import { seededRandom } from '../random.ts';
import { scenariosOf, spreadLuck } from '../scenarios.ts';
import { anneal } from './anneal.ts';
import type { CostedSet, Cooling } from './anneal.ts';
import type { Stretch } from './kernel-loader.ts';
import { Sample } from './sample.ts';

/** One run of annealing, which depends on no other and so can go to any process. */
export interface Chain {
  /** Tells its random numbers from those of the other chains. */
  name: string;
  start: readonly number[];
  /** It works on a stretch of this many of the sample's scenarios. */
  stretch: number;
  closely: boolean;
  schedule: Cooling;
}

/** The problem's whole sample, for sets of this many slots. */
export function wholeSample(problem: ChoiceProblem, slots: number): Stretch {
  const luck = spreadLuck(problem, slots, seededRandom(problem.sample.seed, 'slots'));
  return { vacancies: scenariosOf(problem, problem.sample), luck };
}

/** The chain's best set, with its cost on the whole sample, by which chains are compared. */
export function runChain(
  kernel: WebAssembly.Module,
  problem: ChoiceProblem,
  { name, start, stretch, closely, schedule }: Chain,
  report: (fraction: number, best: CostedSet) => void,
): CostedSet {
  const { measure, sample } = problem;
  const random = seededRandom(sample.seed, 'chain', measure, name);
  const whole = wholeSample(problem, start.length);
  const first = Math.floor(random() * Math.max(0, sample.size - stretch));
  const own: Stretch = {
    vacancies: whole.vacancies.slice(first, first + stretch),
    luck: (slot, scenario) => whole.luck(slot, first + scenario),
  };
  const { set } = anneal(new Sample(kernel, problem, start, own, closely), problem, schedule, random, report);
  return { set, cost: new Sample(kernel, problem, set, whole, true).cost };
}
