import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import type { Instance } from '../../src-main/engine/instance.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import { recruits } from '../../src-main/engine/recruits.ts';
import { leastPassing } from '../../src-main/solve/analyses/aim.ts';
import { compare } from '../../src-main/solve/analyses/compare.ts';
import { findRecruits } from '../../src-main/solve/analyses/recruit.ts';
import { misjudged, sensitivity } from '../../src-main/solve/analyses/sensitivity.ts';
import { USUAL_CONTENDERS } from '../../src-shared/analyses.ts';
import { everyScenario, everySet, plainLoss } from '../support/brute-force.ts';
import { startWorkers } from '../workers/real-workers.ts';

const { workers } = startWorkers(1);
afterAll(() => workers.close());

const QUICK = { seed: 4, effort: 'standard', scenarios: 1000, testScenarios: 2000 } as const;

/** Groups 0 and 1 are of one feature, and 2 to 4 of another. The pool has nobody of group 4, whose risk is highest. */
const TOWN: Instance = {
  quotas: [3, 3, 3, 2, 1].map((seats, group) => ({ feature: Number(group > 1), min: seats, max: seats })),
  panel: [
    { profile: [0, 2], probability: 0.05 },
    { profile: [1, 2], probability: 0.05 },
    { profile: [1, 2], probability: 0.05 },
    { profile: [0, 3], probability: 0.4 },
    { profile: [0, 3], probability: 0.3 },
    { profile: [1, 4], probability: 0.5 },
  ],
  pool: ['02', '02', '12', '12', '03', '03', '13', '13'].map((groups) => ({ profile: [...groups].map(Number) })),
};

const trueLoss = (instance: Instance, set: readonly number[]) =>
  plainLoss(instance, set, everyScenario(instance), 'linear');
const bestLoss = (instance: Instance, budget: number) =>
  Math.min(...everySet(instance, budget).map((set) => trueLoss(instance, set)));

function expectNear({ mean, standardError }: { mean: number; standardError: number }, truth: number) {
  expect(Math.abs(mean - truth)).toBeLessThanOrEqual(4 * standardError + 1e-9);
}

describe('comparing', () => {
  it('scores each method as enumeration does, and the default is the best set at every budget', async () => {
    const own = [{ profile: [1, 4] }];
    const request = { ...QUICK, budgets: [3, 0, 1, 2, 3], methods: USUAL_CONTENDERS, focus: 2, own };
    const shown: number[] = [];
    const found = await compare(workers, TOWN, request, {
      onProgress: ({ soFar }) => shown.push(soFar!.entries.length),
    });
    expect(found.entries.map(({ method, budget }) => [method, budget])).toEqual(
      USUAL_CONTENDERS.flatMap((method) => [0, 1, 2, 3].map((budget) => [method, budget])),
    );
    expect(new Set(shown).size).toBe(21);
    for (const { method, budget, alternates, measures } of found.entries) {
      expect(new Set(alternates).size).toBe(budget);
      expectNear(measures.linear, trueLoss(TOWN, alternates));
      if (method === 'auto') expect(trueLoss(TOWN, alternates)).toBeCloseTo(bestLoss(TOWN, budget), 9);
    }
    expectNear(found.wholePool!.measures.linear, trueLoss(TOWN, [...TOWN.pool.keys()]));
    expect(found.wholePool).toMatchObject({ size: 8, short: expect.arrayContaining([4]) });
    expect(found.wholePool!.short).not.toContain(2);
    expectNear(found.own!.measures.linear, trueLoss({ ...TOWN, pool: own }, [0]));
  });

  it('names the first budget at which Quota-Based catches up', async () => {
    const budgets = [2, 3, 4, 5, 6, 7, 8];
    const { entries, quotaBased } = await compare(workers, TOWN, {
      ...QUICK,
      budgets,
      methods: ['auto', 'quota'],
      focus: 2,
    });
    const losses = entries.map(({ measures }) => measures.linear.mean);
    const first = entries.find(({ method }, at) => method === 'quota' && losses[at] <= losses[0])!;
    expect(first.budget).toBeGreaterThan(2);
    expect(quotaBased).toEqual({ budget: first.budget, enough: true });
  });
});

