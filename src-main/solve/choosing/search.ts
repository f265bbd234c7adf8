import type { Progress } from '../../../src-shared/run.ts';
import type { ChoiceProblem } from '../../engine/choice-problem.ts';
import type { CostedSet } from '../../engine/search/anneal.ts';
import type { Chain } from '../../engine/search/chain.ts';
import { runRounds } from '../../engine/search/rounds.ts';
import type { Round } from '../../engine/search/rounds.ts';
import type { Workers } from '../../workers/workers.ts';

/** How a stage of choosing is watched and ended. */
export interface Stage {
  workers: Workers;
  /** Ends the stage, which then returns the best that it has. */
  halt: AbortSignal;
  onProgress: (progress: Progress) => void;
}

/** Null if it was halted. Where one of its tasks fails, `signal` ends the others. */
export async function untilHalted<Value>(
  halt: AbortSignal,
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value | null> {
  const failure = new AbortController();
  return work(AbortSignal.any([halt, failure.signal])).catch((thrown: unknown) => {
    failure.abort();
    if (halt.aborted) return null;
    throw thrown;
  });
}

/** The swap search, with its chains spread over the processes. */
export async function search(
  { workers, halt, onProgress }: Stage,
  problem: ChoiceProblem,
  start: readonly number[],
  rounds: readonly Round[],
): Promise<CostedSet> {
  const planned = rounds.reduce((sum, { chains, schedule }) => sum + chains * schedule.work, 0);
  const done = new Map<string, number>();
  let soFar: CostedSet = { set: start, cost: Infinity };
  const runChain = (signal: AbortSignal, chain: Chain): Promise<CostedSet> => {
    const onReport = ({ fraction, best }: { fraction: number; best: CostedSet }): void => {
      if (best.cost < soFar.cost) soFar = best;
      done.set(chain.name, fraction * chain.schedule.work);
      onProgress({ stage: 'searching', fraction: [...done.values()].reduce((sum, work) => sum + work) / planned });
    };
    return workers.run('chain', { problem, chain }, { signal, onReport });
  };
  const keep = (best: CostedSet): CostedSet => (soFar = best);
  return (await untilHalted(halt, (signal) => runRounds(rounds, start, runChain.bind(null, signal), keep))) ?? soFar;
}
