import { t } from '../../../src-shared/language/translator.ts';
import type { AssemblyView } from '../../../src-shared/views.ts';
import { percent } from '../../wording.ts';

/** A request that names no spread has none, so the screens name the assembly's in each. */
export function spreadAsked({ rateSpread }: AssemblyView): number | undefined {
  return rateSpread || undefined;
}

/** What the spread means, by an example. */
export function spreadSentence(spread: number = 0): string {
  return spread === 0
    ? t('The overall dropout rate is taken as known.')
    : t(
        'Some assemblies lose far more people than others. Of those that expect to lose 10%, Understudy assumes that most really have a rate between {low} and {high}. Every forecast already allows for this.',
        {
          low: percent(Math.max(0, 0.1 * (1 - spread))),
          high: percent(0.1 * (1 + spread)),
        },
      );
}
