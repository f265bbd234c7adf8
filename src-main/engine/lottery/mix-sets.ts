import type { Rule } from '../../../src-shared/settings.ts';
import { lotteryOf } from './lottery.ts';
import type { ClassSet, Lottery } from './lottery.ts';

/** The lowest and the highest chance are stood in for by power means. The power is squared up in stages, to 2 to this. */
const SHARPEST = 7;

/** A mean of the values that is nearer the largest the more it is squared, with its slope in each value's logarithm. */
function powerMean(values: Float64Array, squarings: number): { mean: number; slopes: Float64Array } {
  const largest = values.reduce((most, value) => Math.max(most, value));
  const slopes = values.map((value) => {
    let power = value / largest;
    for (let times = 0; times < squarings; times++) power *= power;
    return power;
  });
  const total = slopes.reduce((sum, slope) => sum + slope);
  let root = total;
  for (let times = 0; times < squarings; times++) root = Math.sqrt(root);
  return { mean: largest * root, slopes: slopes.map((slope) => (largest * root * slope) / total) };
}

/**
 * Nearly the fairest weights for these sets, by multiplying each with how much it would help. It takes a known amount of
 * work where a linear program might take any, and only arithmetic that every computer does alike.
 */
export function mixSets(sets: readonly ClassSet[], sizes: readonly number[], rule: Rule, allowed: number): Lottery {
  const equal = sets[0].length / sizes.reduce((sum, size) => sum + size);
  const [seats, width] = [Int32Array.from(sets.flat()), sets[0].length];
  const steps = Math.min(1500, allowed / SHARPEST / (3 * seats.length + 60 * (sizes.length + sets.length)));

  /** What the weights cost, and by how much a seat for each class would lower that. */
  function judged(weights: Float64Array, squarings: number): { cost: number; worth: Float64Array } {
    const held = new Float64Array(sizes.length);
    for (let set = 0, next = 0; set < weights.length; set++)
      for (const end = next + width; next < end; next++) held[seats[next]] += weights[set];
    const low = powerMean(
      held.map((own, at) => (own > 0 ? (equal * sizes[at]) / own : 0)),
      squarings,
    );
    const high =
      rule === 'balanced'
        ? powerMean(
            held.map((own, at) => own / sizes[at] / equal),
            squarings,
          )
        : null;
    return {
      cost: low.mean + (high?.mean ?? 0),
      worth: held.map((own, at) => own && (low.slopes[at] - (high?.slopes[at] ?? 0)) / own),
    };
  }

  let weights = new Float64Array(sets.length).fill(1 / sets.length);
  const helps = new Float64Array(sets.length);
  for (let squarings = 1; squarings <= SHARPEST; squarings++) {
    let [now, stride, earlier] = [judged(weights, squarings), 0.1, weights];
    for (let step = 0; step < steps && stride > 1e-9; step++) {
      let usual = 0;
      for (let set = 0, next = 0; set < helps.length; set++) {
        let help = 0;
        for (const end = next + width; next < end; next++) help += now.worth[seats[next]];
        usual += weights[set] * (helps[set] = help / now.cost);
      }
      // Part of the last step is taken again.
      const tried = weights.map(
        (weight, set) =>
          weight * Math.min(2, Math.max(0.5, 1 + stride * (helps[set] - usual) + 0.9 * (weight / earlier[set] - 1))) +
          1e-15,
      );
      const total = tried.reduce((sum, weight) => sum + weight);
      tried.forEach((weight, set) => (tried[set] = weight / total));
      const then = judged(tried, squarings);
      earlier = weights;
      if (then.cost < now.cost) [weights, now, stride] = [tried, then, 1.05 * stride];
      else stride /= 2;
    }
  }
  return lotteryOf(sets, weights);
}
