import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { advise, coverEachSeat } from '../../src-main/engine/replacement/advice.ts';
import type { Callable, AdviceRequest } from '../../src-main/engine/replacement/advice.ts';
import { plainDeviation, smallInstances } from '../support/brute-force.ts';

/** A few of the pool are alternates, and the others outsiders. */
const mornings = fc
  .tuple(
    smallInstances(10),
    fc.nat(255),
    fc.nat(10),
    fc.boolean(),
    fc.uniqueArray(fc.nat(9), { maxLength: 4 }),
    fc.nat(),
  )
  .map(([{ quotas, panel, pool }, bits, alternates, fillEverySeat, earlier, seed]): AdviceRequest => {
    const present = panel.filter((_, at) => ((bits >> at) & 1) === 0).map(({ profile }) => profile);
    const available = pool.map(({ profile, household }, number) =>
      number < alternates ? { number, profile } : { number, profile, household, outside: true },
    );
    return { quotas, present, seats: panel.length - present.length, available, fillEverySeat, earlier, seed };
  });

function merit({ quotas, present, fillEverySeat }: AdviceRequest, called: Callable[]) {
  const seated = [...present, ...called.map(({ profile }) => profile)];
  const heads = quotas.map((_, group) => seated.filter((profile) => profile.includes(group)).length);
  const deviation = Math.round(1e7 * plainDeviation(quotas, heads));
  const outsiders = called.filter(({ outside }) => outside).length;
  return fillEverySeat ? [-called.length, deviation, outsiders] : [deviation, -called.length, outsiders];
}

function allowedSets({ available, seats }: AdviceRequest) {
  let sets: Callable[][] = [[]];
  for (const one of available) {
    const open = sets.filter((set) => one.household === undefined || set.every((o) => o.household !== one.household));
    sets = [...sets, ...open.filter((set) => set.length < seats).map((set) => [...set, one])];
  }
  return sets;
}

describe('the advice', () => {
  it('is as good as any allowed set, and keeps the first earlier call that a best set has room for', async () => {
    const property = fc.asyncProperty(mornings, async (request) => {
      const sets = allowedSets(request).map((set) => ({
        ids: set.map(({ number }) => number),
        merit: merit(request, set),
      }));
      const [top] = sets.toSorted(
        (a, b) => a.merit[0] - b.merit[0] || a.merit[1] - b.merit[1] || a.merit[2] - b.merit[2],
      );
      const best = sets.filter((set) => set.merit.join() === top.merit.join()).map(({ ids }) => ids);
      const { replacements, proven } = await advise(request);
      expect(proven).toBe(true);
      expect(best).toContainEqual(replacements);
      const first = request.earlier!.find((number) => best.some((ids) => ids.includes(number)));
      if (first !== undefined) expect(replacements).toContain(first);
    });
    await fc.assert(property, { seed: 2, numRuns: 250 });
  });

  it('agrees with the cover of each seat, for the first call and after a refusal', async () => {
    const property = fc.asyncProperty(smallInstances(8), fc.nat(), async ({ quotas, panel, pool }, seed) => {
      const present = panel.map(({ profile }) => profile);
      const everyone = pool.map(({ profile }, number) => ({ number, profile }));
      const covers = await coverEachSeat({ quotas, present, seats: 0, available: everyone, seed });
      for (const [seat, list] of covers.entries()) {
        expect(list).toHaveLength(Math.min(2, pool.length));
        let available = everyone;
        for (const { number, worsens } of list) {
          const request = { quotas, present: present.toSpliced(seat, 1), seats: 1, available, seed };
          expect((await advise(request)).replacements).toEqual(worsens ? [] : [number]);
          const harm = (one: Callable) => merit(request, [one])[0];
          expect(harm(everyone[number])).toBe(Math.min(...available.map(harm)));
          available = available.filter((one) => one.number !== number);
        }
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 200 });
  });
});
