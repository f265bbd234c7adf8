import type { Measure } from '../../../src-shared/settings.ts';
import { deviation, weightOf } from '../deviation.ts';
import type { Profile, Quota } from '../instance.ts';
import type { Vacancy } from '../scenarios.ts';
import { replacer } from './best-replacement.ts';

/** More heads than any group can hold. */
const NO_MAXIMUM = 10_000;

/** The least deviation that a replacement can reach. `known` are the head counts after the linear loss's best one. */
export type LeastDeviation = (
  vacancy: Vacancy,
  known: readonly number[],
  absent?: ReadonlySet<number>,
) => Promise<number>;

/** Each measure has its own best replacement (Assos et al., E.6), and all are found with the linear loss's solver. */
export function leastDeviation(
  quotas: readonly Quota[],
  alternates: readonly Profile[],
  measure: Measure,
  workLimit?: number,
): LeastDeviation {
  if (measure === 'linear' || measure === 'binary') return async (_, known) => deviation(quotas, known, measure);

  if (measure === 'below' || measure === 'unrepresented') {
    // Both are the linear deviation from other quotas.
    const floors = quotas.map((quota) => ({
      ...quota,
      max: Math.max(quota.max, NO_MAXIMUM),
      ...(measure === 'below' ? { weight: weightOf(quota) } : { min: Math.min(quota.min, 1), weight: 1 }),
    }));
    const replace = replacer(floors, alternates, workLimit);
    return async (vacancy, known, absent) =>
      deviation(quotas, known, measure) && deviation(quotas, (await replace(vacancy, { absent })).heads, measure);
  }

  // Ask for a replacement that keeps every group strictly under the worst so far, until there is none.
  const replace = replacer(quotas, alternates, workLimit);
  return async (vacancy, known, absent) => {
    let least = deviation(quotas, known, measure);
    while (least > 0) {
      const leeway = quotas.map((quota) => Math.ceil(least / (measure === 'max' ? 1 : weightOf(quota)) - 1e-9) - 1);
      const found = deviation(quotas, (await replace(vacancy, { absent, leeway })).heads, measure);
      if (found > least - 1e-12) break;
      least = found;
    }
    return least;
  };
}
