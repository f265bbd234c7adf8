import type { ChoiceProblem } from '../choice-problem.ts';
import { seededRandom } from '../random.ts';
import { scenariosOf, spreadLuck } from '../scenarios.ts';
import type { Vacancy } from '../scenarios.ts';
import { anneal } from './anneal.ts';
import type { CostedSet, Cooling } from './anneal.ts';
import type { Stretch } from './kernel-loader.ts';
import { Sample } from './sample.ts';

/** One run of annealing, which depends on no other and so can go to any process. */
export interface Chain {
  /** Tells its random numbers from those of the other chains. */
  name: string;
  start: readonly number[];
  /** The start's cost, if it has been costed in the same way. */
  known?: number;
  /** It works on a stretch of this many of the sample's scenarios. */
  stretch: number;
  closely: boolean;
  /** Its set is costed with quick repairs, on this many scenarios. Default: with close ones, on all. */
  roughly?: number;
  schedule: Cooling;
}

/** A process runs one chain after another on the same sample. */
let latest: { key: string; vacancies: Vacancy[] } | undefined;

/** The problem's whole sample, for sets of this many slots. */
export function wholeSample(problem: ChoiceProblem, slots: number): Stretch {
  const luck = spreadLuck(problem, slots, seededRandom(problem.sample.seed, 'slots'));
  const key = JSON.stringify([problem.quotas.length, problem.panel, problem.rateSpread, problem.sample]);
  if (latest?.key !== key) latest = { key, vacancies: scenariosOf(problem, problem.sample) };
  return { vacancies: latest.vacancies, luck };
}

/** The chain's best set, with its cost on the whole sample, by which chains are compared. */
export function runChain(
  kernel: WebAssembly.Module,
  problem: ChoiceProblem,
  { name, start, known, stretch, closely, roughly, schedule }: Chain,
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
  if (known !== undefined && set.toSorted().join() === start.toSorted().join()) return { set, cost: known };
  const judged = { ...whole, vacancies: whole.vacancies.slice(0, roughly) };
  return { set, cost: new Sample(kernel, problem, set, judged, !roughly).cost };
}
