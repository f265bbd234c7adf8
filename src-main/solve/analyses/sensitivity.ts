import type { Sensitivity } from '../../../src-shared/analyses.ts';
import type { StudyProgress } from '../../../src-shared/routes/core.ts';
import type { Estimate } from '../../../src-shared/run.ts';
import type { RunSettings } from '../../../src-shared/settings.ts';
import { classesOf, drawMembers, mostAlternates } from '../../engine/classes.ts';
import type { Instance } from '../../engine/instance.ts';
import { problemForRun } from '../../engine/problem-for-run.ts';
import { randomIndex, seededRandom } from '../../engine/random.ts';
import type { Random } from '../../engine/random.ts';
import { estimateOf } from '../../engine/statistics.ts';
import type { Workers } from '../../workers/workers.ts';
import { firstSet } from '../choosing/first-set.ts';
import { chooseBySearch } from '../choosing/methods.ts';
import type { Control } from '../control.ts';
import { DEFAULT_METHOD, judge, studyScenarios } from './judge.ts';
import type { StudySettings } from './judge.ts';

const ERRORS = [0, 0.05, 0.1, 0.2, 0.4, 0.6];
/** There are dozens of searches, so each gets this share of the usual work, on at most this many scenarios. */
const BRIEF = { share: 0.08, scenarios: 1024 };

export interface SensitivityRequest extends StudySettings {
  budget: number;
  repeats: number;
}

/** Each panelist's risk is drawn evenly from all those within `error` of the true one (Assos et al., section 5.3). */
export function misjudged(instance: Instance, error: number, random: Random): Instance {
  const panel = instance.panel.map((panelist) => {
    const [low, high] = [Math.max(0, panelist.probability - error), Math.min(1, panelist.probability + error)];
    return panelist.gone ? panelist : { ...panelist, probability: low + (high - low) * random() };
  });
  return { ...instance, panel };
}

async function chooseBriefly(
  workers: Workers,
  instance: Instance,
  settings: RunSettings,
  cancel: AbortSignal = new AbortController().signal,
): Promise<number[]> {
  const forRun = problemForRun(instance, settings);
  const { classes, sample } = forRun.problem;
  const problem = { ...forRun.problem, sample: { ...sample, size: Math.min(sample.size, BRIEF.scenarios) } };
  const start = await firstSet(workers, forRun, settings, cancel);
  const run = { workers, halt: cancel, cancel, onProgress() {}, problem, start, effort: settings.effort };
  const set = settings.method === 'auto' ? (await chooseBySearch({ ...run, share: BRIEF.share })).set : start;
  const inOrder = set.toSorted((a, b) => a - b);
  return drawMembers(classes, inOrder, seededRandom(settings.seed, 'members'));
}

/** Chooses on wrong risks and scores on the true ones, again and again (Assos et al., Figure 5). */
export async function sensitivity(
  workers: Workers,
  instance: Instance,
  { budget, repeats, ...settings }: SensitivityRequest,
  { cancel, onProgress }: Control<StudyProgress<Sensitivity>> = {},
): Promise<Sensitivity> {
  const { seed, testScenarios = studyScenarios(instance, budget) / 4 } = settings;
  const score = judge(workers, instance, { seed, testScenarios }, cancel);
  const lossOf = async (set: number[]): Promise<number> => (await score(set)).prospect.measures.linear.mean;
  const size = Math.min(budget, mostAlternates(classesOf(instance)));
  const steps = repeats * (ERRORS.length + 1);
  let searches = 0;
  let soFar: Sensitivity | undefined;

  async function repeated(way: Partial<RunSettings>, error: number): Promise<Estimate> {
    const losses = Array.from({ length: repeats }, async (_, repeat) => {
      // One repeat errs in the same directions at every level, and for every method.
      const random = seededRandom(seed, 'misjudged', repeat);
      const asked = { ...settings, ...DEFAULT_METHOD, ...way, budget, seed: randomIndex(2 ** 32, random) };
      const loss = await lossOf(await chooseBriefly(workers, misjudged(instance, error, random), asked, cancel));
      if (asked.method === 'auto') searches++;
      onProgress?.({ fraction: searches / steps, soFar });
      return loss;
    });
    return estimateOf(await Promise.all(losses));
  }

  const blind = {
    none: await lossOf([]),
    quota: await repeated({ method: 'quota' }, 0),
    equalOdds: await repeated({ equalOdds: true }, 0),
  };
  let found: Sensitivity = { seed, scenarios: testScenarios, repeats, size, levels: [], blind };
  for (const error of ERRORS) {
    const level = { error, greedy: await repeated({ method: 'greedy' }, error), auto: await repeated({}, error) };
    soFar = found = { ...found, levels: [...found.levels, level] };
  }
  return found;
}
