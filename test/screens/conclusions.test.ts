import { describe, expect, it } from 'vitest';
import { aimConclusion, sensitivityConclusion } from '../../src-renderer/screens/analyses/conclusions.ts';
import { cost } from '../../src-renderer/screens/analyses/figures.ts';
import type { Prospect } from '../../src-shared/analyses.ts';

const estimate = (mean: number) => ({ mean, standardError: 0.001 });

/** The default's losses at errors of 0, 10, 20 and 40 points, where having no alternates loses 3. */
function conclusion(losses: number[], equalOdds: number, quota: number) {
  const levels = losses.map((loss, at) => ({
    error: [0, 0.1, 0.2, 0.4][at],
    auto: estimate(loss),
    greedy: estimate(3),
  }));
  const blind = { none: 3, equalOdds: estimate(equalOdds), quota: estimate(quota) };
  return sensitivityConclusion({ seed: 1, scenarios: 1, repeats: 2, size: 1, levels, blind }).join(' ');
}

describe('the conclusion on wrong estimates', () => {
  it('gives the last error before each claim first fails', () => {
    const words = conclusion([1, 1.1, 1.6, 1.1], 1.5, 2);
    expect(words).toContain('off by up to 10 percentage points, the alternates keep 95%');
    expect(words).toContain('while they are within 10 percentage points');
    expect(words).toContain('ahead of Quota-Based throughout');
  });

  it('says so where the estimates are fragile, add nothing, or have nothing to gain', () => {
    expect(conclusion([1, 2, 2, 2], 1.5, 1.8)).toMatch(
      /keep only 50%.*better to treat everyone alike.*no better than Quota/,
    );
    expect(conclusion([1, 1, 1, 1], 1, 2)).toContain('equally likely to leave does as well');
    expect(conclusion([3, 3, 3, 3], 3, 3)).toContain('nothing to gain');
  });
});

it('never rounds a share up to an aim that it misses, and says what the pool can offer', () => {
  const best = { size: 40, shortfall: [0.5, 0.3999, 0, 0.1001] } as Prospect;
  const [, rest] = aimConclusion({ reached: false, best, fewer: null }, { seatsShort: 1, share: 0.9 });
  expect(rest).toMatch(/at most 1 seat short only 89\.9% .* at most 3 seats short\.$/);
});

it('puts a sign before a cost, and letters after it', () => {
  const costs = ['£', 'kr', ''].map((currency) => cost(100, { amount: 12.5, currency }));
  expect(costs).toEqual(['£1,250.00', '1,250.00\u00a0kr', '1,250.00']);
});
