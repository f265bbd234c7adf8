import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sampleWith } from '../../src-main/engine/choice-problem.ts';
import type { Instance } from '../../src-main/engine/instance.ts';
import { problemForRun } from '../../src-main/engine/problem-for-run.ts';
import { chooseAndScore } from '../../src-main/solve/choosing/choose.ts';
import { scoreAlternates } from '../../src-main/solve/score.ts';
import type { RunSettings } from '../../src-shared/settings.ts';
import { everyChoice, planCases, planLoss, trueLoss } from '../support/brute-force-plans.ts';
import { loadInstance, riskyInstances } from '../support/instances.ts';
import { inProcess, settings } from '../workers/real-workers.ts';

const workers = inProcess;

const PLANS = ['alternates', 'extra', 'panel', 'panel-and-alternates'] as const;

/** The scenarios that `exact` proves its answer for, with everyone named by their place in the pool. */
function sampleOf(instance: Instance, asked: RunSettings) {
  const { problem } = problemForRun(instance, asked);
  const members = (classes?: ReadonlySet<number>) => [...(classes ?? [])].map((at) => problem.classes[at].members[0]);
  return sampleWith(problem, [...problem.classes.keys()]).map(({ heads, seats, absent, leaving }) => {
    return { heads, seats, absent: members(absent), leaving: members(leaving), weight: 1 / problem.sample.size };
  });
}

describe.each(PLANS)('the plan %s, on small instances', (plan) => {
  it.each(['linear', 'binary'] as const)('is solved by exact as by brute force (%s)', async (loss) => {
    let [open, refused] = [0, 0];
    const property = fc.asyncProperty(planCases(plan), async ({ instance, ...more }) => {
      const asked = settings({ ...more, plan, loss, method: 'exact', scenarios: 20, testScenarios: 16 });
      const choices = everyChoice(instance, asked);
      if (choices.length === 0) {
        refused++;
        await expect(chooseAndScore(workers, instance, asked)).rejects.toMatchObject({
          problems: [{ code: 'no-such-panel' }],
        });
        return;
      }
      const { seated, alternates, proof } = await chooseAndScore(workers, instance, asked);
      const sample = sampleOf(instance, asked);
      const losses = choices.map((choice) => planLoss(instance, asked, choice, sample));
      const least = Math.min(...losses);
      expect(choices).toContainEqual({ seated, alternates });
      expect(planLoss(instance, asked, { seated, alternates }, sample)).toBeCloseTo(least, 7);
      expect(proof).toMatchObject({ sampleLoss: expect.closeTo(least, 7), proven: true });
      if (Math.max(...losses) > least + 1e-6) open++;
    });
    await fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
    expect(open).toBeGreaterThan(4);
    expect(refused).toBeLessThan(13);
  });

  it.each(['linear', 'binary'] as const)('is within 2% of the true optimum by default (%s)', async (loss) => {
    let open = 0;
    const property = fc.asyncProperty(planCases(plan), async ({ instance, ...more }) => {
      const asked = settings({ ...more, plan, loss, testScenarios: 4000 });
      const choices = everyChoice(instance, asked);
      fc.pre(choices.length > 1);
      const { seated, alternates, score, chosenBy } = await chooseAndScore(workers, instance, asked);
      expect(choices).toContainEqual({ seated, alternates });
      const losses = choices.map((choice) => trueLoss(instance, { ...asked, loss: chosenBy }, choice));
      const least = Math.min(...losses);
      expect(trueLoss(instance, { ...asked, loss: chosenBy }, { seated, alternates })).toBeLessThanOrEqual(
        1.02 * least + 1e-9,
      );
      const mean = trueLoss(instance, { ...asked, tailWeight: 0 }, { seated, alternates });
      expect(Math.abs(score.loss.mean - mean)).toBeLessThanOrEqual(4 * score.loss.standardError + 2e-3);
      if (Math.max(...losses) > 1.02 * least) open++;
    });
    await fc.assert(property, { seed: 2, numRuns: 6, endOnFailure: true });
    expect(open).toBeGreaterThan(0);
  });
});

