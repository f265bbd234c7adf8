// The figures of a set that a chart can show, in plain words.
import { shortAtMost } from '../../../src-shared/analyses.ts';
import type { Contender, Fee, Prospect } from '../../../src-shared/analyses.ts';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { t } from '../../../src-shared/language/translator.ts';
import type { Estimate, Score } from '../../../src-shared/run.ts';
import type { Measure } from '../../../src-shared/settings.ts';
import { SERIES } from '../../charts/series.ts';
import type { SeriesStyle } from '../../charts/series.ts';
import { decimals, number, percent, precise, tenths } from '../../wording.ts';
import { heldOutOf } from '../alternates/headline.ts';

export interface Figure {
  name: Message;
  axis: Message;
  explanation: Message;
  /** `quotas` is how many there are. */
  format: (value: number, quotas?: number) => string;
  /** The mean, its standard error and, where it says anything, the range that holds eight times in ten. */
  of: (prospect: Prospect, scenarios?: number) => { mean: number; standardError: number; low?: number; high?: number };
}

const UNKNOWN = { mean: NaN, standardError: NaN };

function measured(measure: Measure, words: Omit<Figure, 'of' | 'format'>): Figure {
  return { ...words, format: precise, of: ({ measures }) => measures[measure] ?? UNKNOWN };
}

/** Of the seats short. The quotas that hold vary about as much. */
function errorOf(
  { shortfall, seatsShort }: Pick<Score, 'shortfall' | 'seatsShort'>,
  scenarios: number = Infinity,
): number {
  return Math.sqrt(
    (shortfall ?? []).reduce((sum, share, seats) => sum + share * (seats - seatsShort) ** 2, 0) / scenarios,
  );
}

export type FigureName = Measure | 'short' | 'met';

export const FIGURES: Record<FigureName, Figure> = {
  met: {
    name: msg('Quotas that hold'),
    axis: msg('Quotas that hold'),
    explanation: msg('A quota holds if its group has neither too few seats nor too many. More is better.'),
    format: (quotasMet, quotas = Infinity) => heldOutOf(quotas, { quotasMet }),
    of: (one, scenarios) => ({ mean: one.quotasMet, standardError: errorOf(one, scenarios) }),
  },
  short: {
    name: msg('Seats short'),
    axis: msg('Seats short, summed over all groups'),
    explanation: msg(
      'Seats below the minimum, summed over all groups. One empty seat can count several times, such as under both gender and age. Less is better.',
    ),
    format: tenths,
    of: (one, scenarios) => ({
      mean: one.seatsShort,
      standardError: errorOf(one, scenarios),
      low: shortAtMost(one, 0.1),
      high: shortAtMost(one, 0.9),
    }),
  },
  linear: measured('linear', {
    name: msg('Distance from the quotas'),
    axis: msg('Distance from the quotas (linear loss)'),
    explanation: msg(
      'Each seat outside a quota counts as a share of its group: one seat too few is 0.5 in a group of 2, and 0.05 in a group of 20. At 0, every quota holds. Understudy chooses by this.',
    ),
  }),
  binary: {
    name: msg('Any quota missed'),
    axis: msg('Chance that any quota is missed (binary loss)'),
    explanation: msg('A near miss counts as much as a wide one. Less is better.'),
    format: percent,
    of: ({ measures: { binary: { mean, standardError } = UNKNOWN } }) => ({ mean, standardError }),
  },
  below: measured('below', {
    name: msg('Distance below the quotas'),
    axis: msg('Distance below the quotas'),
    explanation: msg(
      'Seats below each minimum, divided by the group’s maximum and summed. Too many does not count. Less is better.',
    ),
  }),
  max: measured('max', {
    name: msg('Worst quota, in seats'),
    axis: msg('Seats outside the worst quota'),
    explanation: msg('The most seats by which any one quota is missed. Less is better.'),
  }),
  'max-relative': measured('max-relative', {
    name: msg('Worst quota, for its size'),
    axis: msg('Worst miss, as a share of its quota'),
    explanation: msg('The most by which any one quota is missed, divided by that group’s maximum. Less is better.'),
  }),
  unrepresented: measured('unrepresented', {
    name: msg('Groups with nobody'),
    axis: msg('Groups with nobody'),
    explanation: msg('Groups that should have a seat and have none. Less is better.'),
  }),
};

/** Two figures that lie within two standard errors of their difference: another sample could turn them round. */
export function isWithinNoise(one: Estimate, other: Estimate): boolean {
  return Math.abs(one.mean - other.mean) <= 2 * Math.hypot(one.standardError, other.standardError) + 1e-9;
}

export function tiesOnQuotas(one: Score, other: Score): boolean {
  const estimate = (score: Score): Estimate => ({
    mean: score.quotasMet,
    standardError: errorOf(score, score.scenarios),
  });
  return isWithinNoise(estimate(one), estimate(other));
}

export function isTie({ of }: Figure, one: Prospect, other: Prospect, scenarios: number): boolean {
  return isWithinNoise(of(one, scenarios), of(other, scenarios));
}

export const SPREAD = msg('Eight times in ten');

export const CONTENDER_WORDS: Record<
  Exclude<Contender, 'exact'>,
  { name: Message; how: Message; style: SeriesStyle }
> = {
  auto: {
    name: msg(/* The name of the app: leave it */ 'Understudy'),
    how: msg('<b>Understudy</b> comes as close to the quotas as it can, using each panelist’s risk.'),
    style: SERIES[0],
  },
  binary: {
    name: msg('Binary loss'),
    how: msg(
      '<b>Binary loss</b> aims to meet every quota at once and, where that is rarely possible, chooses as Understudy does.',
    ),
    style: SERIES[4],
  },
  'equal-odds': {
    name: msg('Equal odds'),
    how: msg('<b>Equal odds</b> searches as Understudy does, but as if everyone had the same risk.'),
    style: SERIES[2],
  },
  greedy: {
    name: msg('Greedy'),
    how: msg('<b>Greedy</b> takes the closest match for each of the riskiest panelists.'),
    style: SERIES[3],
  },
  quota: {
    name: msg('Quota-Based'),
    how: msg('<b>Quota-Based</b> takes a small copy of the panel, as some organisers do.'),
    style: SERIES[1],
  },
};

export function spreadWords(figure: Figure, prospect: Prospect): string {
  const bounds = figure.of(prospect);
  if (bounds.low === undefined || bounds.high === undefined) return '';
  const [low, high] = [bounds.low, bounds.high].map((value) =>
    Number.isInteger(value) ? number(value) : figure.format(value),
  );
  return low === high ? low : t(/* A range of numbers */ '{low} to {high}', { low, high });
}

/** A sign goes where the language has it, and letters such as “EUR” after the figure. */
export function cost(alternates: number, { amount, currency }: Fee): string {
  const sum = decimals(alternates * amount, Number.isInteger(amount) ? 0 : 2);
  if (currency === '' || /\p{L}$/u.test(currency)) return `${sum}\u00a0${currency}`.trimEnd();
  return t(/* An amount of money, as in €150 */ '{currency}{sum}', { currency, sum });
}
