import { setTimeout as delay } from 'node:timers/promises';
import { problemsOf } from '../../../src-shared/problems/problem.ts';
import type { Proof } from '../../../src-shared/run.ts';
import type { Effort, Objective } from '../../../src-shared/settings.ts';
import { hasRisks, isNoisy, leavesNoChoice, seatedSlots } from '../../engine/choice-problem.ts';
import type { ChoiceProblem } from '../../engine/choice-problem.ts';
import { isProven } from '../../engine/programs/proof.ts';
import type { Finding } from '../../engine/programs/proof.ts';
import type { SampleLoss } from '../../engine/sample-loss.ts';
import type { CostedSet } from '../../engine/search/anneal.ts';
import { bredRounds, isBred, isOrdinary } from '../../engine/search/breeding.ts';
import type { Difficulty } from '../../engine/search/difficulty.ts';
import {
  deepened,
  hurried,
  NOISY_SCENARIOS,
  planRounds,
  seatedRounds,
  shortened,
  standstill,
  unbred,
} from '../../engine/search/rounds.ts';
import type { Round } from '../../engine/search/rounds.ts';
import { search } from './search.ts';
import type { Stage } from './search.ts';

/** Where fewer scenarios than this can be fully repaired, the binary loss is too flat to choose by. */
export const LEAST_REPAIRABLE = 0.05;

export interface MethodRun extends Stage {
  /** Ends even the short steps that follow a halt. */
  cancel?: AbortSignal;
  problem: ChoiceProblem;
  /** A valid set. */
  start: readonly number[];
  effort: Effort;
  /** The share of the usual work that is enough, where the start is good already. */
  share?: number;
}

/** Classes. The people are then drawn within them. */
export interface ChosenSet {
  set: readonly number[];
  chosenBy: Objective;
  /** It restored every quota in every scenario of the search. */
  faultless?: boolean;
  /** How many it was chosen on, where that is not the size of the problem's sample. */
  scenarios?: number;
  proof?: Proof;
  /** The process that ran HiGHS died. */
  solverDied?: boolean;
}

/** The first of the sets with the least exact loss on the sample. The plain means break a tie. */
async function bestOf(
  { workers, problem, cancel }: MethodRun,
  sets: Pick<CostedSet, 'set'>[],
): Promise<SampleLoss & { set: readonly number[] }> {
  const scored = await Promise.all(
    sets.map(async ({ set }) => ({ set, ...(await workers.run('sampleLoss', { problem, set }, { signal: cancel })) })),
  );
  const ahead = (one: number, other: number): number => (Math.abs(one - other) < 1e-12 ? 0 : one - other);
  return scored.sort((a, b) => ahead(a.loss, b.loss) || ahead(a.mean, b.mean) || a.linear - b.linear)[0];
}

/** Alternates are searched for first, with those who sit held still, and then everyone together. */
function cooledRounds({ start, effort, share = 1 }: MethodRun, problem: ChoiceProblem): Round[] {
  const [alternates, classes] = [start.length - seatedSlots(problem), problem.classes.length];
  const forAlternates = alternates > 0 ? planRounds(alternates, classes, effort) : [];
  if (isOrdinary(problem, share)) return unbred(forAlternates);
  if (!problem.seating) {
    const rounds = isNoisy(problem) ? deepened(forAlternates) : forAlternates;
    return share < 1 ? hurried(rounds, share, alternates) : rounds;
  }
  const first = forAlternates.map((round) => ({ ...round, schedule: { ...round.schedule, alternatesOnly: true } }));
  return [...shortened(first.slice(0, 1), 0.15), ...seatedRounds(start.length, alternates, classes, effort)];
}

/** Multiples of the ordinary choice's work. It takes less to find the start for a noisy aim, and more to go on from it. */
const WORK = { beforeNoisy: 0.3, noisy: 2, binary: 0.8 };

/** The rounds for one of the run's aims. A start that is good already stays in the running throughout. */
function roundsFor(run: MethodRun, aim: ChoiceProblem, difficulty: Difficulty | null): Round[] {
  const { problem, start, effort, share = 1 } = run;
  if (!difficulty || !isBred(aim, start.length, share)) return cooledRounds(run, aim);
  const beforeNoisy = isNoisy(problem) && isBred(problem, start.length, share);
  const forLuck = isNoisy(aim) ? WORK.noisy : beforeNoisy ? WORK.beforeNoisy : 1;
  const forMeasure = aim.measure === 'binary' ? WORK.binary : 1;
  const rounds = bredRounds(aim, start.length, difficulty, effort, share * forLuck * forMeasure);
  return isOrdinary(aim, share) ? rounds : [standstill(rounds[0]), ...rounds];
}

