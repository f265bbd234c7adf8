import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import type { Instance } from '../../src-main/engine/instance.ts';
import { scenariosOf } from '../../src-main/engine/scenarios.ts';
import { chooseAndScore } from '../../src-main/solve/choosing/choose.ts';
import { scoreAlternates } from '../../src-main/solve/score.ts';
import {
  afterDropouts,
  bestOfAllSubsets,
  everyScenario,
  everySet,
  plainLoss,
  smallInstances,
} from '../support/brute-force.ts';
import { loadInstance, REFERENCE } from '../support/instances.ts';
import { inProcess, settings, startWorkers } from '../workers/real-workers.ts';

const { workers } = startWorkers();
afterAll(() => workers.close());

describe.each(['auto', 'exact'] as const)('the examples of Assos et al., E.3, by %s', (method) => {
  it.each(['linear', 'binary'] as const)('covers two dropouts with a pair that matches neither (%s)', async (loss) => {
    // Groups 0 and 1 are the first feature's values 0 and 1; groups 2 and 3 are the second's.
    const [p00, p01, p10, p11] = [
      [0, 2],
      [0, 3],
      [1, 2],
      [1, 3],
    ];
    const instance: Instance = {
      quotas: [0, 0, 1, 1].map((feature) => ({ feature, min: 3, max: 3 })),
      panel: [p10, p01, p00, p00, p11, p11].map((profile, at) => ({ profile, probability: at < 2 ? 1 : 0 })),
      pool: [p11, p11, p11, p00, p00, p00].map((profile) => ({ profile })),
    };
    const { alternates, score } = await chooseAndScore(inProcess, instance, settings({ budget: 2, method, loss }));
    expect(alternates.map((member) => instance.pool[member].profile)).toEqual([p11, p00]);
    expect(score.loss).toEqual({ mean: 0, standardError: 0 });
  });

  it('spends the budget on the few who are likely to leave, not on a small copy of the panel', async () => {
    const instance: Instance = {
      quotas: [{ feature: 0, min: 7, max: 10 }, ...Array(3).fill({ feature: 0, min: 1, max: 1 })],
      panel: [1, 2, 3, 0, 0, 0, 0, 0, 0, 0].map((group) => ({ profile: [group], probability: group > 0 ? 0.9 : 0 })),
      pool: [0, 1, 2, 3].flatMap((group) => Array(3).fill({ profile: [group] })),
    };
    const { alternates, score, without } = await chooseAndScore(inProcess, instance, settings({ budget: 3, method }));
    expect(alternates.map((member) => instance.pool[member].profile)).toEqual([[1], [2], [3]]);
    expect(score.loss.mean).toBe(0);
    expect(without.loss.mean).toBeCloseTo(3 * 0.9, 1);
  });
});

describe('on small instances', () => {
  it.each(['linear', 'binary'] as const)('exact agrees with brute force on its sample (%s)', async (loss) => {
    const property = fc.asyncProperty(smallInstances(9), fc.nat(4), fc.nat(), async (instance, budget, seed) => {
      const asked = settings({ budget, seed, loss, method: 'exact', scenarios: 25, testScenarios: 1 });
      const { alternates, proof, interrupted } = await chooseAndScore(inProcess, instance, asked);
      const sample = scenariosOf(instance, { seed, size: 25, independent: true });
      const least = Math.min(...everySet(instance, budget).map((set) => plainLoss(instance, set, sample, loss)));
      expect(plainLoss(instance, alternates, sample, loss)).toBeCloseTo(least, 9);
      expect(proof!.sampleLoss).toBeCloseTo(least, 9);
      expect([proof!.proven, interrupted]).toEqual([true, null]);
    });
    await fc.assert(property, { seed: 6, numRuns: 40 });
  });

  it('the default finds the best set over all scenarios, and reports its true loss', async () => {
    const property = fc.asyncProperty(smallInstances(10), fc.nat(4), fc.nat(), async (instance, budget, seed) => {
      const { alternates, score } = await chooseAndScore(inProcess, instance, settings({ budget, seed }));
      const [all, sets] = [everyScenario(instance), everySet(instance, budget)];
      const truth = plainLoss(instance, alternates, all, 'linear');
      expect(sets).toContainEqual(alternates);
      expect(truth).toBeLessThanOrEqual(
        1.01 * Math.min(...sets.map((set) => plainLoss(instance, set, all, 'linear'))) + 1e-4,
      );
      expect(Math.abs(score.loss.mean - truth)).toBeLessThanOrEqual(4 * score.loss.standardError + 1e-4);
    });
    await fc.assert(property, { seed: 7, numRuns: 40 });
  });
});

