import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { averageRisk } from '../../src-main/dropout/model.ts';
import { estimateSpread } from '../../src-main/dropout/rate-spread.ts';
import type { Instance } from '../../src-main/engine/instance.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import { factorLevels } from '../../src-main/engine/rate-factor.ts';
import { scenariosOf } from '../../src-main/engine/scenarios.ts';
import { meanOf } from '../../src-main/engine/statistics.ts';
import { expectedDropouts } from '../../src-main/features/risk/forecast.ts';
import { chooseAndScore } from '../../src-main/solve/choosing/choose.ts';
import { scoreAlternates } from '../../src-main/solve/score.ts';
import { findStakes } from '../../src-main/solve/stakes.ts';
import {
  afterDropouts,
  bestOfAllSubsets,
  everyScenario,
  everySet,
  plainLoss,
  smallInstances,
} from '../support/brute-force.ts';
import { loadInstance, REFERENCE } from '../support/instances.ts';
import { inProcess, settings } from '../workers/real-workers.ts';

const workers = inProcess;

/** With a mean of 1 and a deviation of 1 / √terms: the mean of so many exponentials. */
function gamma(terms: number, random: () => number) {
  let sum = 0;
  for (let term = 0; term < terms; term++) sum -= Math.log(1 - random());
  return sum / terms;
}

/** A simulated assembly whose rate varies by half of its mean: who leaves it. */
function leavers(risks: readonly number[], random: () => number) {
  const factor = gamma(4, random);
  return risks.map((risk) => risk === 1 || random() < risk * factor);
}

const count = (flags: boolean[]) => flags.filter(Boolean).length;

describe('the rate’s factor', () => {
  it.each([1e-5, 0.1, 0.5, 1, 3])('has a mean of 1 and a standard deviation of %f', (spread) => {
    const levels = factorLevels(spread);
    expect(meanOf(levels)).toBeCloseTo(1, 4);
    expect(Math.sqrt(meanOf(levels.map((level) => (level - 1) ** 2))) / spread).toBeCloseTo(1, 1.8);
  });

  it('is exponential at a spread of 1', () => {
    for (const share of [0.1, 0.5, 0.9])
      expect(factorLevels(1)[Math.floor(2048 * share)]).toBeCloseTo(-Math.log(1 - share), 2);
  });

  it.each([true, false])('scales every risk together, and leaves 0 and 1 alone (independent: %s)', (independent) => {
    const panel = [0, 1, ...Array(40).fill(0.1)].map((probability, at) => ({
      profile: [Math.min(at, 2)],
      probability,
    }));
    const quotas = [0, 1, 2].map(() => ({ feature: 0, min: 0, max: 1 }));
    const scenarios = scenariosOf({ quotas, panel, rateSpread: 1 }, { seed: 1, size: 20_000, independent });
    expect(new Set(scenarios.map(({ heads }) => `${heads[0]} ${heads[1]}`))).toEqual(new Set(['1 0']));
    // The variance of a mixed binomial: n p (1 − p (1 + S²)) + (n p S)².
    expect(meanOf(scenarios.map(({ seats }) => (seats - 5) ** 2)) / (3.2 + 16)).toBeCloseTo(1, 1);
  });

  it('hits alternates in the same scenarios as the panel', async () => {
    const person = { profile: [0], probability: 0.1 };
    const instance = { quotas: [{ feature: 0, min: 1, max: 1 }], panel: [person], pool: [person], rateSpread: 1 };
    const { score } = await scoreAlternates(workers, instance, {
      alternates: [0],
      loss: 'linear',
      seed: 1,
      testScenarios: 40_000,
    });
    // Both must leave: p² (1 + S²).
    expect(score.loss.mean).toBeCloseTo(0.02, 2.3);
  });
});

