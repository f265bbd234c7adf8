import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import type { Instance, Profile } from '../../src-main/engine/instance.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import { sampleScenarios } from '../../src-main/engine/scenarios.ts';
import { tally } from '../../src-main/engine/score.ts';
import { estimateOf, meanOf } from '../../src-main/engine/statistics.ts';
import { choosePeople } from '../../src-main/solve/choosing/choose.ts';
import { Workers } from '../../src-main/workers/workers.ts';
import { everyScenario, everySet, plainLoss, smallInstances } from '../support/brute-force.ts';
import { loadInstance } from '../support/instances.ts';
import { lotterySets } from '../support/lottery-sets.ts';
import { forkSolver } from '../support/solver.ts';
import { inProcess, settings } from '../workers/real-workers.ts';

const [pool, alone] = [new Workers(forkSolver, 2), new Workers(forkSolver, 1)];
afterAll(() => [pool, alone].forEach((one) => one.close()));

it('gives a chance to those in some set within the tolerance, by brute force, and to nobody else', async () => {
  let widened = 0;
  const property = fc.asyncProperty(smallInstances(8), fc.integer({ min: 1, max: 2 }), async (instance, budget) => {
    const { alternates, lottery } = await choosePeople(
      inProcess,
      instance,
      settings({ budget, lottery: 0.2, testScenarios: 16 }),
    );
    const [sets, scenarios] = [everySet(instance, budget), everyScenario(instance)];
    const losses = sets.map((set) => plainLoss(instance, set, scenarios, 'linear'));
    const within = (tolerance: number) =>
      sets.filter((_, at) => losses[at] <= (1 + tolerance) * Math.min(...losses) + 1e-9);
    const lucky = [...instance.pool.keys()].filter((member) => lottery!.chances[member] > 0);
    expect(within(0.22)).toContainEqual(alternates);
    expect(within(0.22).flat()).toEqual(expect.arrayContaining(lucky));
    expect(lucky).toEqual(expect.arrayContaining(within(0.19).flat()));
    expect(lottery!.chances.reduce((sum, chance) => sum + chance, 0)).toBeCloseTo(alternates.length, 6);
    if (lucky.length > new Set(within(0).flat()).size) widened++;
  });
  await fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
  expect(widened).toBeGreaterThan(2);
});

it('draws people as often as their chances say, housemates too', async () => {
  const instance: Instance = {
    quotas: [0, 1].map(() => ({ feature: 0, min: 1, max: 1 })),
    panel: [0, 1].map((group) => ({ profile: [group], probability: 0.3 })),
    pool: [
      { profile: [0], household: 0 },
      { profile: [0] },
      { profile: [1], household: 0 },
      { profile: [1] },
      { profile: [1] },
    ],
  };
  const draws = 150;
  const [drawn, stated] = [instance.pool.map(() => 0), instance.pool.map(() => 0)];
  for (let seed = 0; seed < draws; seed++) {
    const asked = settings({ budget: 2, lottery: 0.1, seed, scenarios: 64, testScenarios: 16 });
    const { alternates, lottery } = await choosePeople(inProcess, instance, asked);
    expect(alternates).not.toEqual([0, 2]);
    for (const member of alternates) drawn[member]++;
    lottery!.chances.forEach((chance, member) => (stated[member] += chance));
  }
  [1 / 2, 1 / 2, 1 / 3, 1 / 3, 1 / 3].forEach((fair, member) => {
    expect(stated[member] / draws).toBeCloseTo(fair, 2);
    expect(Math.abs(drawn[member] - draws * fair)).toBeLessThan(3.5 * Math.sqrt(draws * fair * (1 - fair)));
  });
});

it('draws the same people with one process as with two', async () => {
  const { instance } = loadInstance('town-30');
  const asked = settings({ budget: 2, lottery: 0.1, scenarios: 256, testScenarios: 16 });
  expect(await choosePeople(alone, instance, asked)).toEqual(await choosePeople(pool, instance, asked));
});

it('gives half of county-40’s pool a chance at a tolerance of 0.1, with sets that hold up on fresh scenarios', async () => {
  const { instance } = loadInstance('county-40');
  const { picked, best, sets } = await lotterySets(pool, instance, settings({ budget: 10, lottery: 0.1 }));
  expect(picked.lottery!.chances.filter((chance) => chance > 0).length).toBeGreaterThan(instance.pool.length / 2);
  const scenarios = sampleScenarios(instance, 1000, seededRandom(0, 'unseen'));
  const deviations = async (set: Profile[]) => (await tally(instance.quotas, set, scenarios)).deviations.linear;
  const ofBest = await deviations(best);
  const excesses = [];
  for (const set of sets) excesses.push(estimateOf((await deviations(set)).map((one, at) => one - 1.1 * ofBest[at])));
  expect(excesses.filter(({ mean, standardError }) => mean > 3.5 * standardError)).toEqual([]);
  expect(meanOf(excesses.map(({ mean }) => mean))).toBeLessThan(excesses[0].standardError);
});