it.each(REFERENCE.slice(0, 4))(
  'matches the reference set on $instance with $budget, and reports the loss that enumeration gives',
  async ({ instance: name, budget, ids }) => {
    const { instance, profilesOf } = loadInstance(name);
    const { alternates, score } = await chooseAndScore(workers, instance, settings({ budget }));
    const reference = profilesOf(ids).map((profile) => instance.pool.findIndex((member) => member.profile === profile));
    const known = await scoreAlternates(workers, instance, { alternates: reference, loss: 'linear', seed: 1 });
    expect(score.loss.mean).toBeLessThanOrEqual(1.01 * known.score.loss.mean);

    // Scenarios from another generator, and replacements by trying every subset.
    const [count, seats] = [1000, instance.panel.length];
    const luck = fc.sample(fc.noBias(fc.nat(999_999)), { seed: 8, numRuns: count * seats });
    const profiles = alternates.map((member) => instance.pool[member].profile);
    const losses = Array.from({ length: count }, (_, scenario) => {
      const drops = (at: number) => luck[scenario * seats + at] < 1e6 * instance.panel[at].probability;
      return bestOfAllSubsets(instance.quotas, profiles, afterDropouts(instance, drops)).linear;
    });
    const mean = losses.reduce((sum, loss) => sum + loss) / count;
    const spread = Math.sqrt(losses.reduce((sum, loss) => sum + (loss - mean) ** 2, 0) / (count - 1));
    expect(Math.abs(score.loss.mean - mean)).toBeLessThan((3.5 * spread) / Math.sqrt(count));
    expect((score.loss.standardError * Math.sqrt(score.scenarios)) / spread).toBeCloseTo(1, 0.6);
  },
);

describe('the binary loss', () => {
  const { instance } = loadInstance('county-40');

  it('restores every quota more often than the linear set does, where quotas leave room', async () => {
    const loose = { ...instance, quotas: instance.quotas.map((quota) => ({ ...quota, min: quota.min - 1 })) };
    const binary = await chooseAndScore(workers, loose, settings({ budget: 4, loss: 'binary' }));
    const linear = await chooseAndScore(workers, loose, settings({ budget: 4 }));
    expect([binary.chosenBy, binary.problems]).toEqual(['binary', []]);
    expect(binary.score.loss.mean).toBeCloseTo(1 - binary.score.allMet, 12);
    expect(binary.score.allMet).toBeGreaterThan(linear.score.allMet);
  });

  it('gives way to the linear loss, and says so, where hardly a scenario can be repaired', async () => {
    const { instance: tight } = loadInstance('town-30');
    const binary = await chooseAndScore(workers, tight, settings({ budget: 6, loss: 'binary' }));
    expect(binary.chosenBy).toBe('linear');
    expect(binary.problems.map(({ code }) => code)).toEqual(['chose-by-linear-loss']);
    expect(binary.alternates).toEqual((await chooseAndScore(workers, tight, settings({ budget: 6 }))).alternates);
    expect(binary.score.loss.mean).toBeGreaterThan(0.95);
  });
});

it('proves the best 6 of town-30 on the paper’s 300 scenarios', async () => {
  const { proof } = await chooseAndScore(
    workers,
    loadInstance('town-30').instance,
    settings({ budget: 6, method: 'exact' }),
  );
  expect(proof!.proven).toBe(true);
  expect(proof!.bound / proof!.sampleLoss).toBeGreaterThan(0.9999);
});

it('gives the same answer with one process as with two', async () => {
  const { instance } = loadInstance('county-40');
  const { workers: alone } = startWorkers(1);
  const asked = settings({ budget: 10, seed: 12, scenarios: 600 });
  expect(await chooseAndScore(alone, instance, asked).finally(() => alone.close())).toEqual(
    await chooseAndScore(workers, instance, asked),
  );
});
