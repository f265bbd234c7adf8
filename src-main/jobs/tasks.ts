import type { Reading } from '../../src-shared/reading.ts';
import type { VolunteerClass } from '../engine/classes.ts';
import { greedy } from '../engine/greedy.ts';
import type { Profile } from '../engine/instance.ts';
import { prove } from '../engine/programs/proof.ts';
import type { Finding } from '../engine/programs/proof.ts';
import { seededRandom } from '../engine/random.ts';
import { drawSample, drawScenarios, mergeScenarios } from '../engine/scenarios.ts';
import type { Panel } from '../engine/scenarios.ts';
import { tally } from '../engine/score.ts';
import type { Tally } from '../engine/score.ts';
import type { Found } from '../engine/search/anneal.ts';
import { runChain } from '../engine/search/chain.ts';
import type { Chain, SearchProblem } from '../engine/search/chain.ts';
import type { HistoryRequest, PastReading, ReadRequest } from '../sheets/requests.ts';
import { searchKernel } from './search-kernel.ts';
import { DAY_TASKS } from './tasks/day.ts';
import { DECISION_TASKS } from './tasks/decision.ts';
import { DRAW_TASKS } from './tasks/draw.ts';

/** What a solver process can be asked to do. A task's reports are all that is left of it if it is killed or dies. */
export const TASKS = {
  ...DAY_TASKS,
  ...DECISION_TASKS,
  ...DRAW_TASKS,

  async read(request: ReadRequest): Promise<Reading> {
    const { readFiles } = await import('../sheets/read.ts');
    return readFiles(request);
  },

  async readHistory(request: HistoryRequest): Promise<PastReading[]> {
    const { readHistory } = await import('../sheets/history/read-history.ts');
    return readHistory(request);
  },

  greedy({
    panel,
    classes,
    budget,
    seed,
  }: Panel & { classes: VolunteerClass[]; budget: number; seed: number }): number[] {
    return greedy(panel, classes, budget, seededRandom(seed, 'greedy'));
  },

  chain(
    input: { problem: SearchProblem; chain: Chain },
    report: (news: { fraction: number; best: Found }) => void,
  ): Found {
    return runChain(searchKernel(), input.problem, input.chain, (fraction, best) => report({ fraction, best }));
  },

  prove(
    { problem, start }: { problem: SearchProblem; start: readonly number[] },
    report: (finding: Finding) => void,
  ): Promise<void> {
    const scenarios = mergeScenarios(drawSample(problem, problem.sample));
    return prove({ ...problem, budget: start.length, scenarios }, start, report);
  },

  /** A set's exact tally on the scenarios that it was chosen on. */
  tallySample({ problem, set }: { problem: SearchProblem; set: readonly number[] }): Promise<Tally> {
    const profiles = set.map((chosen) => problem.classes[chosen].profile);
    return tally(problem.quotas, profiles, drawSample(problem, problem.sample));
  },

  /** Each set's tally on one batch of fresh scenarios. */
  async tallyFresh(input: Panel & { sets: Profile[][]; seed: number; batch: number; count: number }): Promise<Tally[]> {
    const scenarios = drawScenarios(input, input.count, seededRandom(input.seed, 'fresh', input.batch));
    const tallies: Tally[] = [];
    for (const set of input.sets) tallies.push(await tally(input.quotas, set, scenarios));
    return tallies;
  },
};
