import type { Reading } from '../../src-shared/reading.ts';
import type { Measure } from '../../src-shared/run.ts';
import type { VolunteerClass } from '../engine/classes.ts';
import { greedy } from '../engine/greedy.ts';
import type { Profile } from '../engine/instance.ts';
import { solveAlternatesProgram } from '../engine/programs/alternates-program.ts';
import { seededRandom } from '../engine/random.ts';
import { advise } from '../engine/replacement/advice.ts';
import { drawScenarios, mergeScenarios } from '../engine/scenarios.ts';
import type { Panel } from '../engine/scenarios.ts';
import { scoreOf, tally } from '../engine/score.ts';
import type { Tally } from '../engine/score.ts';
import { swapSearch } from '../engine/search/swap-search.ts';
import type { ReadRequest } from '../sheets/requests.ts';
import type { Report } from './messages.ts';

type Search = Panel & { classes: VolunteerClass[]; seed: number };

/** What a solver process can be asked to do. */
export const TASKS = {
  advise,

  async read(request: ReadRequest): Promise<Reading> {
    const { readFiles } = await import('../sheets/read.ts');
    return readFiles(request);
  },

  greedy({ panel, classes, budget, seed }: Search & { budget: number }): number[] {
    return greedy(panel, classes, budget, seededRandom(seed, 'greedy'));
  },

  search(input: Search & { start: number[]; scenarios: number }, report: (report: Report) => void): number[] {
    const random = seededRandom(input.seed, 'search');
    return swapSearch(input, input.classes, input.start, input.scenarios, random, (fraction, set) =>
      report({ fraction, set }),
    );
  },

  async prove(
    input: Search & { start: number[]; scenarios: number; measure: Measure; seconds: number },
  ): Promise<{ set: number[]; sampleLoss: number; bound: number }> {
    const drawn = drawScenarios(input, input.scenarios, seededRandom(input.seed, 'sample'));
    const lossOf = async (set: number[]): Promise<number> => {
      const profiles = set.map((chosen) => input.classes[chosen].profile);
      return scoreOf([await tally(input.quotas, profiles, drawn)], input.measure).loss.mean;
    };
    const problem = { ...input, budget: input.start.length, scenarios: mergeScenarios(drawn) };
    const { set, bound } = await solveAlternatesProgram(problem, input.seconds);
    const best = set && (await lossOf(set)) < (await lossOf(input.start)) ? set : input.start;
    return { set: best, sampleLoss: await lossOf(best), bound };
  },

  /** Each set's tally on one batch of fresh scenarios. */
  async tally(input: Panel & { sets: Profile[][]; seed: number; batch: number; count: number }): Promise<Tally[]> {
    const scenarios = drawScenarios(input, input.count, seededRandom(input.seed, 'fresh', input.batch));
    const tallies: Tally[] = [];
    for (const set of input.sets) tallies.push(await tally(input.quotas, set, scenarios));
    return tallies;
  },
};
