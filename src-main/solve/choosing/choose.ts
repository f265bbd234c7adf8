import { msg, sentences } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { error, Refusal, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem, ProblemCode } from '../../../src-shared/problems/problem.ts';
import type { Progress, RunResult } from '../../../src-shared/run.ts';
import { choosesPanel, clashesIn, EXACT_DEFAULTS } from '../../../src-shared/settings.ts';
import type { RunSettings } from '../../../src-shared/settings.ts';
import { rolesOf } from '../../engine/choice-problem.ts';
import { drawRoles } from '../../engine/classes.ts';
import type { Instance } from '../../engine/instance.ts';
import { problemForRun } from '../../engine/problem-for-run.ts';
import { seededRandom } from '../../engine/random.ts';
import type { Workers } from '../../workers/workers.ts';
import { certify } from '../certificate.ts';
import type { Control } from '../control.ts';
import { scoreAlternates } from '../score.ts';
import type { Scores } from '../score.ts';
import { firstSet } from './first-set.ts';
import { drawAlternates } from './lottery.ts';
import type { NumberedLottery } from './lottery.ts';
import { chooseByProof, chooseBySearch, LEAST_REPAIRABLE } from './methods.ts';
import type { ChosenSet, MethodRun } from './methods.ts';

/** People are indexes into the instance's pool. */
export interface ChosenPeople extends Pick<RunResult, 'scenarios' | 'chosenBy' | 'interrupted' | 'proof' | 'problems'> {
  alternates: number[];
  /** The extras, or the panel, under the plans that choose them. */
  seated: number[];
  lottery?: NumberedLottery;
}

/** Under a plan that chooses the panel, the scores are that panel's. */
export interface ScoredPeople extends ChosenPeople, Scores, Pick<RunResult, 'certificate'> {}

/** The longest delay that a timer can hold, in milliseconds. */
export const NEVER = 2 ** 31 - 1;

const INTERRUPTIONS: Record<NonNullable<ScoredPeople['interrupted']>, [ProblemCode, Message]> = {
  stopped: ['stopped-early', msg('The search was stopped early.')],
  'time-limit': ['time-limit', msg('The time limit was reached.')],
  'out-of-memory': ['out-of-memory', msg('The solver could not go on, most likely for lack of memory.')],
};

function cutShort(by: keyof typeof INTERRUPTIONS): Problem {
  const [code, cause] = INTERRUPTIONS[by];
  return warning(
    code,
    sentences(cause, msg('These are the best found by then; the same seed may give others another time.')),
  );
}

function choseByLinearLoss(): Problem {
  return warning(
    'chose-by-linear-loss',
    msg(
      'Even the best choice found meets every quota in under {share, number, ::percent .#} of scenarios, too few to choose by. It was made to come as close to the quotas as possible instead (the linear loss).',
      { share: LEAST_REPAIRABLE },
    ),
  );
}

export function tooManyAlternates(): Problem {
  return error(
    'over-limit',
    msg('The limit is {most, number} alternates. Ask for fewer.', { most: LIMITS.alternates }),
  );
}

function fewerAlternates(asked: number, possible: number, pool: number): Problem {
  const said =
    possible < pool
      ? msg(
          'You asked for {asked, plural, one {# alternate} other {# alternates}}, but {possible, plural, =0 {none could be chosen} other {only # could be chosen}}: the rest of the pool share a household with them, are ruled out, or belong to a group whose maximum is 0.',
          { asked, possible },
        )
      : msg(
          'You asked for {asked, plural, one {# alternate} other {# alternates}}, but {possible, plural, =0 {none could be chosen: the pool has nobody who can stand by} other {only # could be chosen: the pool has nobody else who can stand by}}.',
          { asked, possible },
        );
  return warning('fewer-alternates', said);
}

/** Where a choice from a pool of this size is not quite what was asked for. */
export function warningsOn(
  { plan, budget, loss }: RunSettings,
  { alternates, chosenBy, interrupted }: { alternates: number } & Pick<ChosenPeople, 'chosenBy' | 'interrupted'>,
  pool: number,
): Problem[] {
  const problems: Problem[] = [];
  if (plan !== 'extra' && plan !== 'panel' && alternates < budget)
    problems.push(fewerAlternates(budget, alternates, pool));
  if (chosenBy !== loss) problems.push(choseByLinearLoss());
  if (interrupted) problems.push(cutShort(interrupted));
  return problems;
}