describe('“nine times in ten”, on simulated assemblies', () => {
  it.each([40, 110])('holds for the number of dropouts among %i, and would not without the spread', (seats) => {
    const [risks, random] = [Array(seats).fill(0.1), seededRandom(seats)];
    const counts = Array.from({ length: 5000 }, () => count(leavers(risks, random)));
    const within = ({ low, high }) => count(counts.map((one) => one >= low && one <= high)) / counts.length;
    expect(within(expectedDropouts(risks, 0.5))).toBeGreaterThanOrEqual(0.9);
    expect(within(expectedDropouts(risks, 0.5))).toBeLessThan(0.98);
    expect(within(expectedDropouts(risks))).toBeLessThan(0.87);
  });

  it('holds for the loss with a set of alternates', async () => {
    const { instance, people } = loadInstance('town-30');
    const pool = people.filter(({ selected }) => !selected).map(({ id }) => id);
    const alternates = REFERENCE[0].ids.map((id) => pool.indexOf(id));
    const profiles = alternates.map((member) => instance.pool[member].profile);
    const random = seededRandom(1);
    const losses = Array.from({ length: 4000 }, () => {
      const left = leavers(
        instance.panel.map(({ probability }) => probability),
        random,
      );
      return bestOfAllSubsets(
        instance.quotas,
        profiles,
        afterDropouts(instance, (at) => left[at]),
      ).linear;
    });
    const coverage = async (rateSpread: number) => {
      const { score } = await scoreAlternates(
        workers,
        { ...instance, rateSpread },
        { alternates, loss: 'linear', seed: 1 },
      );
      return count(losses.map((loss) => loss <= score.spread.high + 1e-9)) / losses.length;
    };
    expect(await coverage(0.5)).toBeCloseTo(0.9, 1.5);
    expect(await coverage(0)).toBeLessThan(0.87);
  });

  it('holds where the rate and its spread are learnt from three small assemblies', () => {
    const random = seededRandom(2);
    const dropouts = (seats: number) => count(leavers(Array(seats).fill(0.1), random));
    const hits = { counted: 0, ignored: 0 };
    for (let history = 0; history < 40; history++) {
      const past = [30, 30, 40].map((panelists) => ({ panelists, dropped: dropouts(panelists) }));
      const rate = averageRisk({ panelists: 100, dropped: past.reduce((sum, { dropped }) => sum + dropped, 0) });
      const { between, aboutEstimate } = estimateSpread(past);
      const next = Array.from({ length: 100 }, () => dropouts(110));
      for (const [kind, spread] of [
        ['counted', aboutEstimate],
        ['ignored', between],
      ] as const) {
        const { low, high } = expectedDropouts(Array(110).fill(rate), spread);
        hits[kind] += count(next.map((one) => one >= low && one <= high));
      }
    }
    expect(hits.counted / 4000).toBeGreaterThanOrEqual(0.9);
    expect(hits.ignored / 4000).toBeLessThan(0.9);
  });

  it.each([16, 1])('rests on a spread that moves from 0.5 to the true one, 1 / √%i, as the history grows', (terms) => {
    const random = seededRandom(terms);
    const past = Array.from({ length: 150 }, () => ({ panelists: 100, factor: gamma(terms, random) })).map(
      ({ panelists, factor }) => ({
        panelists,
        dropped: count(Array.from({ length: panelists }, () => random() < 0.1 * factor)),
      }),
    );
    expect(Math.abs(estimateSpread(past.slice(0, 1)).between - 0.5)).toBeLessThan(0.08);
    expect(Math.abs(estimateSpread(past).between * Math.sqrt(terms) - 1)).toBeLessThan(0.2);
  });
});

describe('against brute force', () => {
  it('a stake is the fall in the loss once that panelist cannot drop out', async () => {
    const property = fc.asyncProperty(smallInstances(4), async (instance) => {
      const alternates = [...instance.pool.keys()];
      const lossOf = (panel: Instance['panel']) =>
        plainLoss(instance, alternates, everyScenario({ ...instance, panel }), 'linear');
      const { stakes } = await findStakes(workers, instance, {
        alternates,
        loss: 'linear',
        seed: 1,
        testScenarios: 8000,
      });
      instance.panel.forEach((one, at) => {
        const truth = lossOf(instance.panel) - lossOf(instance.panel.with(at, { ...one, probability: 0 }));
        expect(Math.abs(stakes[at].stake - truth)).toBeLessThan(0.02 + 0.1 * Math.abs(truth));
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 12 });
  });

  it('the bound holds where alternates drop out too', async () => {
    const quotas = [{ feature: 0, min: 1, max: 1 }];
    const pool = [0.5, 0.3, 0.3, 0.6].map((probability) => ({ profile: [0], probability }));
    const instance = { quotas, panel: [{ profile: [0], probability: 0.5 }], pool };
    const { certificate } = await chooseAndScore(
      workers,
      instance,
      settings({ budget: 2, method: 'greedy', certify: true }),
    );
    // The best two both have to stay away, with the panelist.
    expect(certificate!.bound).toBeLessThan(0.5 * 0.3 * 0.3);
  });

  it.each(['auto', 'greedy'] as const)(
    'the bound of a set from %s lies under the best set’s true loss, and near it',
    async (method) => {
      const slack: number[] = [];
      for (const [seed, instance] of fc.sample(smallInstances(7), { seed: 2, numRuns: 16 }).entries()) {
        const sets = everySet(instance, 2);
        if (sets[0].length === 0) continue;
        const best = Math.min(...sets.map((set) => plainLoss(instance, set, everyScenario(instance), 'linear')));
        const asked = settings({ budget: 2, method, seed, scenarios: 500, certify: true });
        const { certificate, score, without } = await chooseAndScore(workers, instance, asked);
        const { bound, share } = certificate!;
        expect(bound).toBeLessThanOrEqual(best + 1e-9);
        expect(share * (without.loss.mean - bound)).toBeCloseTo(without.loss.mean - score.loss.mean, 9);
        if (best > 0) slack.push(1 - bound / best);
      }
      expect(slack.length).toBeGreaterThan(8);
      expect(meanOf(slack)).toBeLessThan(0.1);
    },
  );
});
