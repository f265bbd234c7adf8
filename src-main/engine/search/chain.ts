import type { Measure } from '../../../src-shared/run.ts';
import type { VolunteerClass } from '../classes.ts';
import { seededRandom } from '../random.ts';
import { drawSample } from '../scenarios.ts';
import type { Panel, SampleSpec } from '../scenarios.ts';
import { anneal } from './anneal.ts';
import type { Found, Schedule } from './anneal.ts';
import { Sample } from './sample.ts';

export interface SearchProblem extends Panel {
  classes: readonly VolunteerClass[];
  sample: SampleSpec;
  measure: Measure;
}

/** One run of annealing, which depends on no other and so can go to any process. */
export interface Chain {
  /** Tells its random numbers from those of the other chains. */
  name: string;
  start: readonly number[];
  /** It works on a stretch of this many of the sample's scenarios. */
  stretch: number;
  closely: boolean;
  schedule: Schedule;
}

/** The chain's best set, with its cost on the whole sample, by which chains are compared. */
export function runChain(
  kernel: WebAssembly.Module,
  problem: SearchProblem,
  { name, start, stretch, closely, schedule }: Chain,
  report: (fraction: number, best: Found) => void,
): Found {
  const { quotas, classes, measure, sample } = problem;
  const input = { quotas, measure, profiles: classes.map(({ profile }) => profile) };
  const random = seededRandom(sample.seed, 'chain', measure, name);
  const scenarios = drawSample(problem, sample);
  const first = Math.floor(random() * Math.max(0, sample.size - stretch));
  const own = new Sample(kernel, { ...input, closely }, start, scenarios.slice(first, first + stretch));
  const { set } = anneal(own, classes, schedule, random, report);
  return { set, cost: new Sample(kernel, { ...input, closely: true }, set, scenarios).cost };
}