function requirePossible(settings: RunSettings, alternates: number, seats: number): void {
  const { plan } = settings;
  if (alternates > LIMITS.alternates || (plan === 'extra' && seats > LIMITS.alternates)) {
    throw new Refusal(tooManyAlternates());
  }
  if (choosesPanel({ plan }) && !(seats >= 1 && seats <= LIMITS.panelists)) {
    throw new Refusal(
      error('over-limit', msg('A panel has from 1 to {most, number} seats.', { most: LIMITS.panelists })),
    );
  }
  const clashes = clashesIn(settings, quote);
  if (clashes.length > 0) throw new Refusal(clashes);
}

/** Chooses by the plan and method asked for, and draws the people within their classes. */
export async function choosePeople(
  workers: Workers,
  instance: Instance,
  settings: RunSettings,
  { cancel, stop, onProgress = () => {} }: Control<Progress> = {},
): Promise<ChosenPeople> {
  const { seed, method, effort } = settings;
  const forRun = problemForRun(instance, settings);
  const { problem, alternates } = forRun;
  requirePossible(settings, alternates, problem.seating?.slots ?? 0);

  const seconds = settings.timeLimit ?? (method === 'exact' ? EXACT_DEFAULTS.timeLimit : Infinity);
  const timeUp = new AbortController();
  const timer = setTimeout(() => timeUp.abort(), Math.min(1000 * seconds, NEVER)).unref();
  const halt = AbortSignal.any([timeUp.signal, cancel, stop].filter((signal) => signal !== undefined));
  const searches = method === 'auto' || method === 'exact';

  async function byMethod(): Promise<ChosenSet & Pick<ChosenPeople, 'lottery'>> {
    onProgress({ stage: 'searching', fraction: 0 });
    const start = await firstSet(workers, forRun, settings, cancel);
    if (!searches) return { set: start, chosenBy: settings.loss };
    const run: MethodRun = { workers, halt, cancel, onProgress, problem, start, effort };
    if (method === 'exact') return chooseByProof(run, seconds);
    const best = await chooseBySearch(run);
    return settings.lottery === undefined
      ? best
      : { ...best, ...(await drawAlternates(run, instance, settings, best)) };
  }
  const {
    set,
    chosenBy,
    proof = null,
    solverDied,
    lottery,
    scenarios = searches ? problem.sample.size : 0,
  } = await byMethod().finally(() => clearTimeout(timer));
  const halted = searches && halt.aborted;
  const interrupted = solverDied ? 'out-of-memory' : !halted ? null : stop?.aborted ? 'stopped' : 'time-limit';

  const { seated, standby } = drawRoles(problem.classes, rolesOf(problem, set), seededRandom(seed, 'members'));
  const problems = warningsOn(settings, { alternates, chosenBy, interrupted }, instance.pool.length - seated.length);
  return { alternates: standby, seated, scenarios, chosenBy, interrupted, proof, problems, lottery };
}

/** The instance once these people are its panel. The pool keeps its indexes, and has the luck that it will have then. */
function withPanel(instance: Instance, seated: readonly number[], { alternateRate }: RunSettings): Instance {
  const { quotas, pool, rateSpread } = instance;
  const taken = new Set(seated.flatMap((member) => pool[member].household ?? []));
  let tickets = 0;
  return {
    quotas,
    rateSpread,
    panel: seated
      .toSorted((a, b) => a - b)
      .map((member) => ({ profile: pool[member].profile, probability: pool[member].probability ?? 0 })),
    pool: pool.map((one, at) => ({
      ...one,
      probability: alternateRate ?? one.probability,
      ticket: seated.includes(at) || taken.has(one.household ?? -1) ? -1 : tickets++,
    })),
  };
}

async function scoreChosen(
  workers: Workers,
  instance: Instance,
  settings: RunSettings,
  { alternates, seated }: ChosenPeople,
  control: Control<Progress>,
): Promise<Scores> {
  if (settings.plan === 'extra') {
    const request = { ...settings, alternates: seated, outright: true };
    return { ...(await scoreAlternates(workers, instance, request, control)), calls: [] };
  }
  const scored = choosesPanel(settings) ? withPanel(instance, seated, settings) : instance;
  return scoreAlternates(workers, scored, { ...settings, alternates }, control);
}

/** Chooses, and scores the choice on fresh scenarios with the real probabilities. */
export async function chooseAndScore(
  workers: Workers,
  instance: Instance,
  settings: RunSettings,
  control: Control<Progress> = {},
): Promise<ScoredPeople> {
  const chosen = await choosePeople(workers, instance, settings, control);
  const scored = { ...chosen, ...(await scoreChosen(workers, instance, settings, chosen, control)) };
  if (!settings.certify) return scored;
  const { certificate, problems } = await certify(workers, instance, settings, scored, control);
  return { ...scored, certificate, problems: [...scored.problems, ...problems] };
}
