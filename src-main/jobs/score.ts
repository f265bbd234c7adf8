import type { Score } from '../../src-shared/run.ts';
import type { Instance } from '../engine/instance.ts';
import { scoreOf } from '../engine/score.ts';
import type { JobControl, ScoreRequest } from './jobs.ts';
import type { Pool } from './pool.ts';

/** Scenarios are drawn in this many batches however many processes there are, so that they are always the same. */
const BATCHES = 16;

/** The exact replacement costs more with every alternate, while the loss varies less for its size. */
function defaultScenarios(alternates: number): number {
  return alternates <= 30 ? 10_000 : alternates <= 60 ? 5_000 : alternates <= 200 ? 2_000 : 500;
}

/** The score of a set of alternates and of none, on the same fresh scenarios. */
export async function scoreAlternates(
  pool: Pool,
  { quotas, panel, pool: volunteers }: Instance,
  { alternates, loss, seed, testScenarios = defaultScenarios(alternates.length) }: ScoreRequest,
  { cancel, onProgress }: JobControl = {},
): Promise<{ score: Score; without: Score }> {
  const sets = [alternates.toSorted((a, b) => a - b).map((member) => volunteers[member].profile), []];
  let finished = 0;
  onProgress?.({ stage: 'scoring', fraction: 0 });
  const batches = await Promise.all(
    Array.from({ length: BATCHES }, async (_, batch) => {
      const count = Math.floor((testScenarios + batch) / BATCHES);
      const tallies = await pool.run('tallyFresh', { quotas, panel, sets, seed, batch, count }, { signal: cancel });
      onProgress?.({ stage: 'scoring', fraction: ++finished / BATCHES });
      return tallies;
    }),
  );
  const scoreAt = (set: number): Score =>
    scoreOf(
      batches.map((tallies) => tallies[set]),
      loss,
    );
  return { score: scoreAt(0), without: scoreAt(1) };
}
