import type { RunResult } from '../../../src-shared/run.ts';
import { counted } from '../../../src-shared/wording.ts';
import { number, tenths } from '../../wording.ts';

/** The result in one sentence. */
export function headline({ alternates, extras, panel, groups, score, without }: RunResult): string {
  // Whole numbers read best, unless rounding would hide what the alternates gain, or promise every quota.
  const hidden =
    Math.round(score.quotasMet) === Math.round(without.quotasMet) &&
    tenths(score.quotasMet) !== tenths(without.quotasMet);
  const promised = Math.round(score.quotasMet) === groups.length && tenths(score.quotasMet) !== tenths(groups.length);
  const figure = (met: number): string => (hidden || promised ? tenths(met) : number(Math.round(met)));
  const expectation = `expect ${figure(score.quotasMet)} of your ${counted(groups.length, 'quota')} to be met`;
  const [count, one] = extras ? [extras.length, 'extra panelist'] : [alternates.length, 'alternate'];
  if (panel) {
    const whole = `With this panel of ${number(panel.length)}`;
    return count === 0
      ? `${whole}, ${expectation}.`
      : `${whole} and ${counted(count, one)}, ${expectation}; with the panel alone, ${figure(without.quotasMet)}.`;
  }
  if (count === 0) return `With no ${one}s, ${expectation}.`;
  const these = count === 1 ? `this ${one}` : `these ${counted(count, one)}`;
  return `With ${these}, ${expectation}; with none, ${figure(without.quotasMet)}.`;
}
