import type { ChoiceProblem } from '../choice-problem.ts';
import { seededRandom } from '../random.ts';
import { scenariosOf, spreadLuck } from '../scenarios.ts';
import type { Vacancy } from '../scenarios.ts';
import { anneal } from './anneal.ts';
import type { CostedSet, Cooling } from './anneal.ts';
import { sharedKernel } from './kernel-loader.ts';
import type { Stretch } from './kernel-loader.ts';
import { Sample } from './sample.ts';
import type { Repairs } from './sample.ts';

/** One run of annealing, which depends on no other and so can go to any process. */
export interface Chain {
  /** Tells its random numbers from those of the other chains. */
  name: string;
  start: readonly number[];
  /** The start's cost, if it has been costed. */
  known?: number;
  /** It works on a stretch of this many of the sample's scenarios. */
  stretch: number;
  repairs: Repairs;
  /** It cools on this many stretches in turn, so as not to fit the luck of one. They grow to `stretch`. Default: 1. */
  legs?: number;
  /** Its set is costed on this many scenarios. Default: all. */
  judgedOn?: number;
  schedule: Cooling;
}

/** How many times as many scenarios each leg has as the one before. */
const LEG_GROWTH = 1.5;

/** A process runs one chain after another on the same sample. */
let latest: { key: string; vacancies: Vacancy[] } | undefined;

/** The problem's whole sample, for sets of this many slots. */
export function wholeSample(problem: ChoiceProblem, slots: number): Stretch {
  const luck = spreadLuck(problem, slots, seededRandom(problem.sample.seed, 'slots'));
  const key = JSON.stringify([problem.quotas.length, problem.panel, problem.rateSpread, problem.sample]);
  if (latest?.key !== key) latest = { key, vacancies: scenariosOf(problem, problem.sample) };
  return { vacancies: latest.vacancies, luck };
}

/** The chain's best set, with its cost under close repairs, by which chains are compared. */
export function runChain(
  problem: ChoiceProblem,
  { name, start, known, stretch, repairs, legs = 1, judgedOn = problem.sample.size, schedule }: Chain,
  report: (fraction: number, best: CostedSet) => void,
): CostedSet {
  const { measure, sample } = problem;
  const random = seededRandom(sample.seed, 'chain', measure, name);
  const whole = wholeSample(problem, start.length);
  const [hot, cold] = schedule.heat;
  const heatAt = (leg: number): number => hot + ((cold - hot) * leg) / legs;
  const kernel = sharedKernel();
  let set = start;
  for (let leg = 0; leg < legs; leg++) {
    const length = Math.round(stretch / LEG_GROWTH ** (legs - 1 - leg));
    const first = Math.floor(random() * Math.max(0, sample.size - length));
    const own: Stretch = {
      vacancies: whole.vacancies.slice(first, first + length),
      luck: (slot, scenario) => whole.luck(slot, first + scenario),
    };
    const cooling: Cooling = { ...schedule, work: schedule.work / legs, heat: [heatAt(leg), heatAt(leg + 1)] };
    const tell = (fraction: number, best: CostedSet): void => report((leg + fraction) / legs, best);
    set = anneal(new Sample(kernel, problem, set, own, repairs), problem, cooling, random, tell).set;
  }
  if (known !== undefined && set.toSorted().join() === start.toSorted().join()) return { set, cost: known };
  const costOn = (count: number): number =>
    new Sample(kernel, problem, set, { ...whole, vacancies: whole.vacancies.slice(0, count) }, 'close').cost;
  const cost = costOn(judgedOn);
  // A cost of nothing ends the search, so it must hold in every scenario.
  return { set, cost: cost === 0 && judgedOn < sample.size ? costOn(sample.size) : cost };
}
