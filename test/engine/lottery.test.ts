import { describe, expect, it } from 'vitest';
import { chancesIn, drawSet } from '../../src-main/engine/lottery/lottery.ts';
import { weighSets } from '../../src-main/engine/lottery/weigh-sets.ts';
import { loadHighs } from '../../src-main/engine/programs/model.ts';
import { randomIndex, seededRandom, shuffled } from '../../src-main/engine/random.ts';
import { leximinByDefinition } from '../support/leximin.ts';

const highs = await loadHighs();

describe('weighting sets', () => {
  it('gives the chances of leximin by its definition, whether the sets are all given or found by their worth', () => {
    for (let seed = 0; seed < 30; seed++) {
      const random = seededRandom(seed);
      const sizes = Array<number>(5 + randomIndex(6, random)).fill(1);
      const sets = Array.from({ length: 1 + randomIndex(12, random) }, () =>
        shuffled([...sizes.keys()], random).slice(0, 3),
      );
      const expected = leximinByDefinition(sizes.length, sets).map((chance) => expect.closeTo(chance, 5));
      const findBetter = (worth: Float64Array, toBeat: number) =>
        sets.filter((set) => set.reduce((total, at) => total + worth[at], 0) > toBeat).slice(0, 1);
      expect(chancesIn(weighSets(highs, { sizes, sets }), sizes)).toEqual(expected);
      expect(chancesIn(weighSets(highs, { sizes, sets: [sets[0]], findBetter }), sizes)).toEqual(expected);
    }
  });

  it('evens out the chances of people, not of classes', () => {
    // Two seats for the six of class 0, or one each for classes 1 and 2: 2w / 6 = 1 − w.
    const sizes = [6, 1, 1, 4];
    const sets = [
      [0, 0],
      [1, 2],
    ];
    const lottery = weighSets(highs, { sizes, sets });
    expect(lottery.weights).toEqual([expect.closeTo(0.75, 9), expect.closeTo(0.25, 9)]);
    expect(chancesIn(lottery, sizes)).toEqual([0.25, 0.25, 0.25, 0].map((chance) => expect.closeTo(chance, 9)));
  });

  it('draws the empty set when there is no other', () => {
    expect(weighSets(highs, { sizes: [2], sets: [[]] })).toEqual({ sets: [[]], weights: [1] });
  });

  it('draws each set as often as its weight says', () => {
    const lottery = { sets: [[0], [1], [2]], weights: [0.7, 0.05, 0.25] };
    const drawn = [0, 0, 0];
    for (let seed = 0; seed < 20_000; seed++) drawn[drawSet(lottery, seededRandom(seed))] += 1 / 20_000;
    drawn.forEach((share, at) => expect(Math.abs(share - lottery.weights[at])).toBeLessThan(0.012));
  });
});
