import { LIMITS } from '../../src-shared/limits.ts';
import { error, Refusal, warning } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import { EXACT_DEFAULTS } from '../../src-shared/run.ts';
import type { Method, RunSettings } from '../../src-shared/run.ts';
import { classesOf, drawMembers, mostAlternates } from '../engine/classes.ts';
import type { Instance } from '../engine/instance.ts';
import { seededRandom } from '../engine/random.ts';
import { defaultSampleSize } from '../engine/search/rounds.ts';
import type { Choice, JobControl } from './jobs.ts';
import { chooseByProof, chooseBySearch, LEAST_REPAIRABLE } from './methods.ts';
import type { Chosen, MethodRun } from './methods.ts';
import type { Pool } from './pool.ts';
import { scoreAlternates } from './score.ts';

/** The longest delay that a timer can hold, in milliseconds. */
const NEVER = 2 ** 31 - 1;

const UNREPEATABLE = 'These are the best alternates found by then; the same seed may give others another time.';

const INTERRUPTIONS: Record<NonNullable<Choice['interrupted']>, Problem> = {
  stopped: warning('stopped-early', `The search was stopped early. ${UNREPEATABLE}`),
  'time-limit': warning('time-limit', `The time limit was reached. ${UNREPEATABLE}`),
  'out-of-memory': warning(
    'out-of-memory',
    `The solver could not go on, most likely for lack of memory. ${UNREPEATABLE}`,
  ),
};

const CHOSE_BY_LINEAR_LOSS = warning(
  'chose-by-linear-loss',
  `Even the best alternates found restore every quota in under ${100 * LEAST_REPAIRABLE}% of scenarios, too few to choose by. ` +
    'They were chosen to come as close to the quotas as possible instead (the linear loss).',
);

function fewerAlternates(asked: number, possible: number, pool: number): Problem {
  const chosen = possible === 0 ? 'none could be chosen' : `only ${possible} could be chosen`;
  const reason =
    possible < pool
      ? 'the rest of the pool share a household with them, or belong to a group whose maximum is 0'
      : possible === 0
        ? 'the pool has nobody who can stand by'
        : 'the pool has nobody else who can stand by';
  return warning(
    'fewer-alternates',
    `You asked for ${asked} ${asked === 1 ? 'alternate' : 'alternates'}, but ${chosen}: ${reason}.`,
  );
}

/** Chooses alternates by the method asked for, draws the people within their classes, and scores them afresh. */
export async function chooseAlternates(
  pool: Pool,
  instance: Instance,
  settings: RunSettings,
  control: JobControl = {},
): Promise<Choice> {
  const { seed, method, effort } = settings;
  const { cancel, stop, onProgress = () => {} } = control;
  const { quotas, panel } = instance;
  const classes = classesOf(instance);
  const budget = Math.min(settings.budget, mostAlternates(classes));
  if (budget > LIMITS.alternates) {
    throw new Refusal(
      error('over-limit', `The limit is ${LIMITS.alternates.toLocaleString('en')} alternates. Ask for fewer.`),
    );
  }

  const exact = method === 'exact';
  const size = settings.scenarios ?? (exact ? EXACT_DEFAULTS.scenarios : defaultSampleSize(budget, effort));
  const seconds = settings.timeLimit ?? (exact ? EXACT_DEFAULTS.timeLimit : Infinity);
  const timeUp = new AbortController();
  const timer = setTimeout(() => timeUp.abort(), Math.min(1000 * seconds, NEVER)).unref();
  const halt = AbortSignal.any([timeUp.signal, cancel, stop].filter((signal) => signal !== undefined));

  onProgress({ stage: 'searching', fraction: 0 });
  const start = await pool.run('greedy', { quotas, panel, classes, budget, seed }, { signal: cancel });
  const problem = { quotas, panel, classes, measure: settings.loss, sample: { seed, size, independent: exact } };
  const run: MethodRun = { pool, halt, cancel, onProgress, problem, start, effort };
  const byMethod: Record<Method, () => Promise<Chosen>> = {
    auto: () => chooseBySearch(run),
    exact: () => chooseByProof(run, seconds),
    greedy: async () => ({ set: start, chosenBy: settings.loss }),
  };
  const { set, chosenBy, proof, solverDied } = await byMethod[method]().finally(() => clearTimeout(timer));
  const halted = method !== 'greedy' && halt.aborted;
  const interrupted = solverDied ? 'out-of-memory' : !halted ? null : stop?.aborted ? 'stopped' : 'time-limit';

  const alternates = drawMembers(
    classes,
    set.toSorted((a, b) => a - b),
    seededRandom(seed, 'members'),
  );
  const problems: Problem[] = [];
  if (budget < settings.budget) problems.push(fewerAlternates(settings.budget, budget, instance.pool.length));
  if (chosenBy !== settings.loss) problems.push(CHOSE_BY_LINEAR_LOSS);
  if (interrupted) problems.push(INTERRUPTIONS[interrupted]);
  const scores = await scoreAlternates(pool, instance, { ...settings, alternates }, control);
  return {
    ...scores,
    alternates,
    scenarios: method === 'greedy' ? 0 : size,
    chosenBy,
    interrupted,
    proof: proof ?? null,
    problems,
  };
}
