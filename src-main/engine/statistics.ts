import type { Estimate, Spread } from '../../src-shared/run.ts';

/** The share of scenarios that counts as bad luck. */
export const TAIL = 0.1;

export function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function varianceOf(values: readonly number[]): number {
  const mean = meanOf(values);
  const variance = meanOf(values.map((value) => (value - mean) ** 2));
  // Where all are alike, rounding alone leaves a trace of variance.
  return variance > 1e-12 * mean * mean ? variance : 0;
}

/** The standard error holds if the values were drawn independently. */
export function estimateOf(values: readonly number[]): Estimate {
  return { mean: meanOf(values), standardError: Math.sqrt(varianceOf(values) / Math.max(values.length - 1, 1)) };
}

export function percentile(sorted: Float64Array, share: number): number {
  return sorted[Math.max(0, Math.ceil(share * sorted.length - 1e-9) - 1)];
}

/**
 * Values whose mean is (1 − weight) × the mean + weight × the mean of the worst tenth. The latter is the threshold
 * of that tenth plus ten times the mean excess over it (Rockafellar and Uryasev, 2000).
 */
export function tailWeighted(values: readonly number[], weight: number): number[] {
  const threshold = percentile(Float64Array.from(values).sort(), 1 - TAIL);
  return values.map((value) => (1 - weight) * value + weight * (threshold + Math.max(0, value - threshold) / TAIL));
}

/** The shares of scenarios, changed so that the mean under them is the same mixture of the mean and the worst tenth. */
export function tailShares(values: readonly number[], shares: readonly number[], weight: number): number[] {
  const changed = shares.map((share) => (1 - weight) * share);
  let left = TAIL;
  for (const at of [...values.keys()].sort((a, b) => values[b] - values[a])) {
    const taken = Math.min(left, shares[at]);
    changed[at] += (weight * taken) / TAIL;
    left -= taken;
  }
  return changed;
}

/** The least of the values in the worst tenth, where each has its own share of the scenarios. */
export function tailThreshold(values: readonly number[], shares: readonly number[]): number {
  const inTail = tailShares(values, shares, 1);
  return values.reduce((least, value, at) => (inTail[at] > 0 ? Math.min(least, value) : least), Infinity);
}

export function spreadOf(values: readonly number[]): Spread {
  const sorted = Float64Array.from(values).sort();
  return {
    standardDeviation: Math.sqrt(varianceOf(values)),
    low: percentile(sorted, TAIL),
    median: percentile(sorted, 0.5),
    high: percentile(sorted, 1 - TAIL),
    worstTenth: estimateOf(tailWeighted(values, 1)),
  };
}
