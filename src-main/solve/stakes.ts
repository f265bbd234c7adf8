import type { Progress } from '../../src-shared/run.ts';
import type { Instance } from '../engine/instance.ts';
import type { FreshBatch } from '../engine/scenarios.ts';
import { added } from '../engine/score.ts';
import type { StakeSums } from '../engine/stakes.ts';
import { Workers } from '../workers/workers.ts';
import type { Control } from './control.ts';
import { defaultTestScenarios, inBatches, ticketed } from './score.ts';
import type { ScoreRequest } from './score.ts';

/** How far the loss would fall if one panelist were sure to come. */
export interface Stake {
  stake: number;
  /** Their groups that would be short less often, the one that gains most first. */
  groups: number[];
}

/** A group that gains less than this share of what the first one does is not worth naming. */
const MINOR = 0.25;
const REPLACEMENTS = 80_000;
/** With more alternates than this, each replacement takes longer, and there are fewer. */
const MANY_ALTERNATES = 60;

/** Each panelist's, all on the same scenarios: given as many, those that a score is on. */
export async function findStakes(
  workers: Workers,
  instance: Instance,
  { alternates, loss: measure, seed, testScenarios = stakeScenarios(instance, alternates.length) }: ScoreRequest,
  { cancel, onProgress }: Control<Progress> = {},
): Promise<{ scenarios: number; loss: number; stakes: Stake[] }> {
  const set = ticketed(instance, alternates);
  const sumUp = (batch: FreshBatch): Promise<StakeSums> =>
    workers.run('stakesIn', { ...batch, set, measure }, { signal: cancel });
  const batches = await inBatches(instance, { seed, testScenarios }, sumUp, onProgress);
  const stakes = instance.panel.map(({ profile }, panelist) => {
    const [fall, ...gains] = added(batches.map(({ falls }) => falls[panelist]));
    const named = [...gains.keys()].filter((feature) => gains[feature] > Math.max(1e-9, MINOR * Math.max(...gains)));
    return {
      stake: fall / testScenarios,
      groups: named.sort((a, b) => gains[b] - gains[a]).map((feature) => profile[feature]),
    };
  });
  return { scenarios: testScenarios, loss: batches.reduce((sum, { loss }) => sum + loss, 0) / testScenarios, stakes };
}

/** Each dropout costs one more replacement, so a large panel gets fewer scenarios than its loss does. */
function stakeScenarios(instance: Instance, alternates: number): number {
  const replacements = instance.panel.reduce((sum, { probability }) => sum + probability, 1);
  const affordable = REPLACEMENTS / Math.max(1, alternates / MANY_ALTERNATES);
  return Math.min(defaultTestScenarios(instance, alternates), 100 * Math.ceil(affordable / replacements / 100));
}
