import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { deviation } from '../../src-main/engine/deviation.ts';
import { seededRandom, shuffled } from '../../src-main/engine/random.ts';
import { advise } from '../../src-main/engine/replacement/advice.ts';
import { replacer } from '../../src-main/engine/replacement/best-replacement.ts';
import { sampleScenarios } from '../../src-main/engine/scenarios.ts';
import { tally } from '../../src-main/engine/score.ts';
import { MEASURES } from '../../src-shared/settings.ts';
import {
  afterDropouts,
  bestOfAllSubsets,
  everyReplacement,
  plainDeviation,
  plainMeasures,
  smallInstances,
} from '../support/brute-force.ts';
import { loadInstance } from '../support/instances.ts';

/** With no work allowed, every vacancy goes to HiGHS. */
const HIGHS_ONLY = -1;
/** With this little, branching on a real-sized assembly often pauses to try swapping. */
const PAUSES_SOON = 1e7;

describe('the deviation', () => {
  it('divides the seats outside a quota by its maximum, or by 1 where that is 0', () => {
    const quotas = [
      { feature: 0, min: 3, max: 4 },
      { feature: 0, min: 1, max: 2 },
      { feature: 0, min: 0, max: 0 },
    ];
    expect(deviation(quotas, [1, 3, 1])).toBe(2 / 4 + 1 / 2 + 1);
    expect(deviation(quotas, [1, 3, 1], 'binary')).toBe(1);
    expect(deviation(quotas, [4, 1, 0], 'binary')).toBe(0);
  });
});

describe('each measure of Assos et al., E.6', () => {
  it('has its own best replacement, as brute force finds it, also where alternates are absent', async () => {
    const ownIsBetter = new Set<string>();
    const property = fc.asyncProperty(
      smallInstances(8),
      fc.nat(255),
      fc.subarray([0, 1, 2]),
      async (instance, bits, away) => {
        const { quotas } = instance;
        const alternates = instance.pool.map(({ profile }) => profile);
        const vacancy = afterDropouts(instance, (panelist) => ((bits >> panelist) & 1) === 1);
        const { deviations, seats } = await tally(quotas, alternates, [{ ...vacancy, absent: new Set(away) }], {
          measures: MEASURES,
        });
        const outcomes = everyReplacement(
          alternates.filter((_, at) => !away.includes(at)),
          vacancy,
        ).map((heads) => plainMeasures(quotas, heads));
        for (const measure of MEASURES) {
          const least = Math.min(...outcomes.map((outcome) => outcome[measure]));
          expect(deviations[measure]![0], measure).toBeCloseTo(least, 9);
          if (least < plainMeasures(quotas, seats)[measure] - 1e-9) ownIsBetter.add(measure);
        }
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 1500 });
    expect([...ownIsBetter].sort()).toEqual(['below', 'max', 'max-relative', 'unrepresented']);
  });
});

describe('the best replacement', () => {
  it.each([
    ['branch and bound', undefined, 3000],
    ['swapping, and branching again, after a pause', 4000, 3000],
    ['HiGHS', HIGHS_ONLY, 150],
  ])('by %s has the deviations of brute force, and fills as many seats', async (_, workLimit, numRuns) => {
    const property = fc.asyncProperty(smallInstances(12), fc.nat(255), async (instance, bits) => {
      const { quotas } = instance;
      const alternates = instance.pool.map(({ profile }) => profile);
      const vacancy = afterDropouts(instance, (panelist) => ((bits >> panelist) & 1) === 1);
      const { called } = await replacer(quotas, alternates, workLimit)(vacancy);
      const heads = quotas.map((_, g) => vacancy.heads[g] + called.filter((at) => alternates[at].includes(g)).length);
      const best = bestOfAllSubsets(quotas, alternates, vacancy);
      expect(new Set(called).size).toBe(best.filled);
      expect(plainDeviation(quotas, heads)).toBeCloseTo(best.linear, 9);
      expect(deviation(quotas, heads, 'binary')).toBe(Number(best.linear > 0));
    });
    await fc.assert(property, { seed: 1, numRuns });
  });

  it('is the same when several lists of alternates take turns', async () => {
    const lists = ['town-30', 'nation-110'].map((name) => {
      const { instance } = loadInstance(name);
      const alternates = instance.pool.slice(0, instance.panel.length / 5).map(({ profile }) => profile);
      const vacancies = sampleScenarios(instance, 5, seededRandom(1));
      return { vacancies, make: () => replacer(instance.quotas, alternates) };
    });
    const [inTurn, apart] = [lists.map(() => []), lists.map(() => [])];
    const kept = lists.map(({ make }) => make());
    for (let at = 0; at < 5; at++)
      for (const [list, { vacancies }] of lists.entries()) inTurn[list].push(await kept[list](vacancies[at]));
    for (const [list, { vacancies, make }] of lists.entries()) {
      const replace = make();
      for (const vacancy of vacancies) apart[list].push(await replace(vacancy));
    }
    expect(inTurn).toEqual(apart);
  });

  it.each([
    ['city-60', 60],
    ['nation-110', 25],
    ['tenfold-500', 100],
    ['county-40', 364],
    ['city-60', 750],
    ['nation-110', 120],
    ['nation-110', 600],
  ])('agrees with HiGHS on %s with %i alternates', async (name, budget) => {
    const { instance } = loadInstance(name);
    const random = seededRandom(2);
    const alternates = shuffled(instance.pool, random)
      .slice(0, budget)
      .map(({ profile }) => profile);
    const [highs, ...ours] = [HIGHS_ONLY, undefined, PAUSES_SOON].map((limit) =>
      replacer(instance.quotas, alternates, limit),
    );
    for (const vacancy of sampleScenarios(instance, 15, random)) {
      const expected = await highs(vacancy);
      for (const replace of ours) {
        const found = await replace(vacancy);
        expect(plainDeviation(instance.quotas, found.heads)).toBeCloseTo(
          plainDeviation(instance.quotas, expected.heads),
          9,
        );
        expect(found.called.length).toBe(expected.called.length);
      }
    }
  });
});

describe('advice on the day', () => {
  const quotas = [
    { feature: 0, min: 1, max: 1 },
    { feature: 0, min: 1, max: 1 },
  ];

  it('leaves a seat empty rather than break another quota', async () => {
    const advice = await advise({
      quotas,
      present: [[0]],
      seats: 1,
      available: [{ number: 4, profile: [0] }],
      seed: 1,
    });
    expect(advice).toEqual({ replacements: [], deviation: 1, before: [1, 0], after: [1, 0], proven: true });
  });

  it('draws lots among equals, whatever their order', async () => {
    const available = [0, 1, 2].map((number) => ({ number, profile: [1] }));
    const wins = [0, 0, 0];
    for (let seed = 0; seed < 600; seed++) {
      const morning = { quotas, present: [[0]], seats: 1, available, seed };
      const { replacements } = await advise(morning);
      expect((await advise({ ...morning, available: available.toReversed() })).replacements).toEqual(replacements);
      wins[replacements[0]]++;
    }
    for (const count of wins) expect(Math.abs(count - 200)).toBeLessThan(45);
  });
});
