import { Likelihood, sweepCost } from './likelihood.ts';
import type { Cause } from './likelihood.ts';
import { averageRisk, effectOfRisk, modelOf } from './model.ts';
import type { Model } from './model.ts';
import { countAll } from './past-panelists.ts';
import type { PastPanelist, Predictor } from './past-panelists.ts';

/** The authors' code keeps each β between 0.0001 and 0.9999. */
const LEAST_EFFECT = -Math.log(0.9999);
const GREATEST_EFFECT = -Math.log(0.0001);
/** For slopes by finite differences. It is below the least effect, so no chance of staying passes 1. */
const NUDGE = 1e-5;
const SETTLED = 1e-8;
const MOST_WORK = 5e7;
const FEWEST_SWEEPS = 200;

/** One step of Newton's method in one effect, halved until it helps. Returns the gain. */
function improve(likelihood: Likelihood, cause: Cause): number {
  const up = likelihood.gain(cause, cause.effect + NUDGE);
  const down = likelihood.gain(cause, cause.effect - NUDGE);
  // Where nobody or everybody dropped out there is no curvature to speak of, and the step runs to a bound.
  const newton = (NUDGE * (up - down)) / 2 / Math.max(-(up + down), Number.EPSILON);
  const bounded = (effect: number): number => Math.min(Math.max(effect, LEAST_EFFECT), GREATEST_EFFECT);
  for (let step = bounded(cause.effect + newton) - cause.effect; Math.abs(step) > SETTLED; step /= 2) {
    const gain = likelihood.gain(cause, cause.effect + step);
    if (gain > 0) {
      likelihood.set(cause, cause.effect + step);
      return gain;
    }
  }
  return 0;
}

/** Maximum likelihood (Assos et al., section 5). With no blanks the problem is concave, so this finds the maximum. */
export function plainFit(predictors: readonly Predictor[], panelists: readonly PastPanelist[]): Model {
  const likelihood = new Likelihood(predictors, panelists, LEAST_EFFECT);
  const { baseline, groups, counts } = likelihood;
  // The groups start with most of the risk: a baseline that held it would have to hand it over a little at a time.
  const start = Math.max(effectOfRisk(averageRisk(countAll(panelists))) / (predictors.length + 1), LEAST_EFFECT);
  const causes = [baseline, ...groups];
  for (const cause of causes) likelihood.set(cause, start);
  for (let sweeps = Math.max(MOST_WORK / sweepCost(likelihood), FEWEST_SWEEPS); sweeps > 0; sweeps--) {
    if (causes.reduce((gain, cause) => gain + improve(likelihood, cause), 0) < SETTLED) break;
  }
  const effects = likelihood.byFeature(({ effect }) => effect);
  return modelOf(baseline.effect, effects, counts);
}
