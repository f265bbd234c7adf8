import { expect, it } from 'vitest';
import { deviation, joinedBy } from '../../src-main/engine/deviation.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import { sampleScenarios } from '../../src-main/engine/scenarios.ts';
import { newKernel } from '../../src-main/engine/new-kernel.ts';
import { Sample } from '../../src-main/engine/search/sample.ts';
import { loadInstance } from '../support/instances.ts';

const { instance } = loadInstance('county-40');
const { quotas } = instance;
const vacancies = sampleScenarios(instance, 150, seededRandom(1));
const random = seededRandom(2);
const lucks = vacancies.map(() => Array.from({ length: 7 }, random));
const stretch = { vacancies, luck: (slot, scenario) => lucks[scenario][slot] };

function problemWith(probability) {
  const classes = instance.pool.slice(0, 8).map(({ profile }) => ({ profile, probability }));
  return { quotas, classes, measure: 'linear' };
}

/** The share of the loss that the set leaves, by trying every replacement in every scenario. */
function shareLeft({ classes }, set) {
  let [left, whole] = [0, 0];
  vacancies.forEach(({ heads, seats }, scenario) => {
    const present = set.filter((chosen, slot) => lucks[scenario][slot] >= classes[chosen].probability);
    const subsets = present.reduce((all, one) => all.flatMap((some) => [some, [...some, classes[one].profile]]), [[]]);
    const losses = subsets
      .filter((some) => some.length <= seats)
      .map((some) => deviation(quotas, joinedBy(heads, some)));
    left += Math.min(...losses);
    whole += losses[0];
  });
  return left / whole;
}

it.each([0, 0.3])('costs a set as enumeration does, before and after a swap, with a risk of %s', (risk) => {
  const problem = problemWith(risk);
  for (const repairs of ['quick', 'plain', 'close']) {
    const sample = new Sample(newKernel(), problem, [0, 1, 2, 3, 4, 5, 6], stretch, repairs);
    const digits = repairs === 'close' ? 3 : 2;
    expect(sample.cost / sample.costWithout).toBeCloseTo(shareLeft(problem, [0, 1, 2, 3, 4, 5, 6]), digits);
    sample.race([[2, 7]], 0, Infinity, 0);
    expect(sample.cost / sample.costWithout).toBeCloseTo(shareLeft(problem, [0, 1, 7, 3, 4, 5, 6]), digits);
  }
});

it('gives the same costs, for the same work, on a kernel that has been used before', () => {
  const used = newKernel();
  new Sample(used, { ...problemWith(0.3), tailWeight: 1 }, [0, 1, 2, 3, 4, 5, 6], stretch, 'close');
  const [again, afresh] = [used, newKernel()].map((kernel) => {
    const sample = new Sample(kernel, problemWith(0), [7, 5, 3], stretch, 'quick');
    return [sample.cost, sample.cycles, sample.costs()];
  });
  expect(again).toEqual(afresh);
});
