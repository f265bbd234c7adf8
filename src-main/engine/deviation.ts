import type { Measure } from '../../src-shared/run.ts';
import type { Profile, Quota } from './instance.ts';

/** What one seat outside a quota adds to the linear deviation. */
export function weightOf(quota: Quota): number {
  return 1 / Math.max(quota.max, 1);
}

export function seatsOutside(quota: Quota, heads: number): number {
  return Math.max(0, quota.min - heads, heads - quota.max);
}

/** How far head counts are from the quotas (Assos et al., section 2). */
export function deviation(quotas: readonly Quota[], heads: ArrayLike<number>, measure: Measure = 'linear'): number {
  let linear = 0;
  for (let group = 0; group < quotas.length; group++) {
    linear += seatsOutside(quotas[group], heads[group]) * weightOf(quotas[group]);
  }
  return measure === 'binary' ? Math.sign(linear) : linear;
}

/** The head counts of `heads` once these people have joined. */
export function joinedBy(heads: ArrayLike<number>, people: readonly Profile[]): number[] {
  const joined = Array.from(heads);
  for (const profile of people) for (const group of profile) joined[group]++;
  return joined;
}

export function headCounts(quotas: readonly Quota[], people: readonly Profile[]): number[] {
  return joinedBy(new Int16Array(quotas.length), people);
}
