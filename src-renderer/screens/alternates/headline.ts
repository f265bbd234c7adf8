import type { RunResult } from '../../../src-shared/run.ts';
import { counted, number, tenths } from '../../wording.ts';

/** The result in one sentence. */
export function headline({ alternates, groups, score, without }: RunResult): string {
  // Whole numbers read best, unless rounding would hide what the alternates gain.
  const hidden =
    Math.round(score.quotasMet) === Math.round(without.quotasMet) &&
    tenths(score.quotasMet) !== tenths(without.quotasMet);
  const figure = (met: number): string => (hidden ? tenths(met) : number(Math.round(met)));
  const expectation = `expect ${figure(score.quotasMet)} of your ${counted(groups.length, 'quota')} to be met`;
  if (alternates.length === 0) return `With no alternates, ${expectation}.`;
  const these = alternates.length === 1 ? 'this alternate' : `these ${number(alternates.length)} alternates`;
  return `With ${these}, ${expectation}; with none, ${figure(without.quotasMet)}.`;
}
