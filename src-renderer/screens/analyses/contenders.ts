import { USUAL_CONTENDERS } from '../../../src-shared/analyses.ts';
import type { Comparison, Prospect } from '../../../src-shared/analyses.ts';
import type { Replay } from '../../../src-shared/routes/analyses.ts';
import { MEASURES } from '../../../src-shared/settings.ts';
import type { SeriesStyle } from '../../charts/series.ts';
import { CONTENDER_WORDS } from './figures.ts';
import type { FigureName } from './figures.ts';

export const COMPARED_FIGURES: FigureName[] = [...MEASURES, 'short', 'met'];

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
    return { ...CONTENDER_WORDS[method], sets: sets.sort((a, b) => a.budget - b.budget) };
  });
  const name = 'dropped' in comparison ? 'Its own list' : CONTENDER_WORDS.own.name;
  const list = own && { ...CONTENDER_WORDS.own, name: `${name} of ${own.size}`, sets: [own] };
  return [...methods, ...(list ? [list] : [])].filter(({ sets }) => sets.length > 0);
}