it('finds the least number that passes from any guess, trying none twice', async () => {
  const property = fc.asyncProperty(fc.nat(70), fc.nat(70), fc.nat(60), async (least, guess, most) => {
    const tried: number[] = [];
    const passes = async (count: number) => tried.push(count) > 0 && count >= least;
    expect(await leastPassing(passes, guess, most)).toBe(least <= most ? least : null);
    expect(new Set(tried).size).toBe(tried.length);
    expect(tried.every((count) => count >= 0 && count <= most)).toBe(true);
    expect(tried.length).toBeLessThanOrEqual(guess === least ? 2 : 13);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

describe('recruiting', () => {
  it('names the profile that enumeration finds best, and what it gains', async () => {
    const { recruits: found, atBudget } = await findRecruits(workers, TOWN, { ...QUICK, budget: 2 });
    const joinedBy = (profile: readonly number[]) => ({ ...TOWN, pool: [...TOWN.pool, { profile }] });
    const floorWith = (profile: readonly number[]) => bestLoss(joinedBy(profile), 9);
    const profiles = [0, 1].flatMap((first) => [2, 3, 4].map((second) => [first, second]));
    expect(floorWith(found[0].profile)).toBeCloseTo(Math.min(...profiles.map(floorWith)), 9);
    expectNear(found[0].wholePool.measures.linear, floorWith(found[0].profile));
    expectNear(atBudget!.now.measures.linear, bestLoss(TOWN, 2));
    expectNear(atBudget!.then.measures.linear, bestLoss(joinedBy(found[0].profile), 2));
  });

  it('names nobody where the pool has a twin for everyone, and finds a group that the panel lacks too', async () => {
    const search = { seed: 1, scenarios: 100, most: 5 };
    const twins = { ...TOWN, pool: TOWN.panel.map(({ profile }) => ({ profile })) };
    expect(await recruits({ ...search, instance: twins })).toEqual([]);
    const lacking = { ...TOWN, panel: TOWN.panel.with(5, { profile: [1, 2], probability: 0.5 }) };
    expect((await recruits({ ...search, instance: lacking }))[0]).toContain(4);
  });
});

describe('wrong estimates', () => {
  it('spreads each risk evenly over the paper’s interval, and leaves known dropouts alone', () => {
    const panel = [
      { profile: [0, 2], probability: 0.1 },
      { profile: [0, 2], probability: 1, gone: true as const },
    ];
    const random = seededRandom(1);
    const draws = Array.from({ length: 2000 }, () => misjudged({ ...TOWN, panel }, 0.3, random).panel);
    const risks = draws.map(([{ probability }]) => probability).sort((a, b) => a - b);
    for (const share of [0, 0.25, 0.5, 0.75, 0.9995])
      expect(Math.abs(risks[2000 * share] - 0.4 * share)).toBeLessThan(0.02);
    expect(draws.every(([, known]) => known.probability === 1)).toBe(true);
  });

  it('starts from the best set, and is scored on the true risks as the error grows', async () => {
    const { levels, blind } = await sensitivity(workers, TOWN, { ...QUICK, scenarios: 300, budget: 1, repeats: 6 });
    const losses = everySet(TOWN, 1).map((set) => trueLoss(TOWN, set));
    const SAMPLING = 0.06;
    expect(Math.abs(blind.none - trueLoss(TOWN, []))).toBeLessThan(SAMPLING);
    expect(Math.abs(levels[0].auto.mean - Math.min(...losses))).toBeLessThan(SAMPLING);
    expect(levels.at(-1)!.auto.mean).toBeGreaterThan(levels[0].auto.mean);
    expect(levels.at(-1)!.auto.mean).toBeLessThan(Math.max(...losses) + SAMPLING);
    const alike = { ...TOWN, panel: TOWN.panel.map(({ profile }) => ({ profile, probability: 1.35 / 6 })) };
    const [ofEqualOdds] = everySet(alike, 1).sort((a, b) => trueLoss(alike, a) - trueLoss(alike, b));
    expect(Math.abs(blind.equalOdds.mean - trueLoss(TOWN, ofEqualOdds))).toBeLessThan(SAMPLING);
  });
});
