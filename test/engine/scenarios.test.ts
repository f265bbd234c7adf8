import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src-main/engine/random.ts';
import { sampleScenarios, mergeScenarios, spreadScenarios } from '../../src-main/engine/scenarios.ts';

// Each panelist is a group of their own, so the head counts show who stayed.
const probabilities = [0, 0.05, 0.3, 0.5, 0.9, 1];
const panel = {
  quotas: probabilities.map(() => ({ feature: 0, min: 1, max: 1 })),
  panel: probabilities.map((probability, group) => ({ profile: [group], probability })),
};

describe.each([
  ['independent', sampleScenarios, 0.012],
  ['spread', spreadScenarios, 0.002],
])('%s scenarios', (_, draw, tolerance) => {
  const scenarios = draw(panel, 20_000, seededRandom(5));

  it('drop each panelist with their probability, and each pair with the product', () => {
    probabilities.forEach((p, one) =>
      probabilities.forEach((q, other) => {
        const share = scenarios.filter(({ heads }) => heads[one] + heads[other] === 0).length / scenarios.length;
        expect(Math.abs(share - (one === other ? p : p * q))).toBeLessThan(tolerance);
      }),
    );
  });

  it('always drop a probability of 1 and never one of 0, and count the vacant seats', () => {
    const right = scenarios.filter(
      ({ heads, seats }) =>
        heads[0] === 1 && heads[5] === 0 && seats === Array.from(heads).filter((n) => n === 0).length,
    );
    expect(right).toHaveLength(scenarios.length);
  });

  it('repeat for a seed and a stream, and differ for another', () => {
    expect(draw(panel, 50, seededRandom(5))).toEqual(scenarios.slice(0, 50));
    expect(draw(panel, 50, seededRandom(5 + 2 ** 32))).not.toEqual(scenarios.slice(0, 50));
    expect(draw(panel, 50, seededRandom(5, 'fresh'))).not.toEqual(scenarios.slice(0, 50));
  });
});

it('merges scenarios with the same head counts, and adds up their weights', () => {
  const [a, b] = [
    { heads: [1, 0], seats: 1 },
    { heads: [0, 1], seats: 1 },
  ];
  expect(mergeScenarios([a, b, a, a])).toEqual([
    { ...a, weight: 0.75 },
    { ...b, weight: 0.25 },
  ]);
});
