import { LIMITS } from '../../src-shared/limits.ts';
import { error, Refusal, warning } from '../../src-shared/problems/problem.ts';
import { EXACT_DEFAULTS } from '../../src-shared/run.ts';
import type { Proof, RunSettings } from '../../src-shared/run.ts';
import { classesOf, drawMembers, mostAlternates } from '../engine/classes.ts';
import type { Instance } from '../engine/instance.ts';
import { seededRandom } from '../engine/random.ts';
import type { Choice, JobControl } from './jobs.ts';
import type { Report } from './messages.ts';
import type { Pool } from './pool.ts';
import { scoreAlternates } from './score.ts';

export async function chooseAlternates(
  pool: Pool,
  instance: Instance,
  settings: RunSettings,
  control: JobControl = {},
): Promise<Choice> {
  const { seed, method, loss } = settings;
  const classes = classesOf(instance);
  const budget = Math.min(settings.budget, mostAlternates(classes));
  if (budget > LIMITS.alternates)
    throw new Refusal(
      error('over-limit', `Understudy chooses at most ${LIMITS.alternates} alternates. Ask for fewer.`),
    );
  const search = { quotas: instance.quotas, panel: instance.panel, classes, seed };
  const scenarios = settings.scenarios ?? (method === 'exact' ? EXACT_DEFAULTS.scenarios : 2_000);
  const signal = AbortSignal.any([control.cancel, control.stop].filter((given) => given !== undefined));
  let set = await pool.run('greedy', { ...search, budget }, { signal: control.cancel });
  let proof: Proof | null = null;
  try {
    const onReport = (report: Report): void => {
      set = [...(report.set ?? set)];
      control.onProgress?.({ stage: 'searching', fraction: report.fraction });
    };
    if (method !== 'greedy' && budget > 0)
      set = await pool.run('search', { ...search, start: set, scenarios }, { signal, onReport });
    if (method === 'exact') {
      control.onProgress?.({ stage: 'proving', fraction: 0 });
      const seconds = settings.timeLimit ?? EXACT_DEFAULTS.timeLimit;
      const { sampleLoss, bound, ...found } = await pool.run(
        'prove',
        { ...search, start: set, scenarios, measure: loss, seconds },
        { signal },
      );
      set = found.set;
      proof = { sampleLoss, bound, proven: sampleLoss - bound <= 1e-4 * sampleLoss };
    }
  } catch (thrown) {
    if (!control.stop?.aborted) throw thrown;
  }
  const alternates = drawMembers(classes, set, seededRandom(seed, 'members'));
  const scores = await scoreAlternates(pool, instance, { ...settings, alternates }, control);
  const problems =
    budget < settings.budget
      ? [
          warning(
            'fewer-alternates',
            `Only ${budget} people in the pool can be alternates, so all of them were chosen.`,
          ),
        ]
      : [];
  return {
    ...scores,
    alternates,
    scenarios,
    chosenBy: 'linear',
    interrupted: control.stop?.aborted ? 'stopped' : null,
    proof,
    problems,
  };
}
