import { describe, expect, it } from 'vitest';
import { suggestQuotas } from '../../src-main/engine/panels/suggest-quotas.ts';
import { loadHighs } from '../../src-main/engine/programs/model.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import { everyScenario, plainDeviation } from '../support/brute-force.ts';
import { leximinByDefinition } from '../support/leximin.ts';
import { everyPanel, smallPool } from '../support/panels.ts';

const highs = await loadHighs();

describe('quotas to draw with', () => {
  it('give the extra seats to the group that drops out, and are scored as enumeration scores them', async () => {
    const quotas = [0, 1].map(() => ({ feature: 0, min: 3, max: 3 }));
    const pool = Array.from({ length: 20 }, (_, at) => ({ profile: [at % 2] }));
    const risks = [0.4, 0.02];
    const probabilities = pool.map(({ profile }) => risks[profile[0]]);
    const request = { instance: { quotas, pool }, probabilities, size: 8, originalSize: 6, seed: 1, scenarios: 5000 };
    const found = await suggestQuotas(highs, request);
    expect(found.quotas).toEqual([5, 3].map((seats) => ({ feature: 0, min: seats, max: seats })));
    for (const [seats, { score }] of [[5, found.suggested] as const, [3, found.original] as const]) {
      const groups = [...Array<number>(seats).fill(0), 1, 1, 1];
      const panel = groups.map((group) => ({ profile: [group], probability: risks[group] }));
      const scenarios = everyScenario({ quotas, panel, pool: [] });
      const loss = scenarios.reduce((sum, { heads, weight }) => sum + weight * plainDeviation(quotas, heads), 0);
      expect(Math.abs(score.loss.mean - loss)).toBeLessThan(4 * score.loss.standardError);
    }
  });

  it('can always be drawn, and state the lowest chance that they lead to', async () => {
    let tried = 0;
    for (let seed = 0; seed < 20; seed++) {
      const { size: originalSize, quotas, pool } = smallPool(seed, seed % 2 === 0);
      const size = originalSize + 1;
      const loosest = quotas.map((quota) => ({ ...quota, min: 0, max: quota.max && size }));
      if (!everyPanel({ quotas, pool }, originalSize).length || !everyPanel({ quotas: loosest, pool }, size).length)
        continue;
      const random = seededRandom(seed);
      const probabilities = pool.map(() => 0.5 * random());
      const request = { instance: { quotas, pool }, probabilities, size, originalSize, seed, scenarios: 10 };
      const found = await suggestQuotas(highs, request);
      const panels = everyPanel({ quotas: found.quotas, pool }, size);
      expect(panels.length, `pool ${seed}`).toBeGreaterThan(0);
      quotas.forEach(({ max }, group) => max === 0 && expect(found.quotas[group].max).toBe(0));
      quotas.forEach((quota, group) => {
        if (!pool.some(({ profile }) => profile.includes(group))) expect(found.quotas[group]).toEqual(quota);
      });
      const chances = leximinByDefinition(pool.length, panels).filter((chance) => chance > 0);
      expect(found.suggested.lowestChance).toBeCloseTo(Math.min(...chances), 5);
      expect(found.suggested.withoutChance).toBe(pool.length - chances.length);
      tried++;
    }
    expect(tried).toBeGreaterThan(7);
  });
});