describe('on town-30', () => {
  const { instance } = loadInstance('town-30');
  const { withRisks, everyone } = riskyInstances('town-30');
  const ordinary = chooseAndScore(workers, instance, settings({ budget: 6 }));
  const scoreOfOrdinary = async (scored: Instance, outright = false) =>
    (
      await scoreAlternates(workers, scored, {
        alternates: (await ordinary).alternates,
        loss: 'linear',
        seed: 1,
        outright,
      })
    ).score;

  it('allows for alternates who drop out', async () => {
    const { score } = await chooseAndScore(workers, withRisks, settings({ budget: 6 }));
    expect(score.loss.mean).toBeLessThan((await scoreOfOrdinary(withRisks)).loss.mean);
  });

  it('chooses better extras than the alternates would make', async () => {
    const { score } = await chooseAndScore(workers, instance, settings({ budget: 6, plan: 'extra' }));
    expect(score.loss.mean).toBeLessThan((await scoreOfOrdinary(instance, true)).loss.mean);
  });

  it.each(['panel', 'panel-and-alternates'] as const)(
    'meets every quota and loses less with the plan %s',
    async (plan) => {
      const { seated, alternates, score } = await chooseAndScore(
        workers,
        everyone,
        settings({ budget: 6, plan, size: 30 }),
      );
      const heads = everyone.quotas.map(
        (_, group) => seated.filter((at) => everyone.pool[at].profile.includes(group)).length,
      );
      expect(everyone.quotas.filter(({ min, max }, group) => heads[group] < min || heads[group] > max)).toEqual([]);
      expect(new Set([...seated, ...alternates]).size).toBe(plan === 'panel' ? 30 : 36);
      const given = plan === 'panel' ? (await ordinary).without : await scoreOfOrdinary(withRisks);
      expect(score.loss.mean).toBeLessThan(given.loss.mean);
    },
  );

  it.each([3, 10, 30])('gives Quota-Based %i alternates within the scaled quotas', async (budget) => {
    const { alternates } = await chooseAndScore(
      workers,
      instance,
      settings({ budget, method: 'quota', testScenarios: 16 }),
    );
    expect(alternates).toHaveLength(budget);
    const outside = instance.quotas.map(({ min, max }, group) => {
      const heads = alternates.filter((at) => instance.pool[at].profile.includes(group)).length;
      return Math.max(0, Math.floor((min * budget) / 30) - heads, heads - Math.ceil((max * budget) / 30));
    });
    expect(Math.max(...outside)).toBe(0);
  });
});

it('chooses by equal odds as if the risks were level, and scores by the real ones', async () => {
  // One of the first group is likely to leave. The second group is larger, and all but sure to stay.
  const instance: Instance = {
    quotas: [
      { feature: 0, min: 1, max: 4 },
      { feature: 0, min: 4, max: 4 },
    ],
    panel: [0, 1, 1, 1, 1].map((group) => ({ profile: [group], probability: group === 0 ? 0.5 : 0.01 })),
    pool: [{ profile: [0] }, { profile: [1] }],
  };
  expect((await chooseAndScore(workers, instance, settings({ budget: 1 }))).alternates).toEqual([0]);
  const level = await chooseAndScore(workers, instance, settings({ budget: 1, equalOdds: true }));
  expect(level.alternates).toEqual([1]);
  expect(level.score.loss.mean).toBeCloseTo(0.5 / 4, 2);
});

it('loosens Quota-Based’s quotas no further than it must', async () => {
  // Four alternates should be two from the first group and one from each other, but the pool has none of the first.
  const instance: Instance = {
    quotas: [2, 1, 1].map((seats) => ({ feature: 0, min: seats, max: seats })),
    panel: [0, 0, 1, 2].map((group) => ({ profile: [group], probability: 0.1 })),
    pool: [1, 1, 1, 1, 1, 1, 2].map((group) => ({ profile: [group] })),
  };
  for (const seed of [1, 2, 3, 4]) {
    const { alternates } = await chooseAndScore(
      workers,
      instance,
      settings({ budget: 4, method: 'quota', seed, testScenarios: 16 }),
    );
    expect(alternates.map((at) => instance.pool[at].profile[0])).toEqual([1, 1, 1, 2]);
  }
});
