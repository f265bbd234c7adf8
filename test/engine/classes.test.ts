import fc from 'fast-check';
import { expect, it } from 'vitest';
import { classesOf, drawMembers, mostAlternates } from '../../src-main/engine/classes.ts';
import { greedy } from '../../src-main/engine/greedy.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import { everySet, smallInstances } from '../support/brute-force.ts';

const quotas = [0, 0, 1, 1].map((feature) => ({ feature, min: 1, max: 2 }));

it('gives as many alternates as households and maximums of 0 allow, and never two of a household', () => {
  const property = fc.property(smallInstances(10), fc.nat(10), fc.nat(), (instance, asked, seed) => {
    const classes = classesOf(instance);
    const set = greedy(instance.panel, classes, Math.min(asked, mostAlternates(classes)), seededRandom(seed));
    expect(everySet(instance, asked)).toContainEqual(drawMembers(classes, set, seededRandom(seed)));
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

it('gives each member of a class the same chance', () => {
  const classes = classesOf({ quotas, panel: [], pool: Array(5).fill({ profile: [0, 2] }) });
  const wins = [0, 0, 0, 0, 0];
  for (let seed = 0; seed < 2000; seed++)
    for (const member of drawMembers(classes, [0, 0], seededRandom(seed))) wins[member]++;
  for (const count of wins) expect(Math.abs(count - 800)).toBeLessThan(80);
});

it('has Greedy match the likeliest dropout first, and go round the panel again', () => {
  const panel = [
    { profile: [0, 2], probability: 0.1 },
    { profile: [1, 3], probability: 0.6 },
  ];
  const pool = [
    [0, 2],
    [0, 2],
    [1, 3],
    [1, 2],
  ].map((profile) => ({ profile }));
  const classes = classesOf({ quotas, panel, pool });
  expect(greedy(panel, classes, 3, seededRandom(1)).map((chosen) => classes[chosen].profile)).toEqual([
    [1, 3],
    [0, 2],
    [1, 2],
  ]);
});
