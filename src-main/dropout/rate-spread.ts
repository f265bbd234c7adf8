// How far the next assembly's dropout rate may lie from the one expected: see docs/dropout-risk.md.
import { USUAL_SPREAD } from '../../src-shared/assembly.ts';
import { USUAL_RATE, USUAL_RATE_WEIGHT } from './model.ts';
import type { Count } from './past-panelists.ts';

/** Before any history, the spread's logarithm is normal about that of the usual spread, with this deviation. */
const PRIOR_WIDTH = 0.4;
const SPREADS = 21;
const RATES = 160;
/** The log odds of the mean rates that are weighed. */
const ODDS = { from: -8, to: 4 };

export interface SpreadEstimate {
  /** Of assemblies about their true mean rate. */
  between: number;
  /** Of the next assembly about the history's estimate of that rate, which is uncertain too. */
  aboutEstimate: number;
}

/** At each index, how many of the numbers are above it. */
function exceeding(numbers: readonly number[]): number[] {
  return Array.from({ length: Math.max(...numbers) }, (_, index) => numbers.filter((one) => one > index).length);
}

/** The logarithm of Π start × (start + 1) × … over all the numbers, each with that many terms. */
function logRising(start: number, above: readonly number[]): number {
  return above.reduce((sum, times, index) => sum + times * Math.log(start + index), 0);
}

/** Each past assembly has a rate of its own, from a beta distribution; its mean and spread are weighed on a grid. */
export function estimateSpread(past: readonly Count[]): SpreadEstimate {
  if (past.length === 0) return { between: USUAL_SPREAD, aboutEstimate: USUAL_SPREAD };
  const left = exceeding(past.map(({ dropped }) => dropped));
  const stayed = exceeding(past.map(({ panelists, dropped }) => panelists - dropped));
  const all = exceeding(past.map(({ panelists }) => panelists));
  const cells: { rate: number; spread: number; logWeight: number }[] = [];
  for (let row = 0; row < SPREADS; row++) {
    const deviations = 8 * (row / (SPREADS - 1) - 0.5);
    const spread = USUAL_SPREAD * Math.exp(PRIOR_WIDTH * deviations);
    for (let column = 0; column < RATES; column++) {
      const rate = 1 / (1 + Math.exp(-ODDS.from - ((ODDS.to - ODDS.from) * column) / RATES));
      const strength = (1 - rate) / (rate * spread * spread) - 1;
      if (strength <= 0) continue;
      const fit =
        logRising(rate * strength, left) + logRising((1 - rate) * strength, stayed) - logRising(strength, all);
      const prior = USUAL_RATE_WEIGHT * (USUAL_RATE * Math.log(rate) + (1 - USUAL_RATE) * Math.log(1 - rate));
      cells.push({ rate, spread, logWeight: fit + prior - (deviations * deviations) / 2 });
    }
  }
  const peak = Math.max(...cells.map(({ logWeight }) => logWeight));
  const total = (of: (rate: number, spread: number) => number): number =>
    cells.reduce((sum, { rate, spread, logWeight }) => sum + Math.exp(logWeight - peak) * of(rate, spread), 0);
  const weight = total(() => 1);
  const meanSquare = total((rate, spread) => rate * rate * (1 + spread * spread)) / weight;
  const rounded = (spread: number): number => Math.round(100 * spread) / 100;
  return {
    between: rounded(Math.exp(total((_, spread) => Math.log(spread)) / weight)),
    aboutEstimate: rounded(Math.sqrt(meanSquare / (total((rate) => rate) / weight) ** 2 - 1)),
  };
}
