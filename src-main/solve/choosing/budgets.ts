import { LIMITS } from '../../../src-shared/limits.ts';
import type { Progress } from '../../../src-shared/run.ts';
import type { RunSettings } from '../../../src-shared/settings.ts';
import { classesOf, drawMembers, mostAlternates } from '../../engine/classes.ts';
import type { Instance } from '../../engine/instance.ts';
import { problemForRun } from '../../engine/problem-for-run.ts';
import { seededRandom } from '../../engine/random.ts';
import type { Workers } from '../../workers/workers.ts';
import type { Control } from '../control.ts';
import { NEVER, choosePeople, warningsOn } from './choose.ts';
import type { ChosenPeople } from './choose.ts';
import { firstSet } from './first-set.ts';
import { chooseBySearch } from './methods.ts';
import type { ChosenSet } from './methods.ts';

/** All the budgets together get the search of about this many single runs, unless `runs` says otherwise. */
const RUNS = 2;

export type Remarks = Pick<ChosenPeople, 'problems' | 'proof'>;

/** Everyone who could stand by, as indexes into the pool. Housemates are all there, so no valid set does better. */
export function wholePool(instance: Instance): number[] {
  return classesOf(instance).flatMap(({ members }) => members);
}

export function largestBudget(instance: Instance): number {
  return Math.min(LIMITS.alternates, mostAlternates(classesOf(instance)));
}

/**
 * Alternates for each budget, smallest first, as indexes into the pool. Each search starts from the set before it, and
 * so needs only a share of the usual work. A budget that is too small for those who are kept gets them all the same.
 */
export async function chooseSets(
  workers: Workers,
  instance: Instance,
  { runs = RUNS, ...settings }: Omit<RunSettings, 'budget'> & { runs?: number },
  budgets: readonly number[],
  onSet: (budget: number, alternates: number[], remarks: Remarks) => void | Promise<void>,
  { cancel }: Control<Progress> = {},
): Promise<void> {
  const { seed, effort, method, timeLimit } = settings;
  const rising = [...new Set(budgets)].sort((a, b) => a - b);
  const kept = instance.pool.filter(({ ruling }) => ruling === 'kept').length;
  const share = runs / rising.filter((budget) => budget > kept).length;
  let held: readonly number[] = [];
  let faultless = false;
  for (const budget of rising) {
    const asked = { ...settings, budget: Math.max(budget, kept) };
    if (method !== 'auto' || share >= 1) {
      const chosen = await choosePeople(workers, instance, asked, { cancel });
      await onSet(budget, chosen.alternates, chosen);
      continue;
    }
    const forRun = problemForRun(instance, asked);
    const { alternates } = forRun;
    const { sample } = forRun.problem;
    const problem = {
      ...forRun.problem,
      sample: { ...sample, size: settings.scenarios ?? sample.size / 2, elastic: false },
    };
    const start = await (held.length > 0
      ? workers.run('greedy', { ...problem, held, count: alternates - held.length, seed }, { signal: cancel })
      : firstSet(workers, forRun, asked, cancel));
    const timeUp = timeLimit === undefined ? [] : [AbortSignal.timeout(Math.min(NEVER, Math.ceil(1000 * timeLimit)))];
    const halt = AbortSignal.any([...timeUp, ...(cancel ? [cancel] : [])]);
    const run = { workers, halt, cancel, onProgress: () => {}, problem, start, effort, share };
    // More alternates never do harm, so once a set has nothing left to mend, any addition will do.
    const chosen: ChosenSet = faultless ? { set: start, chosenBy: settings.loss } : await chooseBySearch(run);
    const { set, chosenBy } = chosen;
    faultless ||= chosen.faultless ?? false;
    const interrupted = halt.aborted ? 'time-limit' : null;
    const problems = warningsOn(asked, { alternates, chosenBy, interrupted }, instance.pool.length);
    held = set;
    const inOrder = held.toSorted((a, b) => a - b);
    await onSet(budget, drawMembers(problem.classes, inOrder, seededRandom(seed, 'members')), {
      problems,
      proof: null,
    });
  }
}
