import type { Progress } from '../../../src-shared/run.ts';
import type { ChoiceProblem } from '../../engine/choice-problem.ts';
import type { Found } from '../../engine/search/anneal.ts';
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

/** The swap search, with its chains spread over the processes. */
export async function search(
  { workers, halt, onProgress }: Stage,
  problem: ChoiceProblem,
  start: readonly number[],
  rounds: readonly Round[],
): Promise<Found> {
  const planned = rounds.reduce((sum, { chains, schedule }) => sum + chains * schedule.work, 0);
  const done = new Map<string, number>();
  const failure = new AbortController();
  const signal = AbortSignal.any([halt, failure.signal]);
  let soFar: Found = { set: start, cost: Infinity };
  try {
    return await runRounds(
      rounds,
      start,
      (chain) => {
        const onReport = ({ fraction, best }: { fraction: number; best: Found }): void => {
          if (best.cost < soFar.cost) soFar = best;
          done.set(chain.name, fraction * chain.schedule.work);
          onProgress({ stage: 'searching', fraction: [...done.values()].reduce((sum, work) => sum + work) / planned });
        };
        return workers.run('chain', { problem, chain }, { signal, onReport });
      },
      (best) => (soFar = best),
    );
  } catch (thrown) {
    failure.abort();
    if (halt.aborted) return soFar;
    throw thrown;
  }
}