/** The aims to search for in turn, each from the last one's set: from the ordinary one to the problem's own. */
function aimsOf({ problem, share = 1 }: MethodRun): ChoiceProblem[] {
  const linear: ChoiceProblem = { ...problem, measure: 'linear' };
  const classes = problem.classes.map((one) => ({ ...one, probability: 0 }));
  const sample = { ...problem.sample, size: Math.ceil(problem.sample.size / NOISY_SCENARIOS), elastic: false };
  const ordinary = { ...linear, tailWeight: 0, ...(!problem.seating && { classes, sample }) };
  const differs = share === 1 && (problem.tailWeight || (!problem.seating && hasRisks(problem)));
  return [...(differs ? [ordinary] : []), linear, ...(problem.measure === 'binary' ? [problem] : [])];
}

/** Null unless the search is to breed. If it does for any aim, it does for the first. */
async function difficultyIn(run: MethodRun): Promise<Difficulty | null> {
  const { workers, start, cancel, share = 1 } = run;
  const [problem] = aimsOf(run);
  if (!isBred(problem, start.length, share)) return null;
  return workers.run('difficulty', { problem, start }, { signal: cancel });
}

/** The set for the linear loss and, where the binary loss is asked for, the set for that. `run` has the sample used. */
async function searchedSets(asked: MethodRun): Promise<{ run: MethodRun; sets: CostedSet[] }> {
  const { problem, start, onProgress } = asked;
  if (leavesNoChoice(problem, start.length)) return { run: asked, sets: [{ set: start, cost: Infinity }] };
  const difficulty = await difficultyIn(asked);
  const sample = { ...problem.sample, size: (difficulty?.scenarios ?? 1) * problem.sample.size };
  const run = { ...asked, problem: { ...problem, sample } };
  const aims = aimsOf(run);
  const sets: CostedSet[] = [];
  for (const [done, aim] of aims.entries()) {
    const stage: Stage = {
      ...run,
      onProgress: ({ stage, fraction }) => onProgress({ stage, fraction: (done + fraction) / aims.length }),
    };
    sets.push(await search(stage, aim, sets.at(-1)?.set ?? start, roundsFor(run, aim, difficulty)));
  }
  return { run, sets: sets.slice(problem.measure === 'binary' ? -2 : -1) };
}

export async function chooseBySearch(asked: MethodRun): Promise<ChosenSet> {
  const { run, sets } = await searchedSets(asked);
  const scenarios = run.problem.sample.size;
  const faultless = sets[0].cost === 0;
  if (sets.length === 1 || faultless) return { set: sets[0].set, chosenBy: run.problem.measure, faultless, scenarios };
  const { set, mean } = await bestOf(run, sets);
  return 1 - mean < LEAST_REPAIRABLE
    ? { set: sets[0].set, chosenBy: 'linear', scenarios }
    : { set, chosenBy: 'binary', scenarios };
}

/** The system ends a process that takes too much, and WebAssembly throws where its own heap cannot grow. */
function isLackOfMemory(thrown: unknown): boolean {
  return problemsOf(thrown).some(
    ({ code, message }) => code === 'solver-failed' || /memory|alloc|\bOOM\b/i.test(message),
  );
}

/** In milliseconds. A proof that ends sooner would only lose time to a search beside it. */
const HEAD_START = 5000;

/** The best sets of a thorough search from `start` by the time that it ends, or `until`. None if it fails: it is a bonus. */
async function searchedFurther(run: MethodRun, start: readonly number[], until: AbortSignal): Promise<CostedSet[]> {
  const further: MethodRun = { ...run, start, effort: 'thorough', halt: until, cancel: until, onProgress: () => {} };
  try {
    await delay(HEAD_START, undefined, { signal: until });
    return (await searchedSets(further)).sets;
  } catch {
    return [];
  }
}

/** The paper's program from the search's set, until it is proved, halted, or out of memory. `seconds` paces the bar. */
export async function chooseByProof(run: MethodRun, seconds: number): Promise<ChosenSet> {
  const { workers, problem, halt, onProgress } = run;
  const began = performance.now();
  const { set: start } = await bestOf(run, (await searchedSets(run)).sets);
  let [latest, bound, solverDied] = [start, 0, false];
  const onReport = (finding: Finding): void => {
    if ('set' in finding) latest = finding.set;
    else bound = finding.bound;
  };
  const tick = (): void =>
    onProgress({ stage: 'proving', fraction: Math.min(1, (performance.now() - began) / (1000 * seconds)) });
  const clock = setInterval(tick, 250);
  tick();
  const over = new AbortController();
  const proving = workers.run('prove', { problem, start }, { signal: halt, onReport });
  // The proof has taken one process, and would leave the others idle.
  const further = searchedFurther(run, start, over.signal);
  try {
    await proving;
  } catch (thrown) {
    if (!halt.aborted && !isLackOfMemory(thrown)) throw thrown;
    solverDied = !halt.aborted;
  } finally {
    clearInterval(clock);
    over.abort();
  }
  // A proof that ends by itself must give the same people however far the search beside it has got.
  const others = halt.aborted || solverDied ? await further : [];
  const { set, loss } = await bestOf(run, [{ set: start }, { set: latest }, ...others]);
  const proof = { sampleLoss: loss, bound: Math.min(bound, loss), proven: isProven(loss, bound) };
  return { set, chosenBy: problem.measure, proof, solverDied };
}
