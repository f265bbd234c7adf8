import { reaches, shareWithin } from '../../../src-shared/analyses.ts';
import type { Aim, AimAnswer, Comparison, Prospect } from '../../../src-shared/analyses.ts';
import type { StudyProgress } from '../../../src-shared/routes/core.ts';
import type { Instance } from '../../engine/instance.ts';
import type { Workers } from '../../workers/workers.ts';
import { largestBudget, wholePool } from '../choosing/budgets.ts';
import { choosePeople } from '../choosing/choose.ts';
import type { Control } from '../control.ts';
import { defaultTestScenarios } from '../score.ts';
import { DEFAULT_METHOD, judge, studyScenarios } from './judge.ts';
import type { StudySettings } from './judge.ts';

export interface AimRequest extends StudySettings {
  aim: Aim;
  /** A curve of the same instance, which saves work. */
  curve?: { entries: Prospect[]; wholePool: Comparison['wholePool'] };
}

/**
 * A number up to `most` that passes while the one below does not, or null if not even `most` does. It steps away from
 * the guess, twice as far each time, and then halves the gap.
 */
export async function leastPassing(
  passes: (count: number) => Promise<boolean>,
  guess: number,
  most: number,
): Promise<number | null> {
  let [failing, passing] = [-1, most + 1];
  for (let [count, step] = [Math.min(guess, most), 1]; passing - failing > 1; step *= 2) {
    if (await passes(count)) passing = count;
    else failing = count;
    if (failing < 0) count = Math.max(0, passing - step);
    else count = passing > most ? Math.min(most, failing + step) : Math.floor((failing + passing) / 2);
  }
  return passing > most ? null : passing;
}

/** Where the curve's line crosses the aim. */
function crossing(points: readonly Prospect[], aim: Aim): number {
  const first = points.findIndex((point) => reaches(point, aim));
  if (first <= 0) return points.at(first)?.size ?? 0;
  const [before, after] = [points[first - 1], points[first]];
  const [from, to] = [before, after].map((point) => shareWithin(point, aim.seatsShort));
  return Math.ceil(before.size + ((after.size - before.size) * (aim.share - from)) / (to - from));
}

/** Each budget that is tried gets a whole run, so that choosing at the answer with the same seed does reach the aim. */
export async function findBudget(
  workers: Workers,
  instance: Instance,
  { aim, curve, ...settings }: AimRequest,
  { cancel, onProgress }: Control<StudyProgress<AimAnswer>> = {},
): Promise<AimAnswer> {
  const score = async (set: number[], usual: number): Promise<Prospect> => {
    const scoring = { seed: settings.seed, testScenarios: settings.testScenarios ?? usual };
    return (await judge(workers, instance, scoring, cancel)(set)).prospect;
  };
  const floor = curve?.wholePool ?? (await score(wholePool(instance), studyScenarios(instance, instance.panel.length)));
  if (!reaches(floor, aim)) return { reached: false, best: floor, fewer: null };

  const tried: Prospect[] = [];
  let runs = 0;
  async function passes(budget: number): Promise<boolean> {
    const { alternates } = await choosePeople(
      workers,
      instance,
      { ...settings, ...DEFAULT_METHOD, budget },
      { cancel },
    );
    tried[budget] = await score(alternates, defaultTestScenarios(instance, budget));
    onProgress?.({ fraction: 1 - 0.6 ** ++runs });
    return reaches(tried[budget], aim);
  }
  const most = largestBudget(instance);
  const budget = await leastPassing(passes, crossing(curve?.entries ?? [], aim), most);
  if (budget === null) return { reached: false, best: tried[most], fewer: null };
  return { reached: true, best: tried[budget], fewer: tried[budget - 1] ?? null };
}
