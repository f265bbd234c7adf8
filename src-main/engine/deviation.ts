import type { Measure } from '../../src-shared/settings.ts';
import type { Profile, Quota } from './instance.ts';

/** What one seat outside a quota adds to the linear deviation. */
export function weightOf(quota: Quota): number {
  return quota.weight ?? 1 / Math.max(quota.max, 1);
}

export function seatsOutside(quota: Quota, heads: number): number {
  return Math.max(0, quota.min - heads, heads - quota.max);
}

/** What one group adds to a measure, or under `max` and `max-relative` what it alone would make of it. */
function shareOf(quota: Quota, heads: number, measure: Measure): number {
  if (measure === 'unrepresented') return Number(quota.min > 0 && heads === 0);
  if (measure === 'below') return Math.max(0, quota.min - heads) * weightOf(quota);
  return seatsOutside(quota, heads) * (measure === 'max' ? 1 : weightOf(quota));
}

/** How far head counts are from the quotas (Assos et al., section 2 and E.6). */
export function deviation(quotas: readonly Quota[], heads: ArrayLike<number>, measure: Measure = 'linear'): number {
  const worstOnly = measure === 'max' || measure === 'max-relative';
  let found = 0;
  for (let group = 0; group < quotas.length; group++) {
    const share = shareOf(quotas[group], heads[group], measure);
    found = worstOnly ? Math.max(found, share) : found + share;
  }
  return measure === 'binary' ? Math.sign(found) : found;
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
