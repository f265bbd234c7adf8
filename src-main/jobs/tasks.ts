import type { Reading } from '../../src-shared/reading.ts';
import { sampleWith, seatedSlots } from '../engine/choice-problem.ts';
import type { ChoiceProblem } from '../engine/choice-problem.ts';
import type { VolunteerClass } from '../engine/classes.ts';
import { greedy } from '../engine/greedy.ts';
import type { Volunteer } from '../engine/instance.ts';
import { weighWithin } from '../engine/lottery/alternates-lottery.ts';
import type { Weighed } from '../engine/lottery/alternates-lottery.ts';
import { firstSeating } from '../engine/programs/first-seating.ts';
import { loadHighs } from '../engine/programs/model.ts';
import { prove } from '../engine/programs/proof.ts';
import type { Finding } from '../engine/programs/proof.ts';
import { quotaBased } from '../engine/programs/quota-based.ts';
import { seededRandom } from '../engine/random.ts';
import { sampleLoss } from '../engine/sample-loss.ts';
import type { SampleLoss } from '../engine/sample-loss.ts';
import { drawScenarios, mergeScenarios, withAbsences } from '../engine/scenarios.ts';
import type { Panel } from '../engine/scenarios.ts';
import { tally } from '../engine/score.ts';
import type { Tally, TallyOptions } from '../engine/score.ts';
import type { Found } from '../engine/search/anneal.ts';
import { runChain } from '../engine/search/chain.ts';
import type { Chain } from '../engine/search/chain.ts';
import { gather } from '../engine/search/gather.ts';
import type { Gathering } from '../engine/search/gather.ts';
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

  greedy(
    input: Pick<Panel, 'panel'> & {
      classes: readonly VolunteerClass[];
      held: readonly number[];
      count: number;
      seed: number;
    },
  ): number[] {
    return greedy(input.panel, input.classes, input.count, seededRandom(input.seed, 'greedy'), input.held);
  },

  quotaBased({ problem, budget }: { problem: ChoiceProblem; budget: number }): Promise<number[]> {
    return quotaBased(problem, problem.classes, budget, seededRandom(problem.sample.seed, 'quota'));
  },

  firstSeating({ problem, kept }: { problem: ChoiceProblem; kept: number }): Promise<number[] | null> {
    return firstSeating(problem, kept);
  },

  chain(
    input: { problem: ChoiceProblem; chain: Chain },
    report: (news: { fraction: number; best: Found }) => void,
  ): Found {
    return runChain(searchKernel(), input.problem, input.chain, (fraction, best) => report({ fraction, best }));
  },

  gather(
    input: { problem: ChoiceProblem; gathering: Gathering },
    report: (news: { fraction: number; found: Found }) => void,
  ): void {
    gather(searchKernel(), input.problem, input.gathering, (fraction, found) => report({ fraction, found }));
  },

  async weighWithin(input: { found: Found[]; sizes: number[]; tolerance: number }): Promise<Weighed> {
    return weighWithin(await loadHighs(), input.found, input.sizes, input.tolerance);
  },

  prove(
    { problem, start }: { problem: ChoiceProblem; start: readonly number[] },
    report: (finding: Finding) => void,
  ): Promise<void> {
    const scenarios = mergeScenarios(sampleWith(problem, [...problem.classes.keys()]));
    return prove({ ...problem, budget: start.length - seatedSlots(problem), scenarios }, start, report);
  },

  /** A set's exact loss on the problem's sample. */
  sampleLoss({ problem, set }: { problem: ChoiceProblem; set: readonly number[] }): Promise<SampleLoss> {
    return sampleLoss(problem, mergeScenarios(sampleWith(problem, set)), set, [...set.keys()]);
  },

  /** Each set's tally on one batch of fresh scenarios. Someone who is in several sets has the same luck in each. */
  async tallyFresh(
    input: Panel &
      TallyOptions & { sets: (Volunteer & { ticket: number })[][]; seed: number; batch: number; count: number },
  ): Promise<Tally[]> {
    const { quotas, sets, seed, batch, count } = input;
    const vacancies = drawScenarios(input, count, seededRandom(seed, 'fresh', batch));
    const tallies: Tally[] = [];
    for (const set of sets) {
      const risky = set.some(({ probability }) => probability) ? set : [];
      const people = risky.map(({ probability = 0, ticket }) => ({
        probability,
        luck: seededRandom(seed, 'fresh luck', batch, ticket),
      }));
      const scenarios = withAbsences(vacancies, people);
      const profiles = set.map(({ profile }) => profile);
      tallies.push(await tally(quotas, profiles, scenarios, input));
    }
    return tallies;
  },
};
