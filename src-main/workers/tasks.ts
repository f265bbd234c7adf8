import type { Outcome } from '../../src-shared/problems/problem.ts';
import type { Reading } from '../../src-shared/reading/reading.ts';
import type { Effort, Rule } from '../../src-shared/settings.ts';
import { sampleWith, seatedSlots } from '../engine/choice-problem.ts';
import type { ChoiceProblem } from '../engine/choice-problem.ts';
import type { VolunteerClass } from '../engine/classes.ts';
import { greedy } from '../engine/greedy.ts';
import type { Instance, Ticketed } from '../engine/instance.ts';
import { weighWithin } from '../engine/lottery/alternates-lottery.ts';
import type { Weighed } from '../engine/lottery/alternates-lottery.ts';
import type { ClassSet, Lottery } from '../engine/lottery/lottery.ts';
import { makesALottery } from '../engine/panels/few-panels.ts';
import { findConflict } from '../engine/panels/finding/conflict.ts';
import type { Conflict } from '../engine/panels/finding/conflict.ts';
import { panelProblem } from '../engine/panels/panel-classes.ts';
import { listPanels } from '../engine/panels/panel-list.ts';
import { panelLottery } from '../engine/panels/panel-lottery.ts';
import type { PanelLottery } from '../engine/panels/panel-lottery.ts';
import { relax } from '../engine/panels/finding/relax-quotas.ts';
import type { Range, Relaxation } from '../engine/panels/finding/relax-quotas.ts';
import { suggestQuotas } from '../engine/panels/suggest-quotas.ts';
import type { SuggestedQuotas, SuggestionRequest } from '../engine/panels/suggest-quotas.ts';
import { firstSeating } from '../engine/programs/first-seating.ts';
import { gapOn } from '../engine/programs/gap.ts';
import { loadHighs } from '../engine/programs/model.ts';
import { prove } from '../engine/programs/proof.ts';
import type { Finding } from '../engine/programs/proof.ts';
import { quotaBased } from '../engine/programs/quota-based.ts';
import { seededRandom } from '../engine/random.ts';
import { recruits } from '../engine/recruits.ts';
import { advise, coverEachSeat } from '../engine/replacement/advice.ts';
import { sampleLoss } from '../engine/sample-loss.ts';
import type { SampleLoss } from '../engine/sample-loss.ts';
import { freshScenarios, mergeScenarios } from '../engine/scenarios.ts';
import type { FreshBatch, Panel } from '../engine/scenarios.ts';
import { tally } from '../engine/score.ts';
import type { Tally, TallyOptions } from '../engine/score.ts';
import type { CostedSet } from '../engine/search/anneal.ts';
import { runChain } from '../engine/search/chain.ts';
import type { Chain } from '../engine/search/chain.ts';
import { difficultyOf } from '../engine/search/difficulty.ts';
import type { Difficulty } from '../engine/search/difficulty.ts';
import { gather } from '../engine/search/gather.ts';
import type { Gathering } from '../engine/search/gather.ts';
import { stakesIn } from '../engine/stakes.ts';
import type { HistoryRequest, PastReading, ReadRequest } from '../sheets/requests.ts';

export { loadHighs };

interface PanelRequest {
  instance: Instance;
  size: number;
  effort?: Effort;
}

type Report = (news: { fraction: number }) => void;

/** The engine reports thousands of times, and each report is a message between processes. */
function inPercents(report: Report): (fraction: number) => void {
  let told = -1;
  return (fraction) => {
    if (fraction >= told + 0.01) report({ fraction: (told = fraction) });
  };
}

/** What a solver process can be asked to do. A task's reports are all that is left of it if it is killed or dies. */
export const TASKS = {
  advise,
  coverEachSeat,
  recruits,
  stakesIn,
  gapOn,

  /** From an instance whose pool is everyone who could sit. Some panel must meet the quotas. */
  async panelLottery(
    { instance, size, rule, effort }: PanelRequest & { rule?: Rule },
    report: Report,
  ): Promise<PanelLottery> {
    return panelLottery(await loadHighs(), panelProblem(instance, size), {
      rule,
      effort,
      onProgress: inPercents(report),
    });
  },

  listPanels({ instance, size, lottery, length }: PanelRequest & { lottery: Lottery; length: number }): number[][] {
    return listPanels(panelProblem(instance, size), lottery, length);
  },

  async makesALottery({ instance, size, start }: PanelRequest & { start: ClassSet }): Promise<boolean> {
    return makesALottery(await loadHighs(), panelProblem(instance, size), start);
  },

  async suggestQuotas(request: SuggestionRequest, report: Report): Promise<SuggestedQuotas> {
    return suggestQuotas(await loadHighs(), request, inPercents(report));
  },

  /** Null if a panel can meet the quotas. */
  async findConflict({ instance, size, effort }: PanelRequest): Promise<Conflict | 'none-found' | null> {
    return findConflict(await loadHighs(), instance, size, effort);
  },

  /** The nearest quotas that a panel can meet, each within its `furthest`. */
  async relaxQuotas(request: PanelRequest & { furthest: Range[]; mayHavePanel: boolean }): Promise<Relaxation> {
    return relax(
      await loadHighs(),
      panelProblem(request.instance, request.size),
      request.furthest,
      request.mayHavePanel,
    );
  },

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

  firstSeating({ problem, alternates }: { problem: ChoiceProblem; alternates: number }): Promise<number[] | null> {
    return firstSeating(problem, alternates);
  },

  chain(
    input: { problem: ChoiceProblem; chain: Chain },
    report: (news: { fraction: number; best: CostedSet }) => void,
  ): CostedSet {
    return runChain(input.problem, input.chain, (fraction, best) => report({ fraction, best }));
  },

  difficulty({ problem, start }: { problem: ChoiceProblem; start: readonly number[] }): Difficulty {
    return difficultyOf(problem, start);
  },

  gather(
    input: { problem: ChoiceProblem; gathering: Gathering },
    report: (news: { fraction: number; found: CostedSet }) => void,
  ): void {
    gather(input.problem, input.gathering, (fraction, found) => report({ fraction, found }));
  },

  async weighWithin(input: { found: CostedSet[]; sizes: number[]; tolerance: number }): Promise<Weighed> {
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

  /** Each set's tally on one batch of fresh scenarios. */
  async tallyFresh(input: FreshBatch & TallyOptions & { sets: Ticketed[][] }): Promise<Tally[]> {
    const scenariosFor = freshScenarios(input);
    const tallies: Tally[] = [];
    for (const set of input.sets) {
      const profiles = set.map(({ profile }) => profile);
      tallies.push(await tally(input.quotas, profiles, scenariosFor(set), input));
    }
    return tallies;
  },
};

export type TaskName = keyof typeof TASKS;
type Task<Name extends TaskName> = (typeof TASKS)[Name];

export type TaskInput<Name extends TaskName> = Parameters<Task<Name>>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;
export type TaskReport<Name extends TaskName> =
  Parameters<Task<Name>> extends [unknown, (report: infer Report) => void] ? Report : never;

interface Order {
  name: TaskName;
  input: unknown;
  /** From now on the process gives way to all others. */
  background?: boolean;
}

/** A task, or notice of what the next will need, which gets no answer. */
export type ToWorker = Order | { needsHighs: true };

export type FromWorker = { report: unknown } | { outcome: Outcome<unknown> };
