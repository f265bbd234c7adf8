// How near the best a choice is: the multiple replications procedure of Mak, Morton and Wood (1999).
import { msg } from '../../src-shared/language/message.ts';
import type { Message } from '../../src-shared/language/message.ts';
import { warning } from '../../src-shared/problems/problem.ts';
import type { Certified } from '../../src-shared/routes/alternates.ts';
import type { Progress, RunResult } from '../../src-shared/run.ts';
import { USUAL } from '../../src-shared/settings.ts';
import type { RunSettings } from '../../src-shared/settings.ts';
import type { Instance } from '../engine/instance.ts';
import { problemForRun } from '../engine/problem-for-run.ts';
import { randomIndex, seededRandom } from '../engine/random.ts';
import { estimateOf } from '../engine/statistics.ts';
import { Workers } from '../workers/workers.ts';
import type { Control } from './control.ts';
import { defaultTestScenarios, scoreAlternates } from './score.ts';

const BATCHES = 8;
/** The 5% of doubt is shared out: 4% for the gap (Student's t, with BATCHES − 1 degrees of freedom), 1% for the loss. */
const ERRORS = { gap: 2.046, loss: 2.327 };

function whyNone({ plan = 'alternates', loss }: RunSettings, alternates: number): Message | null {
  if (plan !== 'alternates')
    return msg('There is no certificate for a plan that seats people, only for alternates to a given panel.');
  if (loss !== 'linear')
    return msg('There is no certificate for the chance of meeting every quota, only for the linear loss.');
  return alternates === 0 ? msg('There is no certificate, since nobody was chosen.') : null;
}

/** It holds for any set, however that was chosen, and under the real risks. `alternates` are indexes into the pool. */
export async function certify(
  workers: Workers,
  instance: Instance,
  settings: RunSettings,
  { alternates, score, without }: Pick<RunResult, 'score' | 'without'> & { alternates: readonly number[] },
  { cancel, onProgress }: Control<Progress> = {},
): Promise<Certified> {
  const reason = whyNone(settings, alternates.length);
  if (reason) return { certificate: null, problems: [warning('no-certificate', reason)] };
  const { seed } = settings;
  const { problem } = problemForRun(instance, { ...USUAL, method: 'exact', budget: alternates.length, seed });
  const set = alternates.map((member) => problem.classes.findIndex(({ members }) => members.includes(member)));
  // Small batches flatter the best set of each, and so loosen the bound. Many alternates make up for that.
  const size = Math.max(100, Math.round(0.06 * defaultTestScenarios(instance, set.length)));
  let finished = 0;
  onProgress?.({ stage: 'certifying', fraction: 0 });
  const gaps = Array.from({ length: BATCHES }, async (_, batch) => {
    const sample = { size, independent: true, seed: randomIndex(2 ** 32, seededRandom(seed, 'certificate', batch)) };
    const gap = await workers.run('gapOn', { problem: { ...problem, sample }, set }, { signal: cancel });
    onProgress?.({ stage: 'certifying', fraction: ++finished / BATCHES });
    return gap;
  });
  const gap = estimateOf(await Promise.all(gaps));
  // A handful of scenarios gives no standard error to rely on.
  const isEnough = score.scenarios >= defaultTestScenarios(instance, alternates.length);
  const { loss } = isEnough
    ? score
    : (await scoreAlternates(workers, instance, { alternates, loss: 'linear', seed }, { cancel })).score;
  const lowest = loss.mean - ERRORS.loss * loss.standardError - gap.mean - ERRORS.gap * gap.standardError;
  const bound = Math.max(0, Math.min(lowest, score.loss.mean));
  const [gained, possible] = [score.loss.mean, bound].map((left) => without.loss.mean - left);
  return { certificate: { bound, share: possible > 0 ? gained / possible : 1 }, problems: [] };
}
