import type { Comparison, Contender, Prospect } from '../../../src-shared/analyses.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { Refusal, reworded, wordingOf } from '../../../src-shared/problems/problem.ts';
import type { StudyProgress } from '../../../src-shared/routes/core.ts';
import type { Score } from '../../../src-shared/run.ts';
import type { Measure, RunSettings } from '../../../src-shared/settings.ts';
import { classesOf, mostAlternates } from '../../engine/classes.ts';
import type { Instance, Panelist, Quota, Volunteer } from '../../engine/instance.ts';
import type { Workers } from '../../workers/workers.ts';
import { chooseSets, wholePool } from '../choosing/budgets.ts';
import type { Remarks } from '../choosing/budgets.ts';
import { choosePeople, tooManyAlternates } from '../choosing/choose.ts';
import type { Control } from '../control.ts';
import { DEFAULT_METHOD, judge, studyScenarios } from './judge.ts';
import type { StudySettings } from './judge.ts';

const CHOOSING: Record<Contender, Pick<RunSettings, 'method' | 'loss' | 'equalOdds'>> = {
  auto: DEFAULT_METHOD,
  binary: { method: 'auto', loss: 'binary' },
  'equal-odds': { ...DEFAULT_METHOD, equalOdds: true },
  greedy: { method: 'greedy', loss: 'linear' },
  quota: { method: 'quota', loss: 'linear' },
  exact: { method: 'exact', loss: 'linear' },
};

/** A group that misses its quota less often than this is not worth naming. */
const RARELY = 0.01;
/** Quota-Based's set is arbitrary, so more is not always better: budgets are tried in turn, each this much larger. */
const STRIDE = 1.1;
/** The budgets around a focus only give it context, so together they get the search of this many runs. */
const RUNS_AROUND_FOCUS = 0.6;

export interface CompareRequest extends StudySettings {
  budgets: readonly number[];
  methods: readonly Contender[];
  measures?: readonly Measure[];
  /** The budget that matters most. It goes first, each method gets a whole run, and Quota-Based is asked to match it. */
  focus?: number;
  /** The organiser's own list, who need not be in the instance's pool. */
  own?: readonly Volunteer[];
  /** The panel to score with, where it is not the one that the methods are shown. */
  truth?: readonly Panelist[];
}

export type Compared = Comparison<number, number>;

/** A group that misses its quota while its seats lie nearer to the minimum is taken to be short. */
function shortGroups(quotas: readonly Quota[], groups: Score['groups']): number[] {
  const isShort = ({ min, max }: Quota, { seats, met }: Score['groups'][number]): boolean =>
    met < 1 - RARELY && seats - min < max - seats;
  return [...quotas.keys()]
    .filter((at) => isShort(quotas[at], groups[at]))
    .sort((a, b) => groups[a].met - groups[b].met);
}

async function budgetToMatch(
  target: Prospect,
  last: number,
  prospectAt: (budget: number) => Promise<Prospect>,
): Promise<Compared['quotaBased']> {
  for (let budget = target.size; ; budget = Math.min(last, Math.max(budget + 1, Math.floor(budget * STRIDE)))) {
    const enough = (await prospectAt(budget)).measures.linear.mean <= target.measures.linear.mean + 1e-9;
    if (enough || budget >= last) return { budget, enough };
  }
}

/** Each method at each budget, and the whole pool, on the same fresh scenarios (Assos et al., Figures 3, 4, 8 and 9). */
export async function compare(
  workers: Workers,
  instance: Instance,
  { budgets: asked, methods, measures, focus, own, truth = instance.panel, ...settings }: CompareRequest,
  { cancel, onProgress }: Control<StudyProgress<Compared>> = {},
): Promise<Compared> {
  const { seed } = settings;
  const { quotas, panel } = instance;
  const budgets = [...new Set(asked)].sort((a, b) => a - b);
  const most = mostAlternates(classesOf(instance));
  const largest = Math.min(most, budgets[budgets.length - 1]);
  if (largest > LIMITS.alternates) throw new Refusal(tooManyAlternates());
  const scenarios = settings.testScenarios ?? studyScenarios(instance, largest);
  const scored = { ...instance, panel: truth, pool: [...instance.pool, ...(own ?? [])] };
  const score = judge(workers, scored, { seed, measures, testScenarios: scenarios }, cancel);
  const found: Compared = {
    ...{ seed, scenarios, quotas: quotas.length, budgets },
    ...{ entries: [], wholePool: null, own: null, quotaBased: null, problems: [] },
  };

  // Matching by Quota-Based counts as one more method.
  const steps = budgets.length * (methods.length + Number(focus !== undefined)) + 1;
  const report = (): void => {
    const done = found.entries.length + Number(found.wholePool !== null);
    onProgress?.({ fraction: done / steps, soFar: { ...found, entries: [...found.entries] } });
  };
  async function enter(method: Contender, budget: number, alternates: number[], remarks: Remarks): Promise<void> {
    const { prospect } = await score(alternates);
    found.entries.push({ method, budget, alternates, ...prospect, ...(remarks.proof && { proof: remarks.proof }) });
    for (const problem of remarks.problems) {
      const said = msg('With the method “{method}”: {problem}', { method, problem: wordingOf(problem) });
      const own = problem.code === 'fewer-alternates' ? problem : reworded(problem, said);
      if (!found.problems.some(({ message }) => message === own.message)) found.problems.push(own);
    }
    report();
  }
  const pick = (method: Contender, budget: number): ReturnType<typeof choosePeople> =>
    choosePeople(workers, instance, { ...settings, ...CHOOSING[method], budget }, { cancel });

  report();
  if (own) found.own = (await score(own.map((_, at) => instance.pool.length + at))).prospect;
  if (focus !== undefined) {
    for (const method of methods) {
      const chosen = await pick(method, focus);
      await enter(method, focus, chosen.alternates, chosen);
    }
  }
  const others = budgets.filter((budget) => budget !== focus);
  const runs = focus === undefined ? undefined : RUNS_AROUND_FOCUS;
  for (const method of methods) {
    await chooseSets(workers, instance, { ...settings, ...CHOOSING[method], runs }, others, enter.bind(null, method), {
      cancel,
    });
  }
  const floor = await score(wholePool(instance));
  found.wholePool = { ...floor.prospect, short: shortGroups(quotas, floor.groups) };
  report();

  const target = found.entries.find(({ method, budget }) => method === 'auto' && budget === focus);
  if (target) {
    const linear = judge(workers, scored, { seed, testScenarios: scenarios }, cancel);
    const last = Math.min(most, LIMITS.alternates, Math.max(2 * panel.length, 4 * target.size));
    const prospectAt = async (budget: number): Promise<Prospect> =>
      (await linear((await pick('quota', budget)).alternates)).prospect;
    found.quotaBased = await budgetToMatch(target, last, prospectAt);
  }
  found.entries.sort((a, b) => methods.indexOf(a.method) - methods.indexOf(b.method) || a.budget - b.budget);
  return found;
}
