import type { ClassSet } from '../lottery/lottery.ts';
import { Work } from '../lottery/work.ts';

const MOST_STEPS = 400;
/** Of the squared length of the gradient: any less is rounding error. */
const CONVERGED = 1e-26;

function squaredLength(vector: Float64Array): number {
  return vector.reduce((total, value) => total + value * value, 0);
}

/**
 * The weights nearest to equal ones under which the panels average to the shares, or come as close as they can. They
 * add up to 1, but may be negative. This is least squares by conjugate gradients (Hestenes and Stiefel, 1952).
 */
export function fitWeights(panels: readonly ClassSet[], shares: readonly number[], work: Work): Float64Array {
  // Scaling each class by the spread of its seats makes the steps far fewer.
  const scale = Float64Array.from(shares, (share) => 1 / Math.sqrt(Math.min(0.25, share) || 1));

  function seatsUnder(weights: Float64Array): Float64Array {
    const seats = new Float64Array(shares.length);
    panels.forEach((panel, at) => {
      const weight = weights[at];
      for (let seat = 0; seat < panel.length; seat++) seats[panel[seat]] += weight;
    });
    return seats.map((value, at) => value * scale[at]);
  }

  /** How the weights should move to make up what is missing, keeping their sum. */
  function gradient(missing: Float64Array): Float64Array {
    const worth = missing.map((value, at) => value * scale[at]);
    const worths = new Float64Array(panels.length);
    panels.forEach((panel, at) => {
      let total = 0;
      for (let seat = 0; seat < panel.length; seat++) total += worth[panel[seat]];
      worths[at] = total;
    });
    const mean = worths.reduce((total, value) => total + value, 0) / panels.length;
    return worths.map((value) => value - mean);
  }

  let weights = new Float64Array(panels.length).fill(1 / panels.length);
  let missing = seatsUnder(weights).map((seats, at) => shares[at] * scale[at] - seats);
  let direction = gradient(missing);
  let slope = squaredLength(direction);
  for (let step = 0; step < MOST_STEPS && slope > CONVERGED * panels.length; step++) {
    work.spend(panels.length * (3 * panels[0].length + 40) + 60 * shares.length);
    const effect = seatsUnder(direction);
    const stride = slope / squaredLength(effect);
    weights = weights.map((weight, at) => weight + stride * direction[at]);
    missing = missing.map((seats, at) => seats - stride * effect[at]);
    const steepest = gradient(missing);
    const kept = squaredLength(steepest) / slope;
    direction = steepest.map((value, at) => value + kept * direction[at]);
    slope = squaredLength(steepest);
  }
  return weights;
}
