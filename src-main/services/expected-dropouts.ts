import type { AssemblyView } from '../../src-shared/views.ts';

const TAIL = 0.05;

/** From the exact distribution of the number who drop out, built up one panelist at a time. */
export function expectedDropouts(probabilities: number[]): AssemblyView['expectedDropouts'] {
  const chances = new Float64Array(probabilities.length + 1);
  chances[0] = 1;
  probabilities.forEach((probability, earlier) => {
    for (let count = earlier; count >= 0; count--) {
      chances[count + 1] += chances[count] * probability;
      chances[count] *= 1 - probability;
    }
  });
  let sum = 0;
  const atMost = chances.map((chance) => (sum += chance));
  return {
    mean: probabilities.reduce((total, probability) => total + probability, 0),
    low: atMost.findIndex((chance) => chance > TAIL),
    high: atMost.findIndex((chance) => chance >= 1 - TAIL),
  };
}
