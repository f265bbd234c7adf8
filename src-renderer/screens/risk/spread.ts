import { t } from '../../../src-shared/language/translator.ts';
import type { AssemblyView } from '../../../src-shared/views.ts';
import { wholePercent } from '../../wording.ts';

/** A request that names no spread has none, so the screens name the assembly's in each. */
export function spreadAsked({ rateSpread }: AssemblyView): number | undefined {
  return rateSpread || undefined;
}

export function spreadSentence(spread: number = 0): string {
  return spread === 0
    ? t('The overall dropout rate is taken as known.')
    : t('The overall dropout rate is taken to vary from one assembly to another, typically by {spread} of itself.', {
        spread: wholePercent(spread),
      });
}
