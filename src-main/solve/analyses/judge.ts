import type { Prospect } from '../../../src-shared/analyses.ts';
import type { Score } from '../../../src-shared/run.ts';
import type { Measure, RunSettings } from '../../../src-shared/settings.ts';
import type { Instance } from '../../engine/instance.ts';
import { scoreOf } from '../../engine/score.ts';
import type { Workers } from '../../workers/workers.ts';
import { defaultTestScenarios, tallySets } from '../score.ts';

/** What every choice within one study shares. */
export type StudySettings = Pick<
  RunSettings,
  'seed' | 'effort' | 'scenarios' | 'testScenarios' | 'timeLimit' | 'alternateRate'
>;

export const DEFAULT_METHOD = { method: 'auto', loss: 'linear' } as const;

/** A study scores many sets, and on the same scenarios their differences are far surer than any one of their losses. */
export function studyScenarios(instance: Instance, largestBudget: number): number {
  return Math.max(500, 0.4 * defaultTestScenarios(instance, largestBudget));
}

export type Judge = (set: readonly number[]) => Promise<{ prospect: Prospect; groups: Score['groups'] }>;

/** Scores sets exactly, all on the same fresh scenarios, and none of them twice. */
export function judge(
  workers: Workers,
  instance: Instance,
  { seed, testScenarios, measures = [] }: { seed: number; testScenarios: number; measures?: readonly Measure[] },
  cancel?: AbortSignal,
): Judge {
  const known = new Map<string, ReturnType<Judge>>();

  async function score(set: readonly number[]): ReturnType<Judge> {
    const [tally] = await tallySets(workers, instance, { sets: [set], measures, seed, testScenarios }, { cancel });
    const { quotasMet, seatsShort, shortfall, groups, ...linear } = scoreOf(tally, 'linear');
    const byMeasure: Prospect['measures'] = { linear: { ...linear.loss, ...linear.spread } };
    for (const measure of measures) {
      const { loss, spread } = scoreOf(tally, measure);
      byMeasure[measure] = { ...loss, ...spread };
    }
    return { prospect: { size: set.length, quotasMet, seatsShort, shortfall, measures: byMeasure }, groups };
  }

  return (set) => {
    const key = set.toSorted((a, b) => a - b).join();
    const found = known.get(key) ?? score(set);
    known.set(key, found);
    return found;
  };
}
