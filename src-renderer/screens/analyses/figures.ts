// The figures of a set that a chart can show, in plain words.
import { shortAtMost } from '../../../src-shared/analyses.ts';
import type { Contender, Fee, Prospect } from '../../../src-shared/analyses.ts';
import type { Measure } from '../../../src-shared/settings.ts';
import type { LegendMark } from '../../charts/legend.ts';
import { SERIES } from '../../charts/series.ts';
import type { SeriesStyle } from '../../charts/series.ts';
import { number, percent, precise, tenths } from '../../wording.ts';

export interface Figure {
  name: string;
  axis: string;
  explanation: string;
  format: (value: number) => string;
  /** The mean and, where it says anything, the range that holds eight times in ten. */
  of: (prospect: Prospect) => { mean: number; low?: number; high?: number };
}

function measured(measure: Measure, words: Omit<Figure, 'of' | 'format'>): Figure {
  return { ...words, format: precise, of: ({ measures }) => measures[measure] ?? { mean: NaN } };
}

export type FigureName = Measure | 'short' | 'met';

export const FIGURES: Record<FigureName, Figure> = {
  short: {
    name: 'Seats short',
    axis: 'Seats short, all groups',
    explanation: 'Seats below the minimum, summed over all groups. One missing person can count once for each feature.',
    format: tenths,
    of: (one) => ({ mean: one.seatsShort, low: shortAtMost(one, 0.1), high: shortAtMost(one, 0.9) }),
  },
  met: {
    name: 'Quotas met',
    axis: 'Quotas met',
    explanation: 'The groups whose seats lie within their quota. More is better.',
    format: tenths,
    of: ({ quotasMet }) => ({ mean: quotasMet }),
  },
  linear: measured('linear', {
    name: 'Distance from the quotas',
    axis: 'Distance from the quotas (linear loss)',
    explanation: 'Every seat outside a quota counts, and more so in a small group. Understudy chooses by this.',
  }),
  binary: {
    name: 'Any quota missed',
    axis: 'Chance that any quota is missed (binary loss)',
    explanation: 'A near miss counts as much as a wide one.',
    format: percent,
    of: ({ measures }) => ({ mean: measures.binary?.mean ?? NaN }),
  },
  below: measured('below', {
    name: 'Distance below the quotas',
    axis: 'Distance below the quotas',
    explanation: 'Seats below each minimum, divided by the group’s maximum and summed. Too many does not count.',
  }),
  max: measured('max', {
    name: 'Worst quota, in seats',
    axis: 'Seats outside the worst quota',
    explanation: 'The most seats by which any one quota is missed.',
  }),
  'max-relative': measured('max-relative', {
    name: 'Worst quota, for its size',
    axis: 'Worst miss, as a share of its quota',
    explanation: 'The most by which any one quota is missed, divided by that group’s maximum.',
  }),
  unrepresented: measured('unrepresented', {
    name: 'Groups with nobody',
    axis: 'Groups with nobody',
    explanation: 'Groups that should have a seat and have none.',
  }),
};

export const SPREAD: [LegendMark, string] = ['band', 'Eight times in ten'];

export const CONTENDER_WORDS: Record<
  Exclude<Contender, 'exact'> | 'own',
  { name: string; how: string; style: SeriesStyle }
> = {
  auto: {
    name: 'Understudy',
    how: 'comes as close to the quotas as it can, using each panelist’s risk',
    style: SERIES[0],
  },
  binary: {
    name: 'Binary loss',
    how: 'aims to meet every quota at once and, where that is rarely possible, chooses as Understudy does',
    style: SERIES[4],
  },
  'equal-odds': {
    name: 'Equal odds',
    how: 'searches as Understudy does, but as if everyone had the same risk',
    style: SERIES[2],
  },
  greedy: { name: 'Greedy', how: 'takes the closest match for each of the riskiest panelists', style: SERIES[3] },
  quota: { name: 'Quota-Based', how: 'takes a small copy of the panel, as some organisers do', style: SERIES[1] },
  own: { name: 'Your own list', how: 'is the people you named', style: SERIES[5] },
};

export function spreadWords(figure: Figure, prospect: Prospect): string {
  const { low, high } = figure.of(prospect);
  if (low === undefined || high === undefined) return '';
  const bound = (value: number): string => (Number.isInteger(value) ? number(value) : figure.format(value));
  return low === high ? bound(low) : `${bound(low)} to ${bound(high)}`;
}

/** A sign goes before the figure, and letters such as “EUR” after it. */
export function cost(alternates: number, { amount, currency }: Fee): string {
  const decimals = Number.isInteger(amount) ? 0 : 2;
  const sum = (alternates * amount).toLocaleString('en-GB', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return /\p{L}$/u.test(currency) ? `${sum}\u00a0${currency}` : currency + sum;
}
