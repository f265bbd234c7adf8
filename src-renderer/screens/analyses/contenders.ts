import { USUAL_CONTENDERS } from '../../../src-shared/analyses.ts';
import type { Comparison, Prospect } from '../../../src-shared/analyses.ts';
import { say, t } from '../../../src-shared/language/translator.ts';
import type { Replay } from '../../../src-shared/routes/analyses.ts';
import { MEASURES } from '../../../src-shared/settings.ts';
import { SERIES } from '../../charts/series.ts';
import type { SeriesStyle } from '../../charts/series.ts';
import { CONTENDER_WORDS } from './figures.ts';
import type { FigureName } from './figures.ts';

export const COMPARED_FIGURES: FigureName[] = ['met', 'short', ...MEASURES];

export interface Contender {
  name: string;
  style: SeriesStyle;
  /** Fewest alternates first. */
  sets: Prospect[];
}

/** Each method that has been scored so far, and the organiser's own list. With a budget, the methods' sets at it only. */
export function contendersIn(comparison: Comparison | Replay, budget?: number): Contender[] {
  const { entries, own } = comparison;
  const methods = USUAL_CONTENDERS.map((method) => {
    const sets = entries.filter((entry) => entry.method === method && entry.budget === (budget ?? entry.budget));
    const { name, style } = CONTENDER_WORDS[method];
    return { name: say(name), style, sets: sets.sort((a, b) => a.budget - b.budget) };
  });
  const size = own?.size ?? 0;
  const name =
    'dropped' in comparison
      ? t('Its own list of {size, number}', { size })
      : t('Your own list of {size, number}', { size });
  return [...methods, { name, style: SERIES[5], sets: own ? [own] : [] }].filter(({ sets }) => sets.length > 0);
}
