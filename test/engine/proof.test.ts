import fc from 'fast-check';
import { expect, it } from 'vitest';
import { classesOf, drawMembers, mostAlternates } from '../../src-main/engine/classes.ts';
import { greedy } from '../../src-main/engine/greedy.ts';
import type { Instance } from '../../src-main/engine/instance.ts';
import { priceBounds } from '../../src-main/engine/programs/price-bound.ts';
import { prove } from '../../src-main/engine/programs/proof.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import { sampleScenarios, mergeScenarios } from '../../src-main/engine/scenarios.ts';
import { everySet, plainLoss, smallInstances } from '../support/brute-force.ts';

function problemOf(instance: Instance, asked: number, measure: 'linear' | 'binary') {
  const classes = classesOf(instance);
  const scenarios = mergeScenarios(sampleScenarios(instance, 12, seededRandom(1)));
  return { quotas: instance.quotas, classes, budget: Math.min(asked, mostAlternates(classes)), scenarios, measure };
}

// Greedy's set is a poor start, which leaves the program itself to find the best one.
it.each(['linear', 'binary'] as const)(
  'finds and proves the set that brute force finds, for the %s loss',
  async (measure) => {
    let improved = 0;
    const property = fc.asyncProperty(smallInstances(11), fc.integer({ min: 1, max: 4 }), async (instance, asked) => {
      const problem = problemOf(instance, asked, measure);
      const lossOf = (members: number[]) => plainLoss(instance, members, problem.scenarios, measure);
      const membersOf = (set: number[]) => drawMembers(problem.classes, set, seededRandom(1));
      const start = greedy(instance.panel, problem.classes, problem.budget, seededRandom(1));
      const found = { set: start, bound: 0 };
      await prove(problem, start, (finding) => Object.assign(found, finding));
      const sets = everySet(instance, asked);
      const least = Math.min(...sets.map(lossOf));
      expect(sets).toContainEqual(membersOf(found.set));
      expect(lossOf(membersOf(found.set))).toBeCloseTo(least, 9);
      expect(found.bound).toBeLessThanOrEqual(least + 1e-7);
      expect(found.bound).toBeGreaterThanOrEqual(least * (1 - 1e-4));
      if (least < lossOf(membersOf(start)) - 1e-9) improved++;
    });
    await fc.assert(property, { seed: 4, numRuns: 250 });
    expect(improved).toBeGreaterThan(10);
  },
);

it('never prices a set, or the sets that hold a class, above their true loss', () => {
  const property = fc.property(smallInstances(9), fc.integer({ min: 1, max: 3 }), (instance, asked) => {
    const problem = problemOf(instance, asked, 'linear');
    fc.pre(problem.budget > 0);
    const bounds = [...priceBounds(problem, 1)];
    for (const set of everySet(instance, asked)) {
      const held = set.map((member) => problem.classes.findIndex(({ members }) => members.includes(member)));
      const highest = Math.max(...bounds.flatMap(({ all, holding }) => [all, ...held.map((at) => holding[at])]));
      expect(highest).toBeLessThanOrEqual(plainLoss(instance, set, problem.scenarios, 'linear') + 1e-9);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 80 });
});
