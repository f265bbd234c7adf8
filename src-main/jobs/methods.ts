import type { Effort, Measure, Proof } from '../../src-shared/run.ts';
import { leavesNoChoice } from '../engine/classes.ts';
import { isProven } from '../engine/programs/proof.ts';
import type { Finding } from '../engine/programs/proof.ts';
import { scoreOf } from '../engine/score.ts';
import type { SearchProblem } from '../engine/search/chain.ts';
import { search } from './search.ts';
import type { Stage } from './search.ts';

/** Where fewer scenarios than this can be fully repaired, the binary loss is too flat to choose by. */
export const LEAST_REPAIRABLE = 0.05;

export interface MethodRun extends Stage {
  /** Ends even the short steps that follow a halt. */
  cancel?: AbortSignal;
  problem: SearchProblem;
  /** Greedy's set. */
  start: readonly number[];
  effort: Effort;
}

export interface Chosen {
  set: readonly number[];
  chosenBy: Measure;
  proof?: Proof;
  /** The process that ran HiGHS died. */
  solverDied?: boolean;
}

/** The first of the sets with the least exact loss on the sample. The linear loss breaks a tie in the binary one. */
async function bestOf(
  { pool, problem, cancel }: MethodRun,
  sets: (readonly number[])[],
): Promise<{ set: readonly number[]; loss: number }> {
  const scored = await Promise.all(
    sets.map(async (set) => {
      const tally = await pool.run('tallySample', { problem, set }, { signal: cancel });
      return { set, loss: scoreOf([tally], problem.measure).loss.mean, linear: tally.linear };
    }),
  );
  return scored.sort((a, b) => a.loss - b.loss || a.linear - b.linear)[0];
}

/** The linear loss's set and, where the binary loss is asked for, the set that a search by it reaches from there. */
async function searchedSets(run: MethodRun): Promise<(readonly number[])[]> {
  const { problem, start, effort, onProgress } = run;
  if (leavesNoChoice(problem.classes, start.length)) return [start];
  const measures: Measure[] = problem.measure === 'binary' ? ['linear', 'binary'] : ['linear'];
  const sets: (readonly number[])[] = [];
  for (const [done, measure] of measures.entries()) {
    const stage: Stage = {
      ...run,
      onProgress: ({ stage, fraction }) => onProgress({ stage, fraction: (done + fraction) / measures.length }),
    };
    sets.push(await search(stage, { ...problem, measure }, sets.at(-1) ?? start, effort));
  }
  return sets;
}

export async function chooseBySearch(run: MethodRun): Promise<Chosen> {
  const sets = await searchedSets(run);
  if (sets.length === 1) return { set: sets[0], chosenBy: run.problem.measure };
  const { set, loss } = await bestOf(run, sets);
  return 1 - loss < LEAST_REPAIRABLE ? { set: sets[0], chosenBy: 'linear' } : { set, chosenBy: 'binary' };
}

/** The paper's program from the search's set, until it is proved, halted, or out of memory. `seconds` paces the bar. */
export async function chooseByProof(run: MethodRun, seconds: number): Promise<Chosen> {
  const { pool, problem, halt, onProgress } = run;
  const began = performance.now();
  const { set: start } = await bestOf(run, await searchedSets(run));
  let [latest, bound, solverDied] = [start, 0, false];
  const onReport = (finding: Finding): void => {
    if ('set' in finding) latest = finding.set;
    else bound = finding.bound;
  };
  const tick = (): void =>
    onProgress({ stage: 'proving', fraction: Math.min(1, (performance.now() - began) / (1000 * seconds)) });
  const clock = setInterval(tick, 250);
  tick();
  try {
    await pool.run('prove', { problem, start }, { signal: halt, onReport });
  } catch {
    solverDied = !halt.aborted;
  } finally {
    clearInterval(clock);
  }
  const { set, loss } = await bestOf(run, [start, latest]);
  const proof = { sampleLoss: loss, bound: Math.min(bound, loss), proven: isProven(loss, bound) };
  return { set, chosenBy: problem.measure, proof, solverDied };
}
