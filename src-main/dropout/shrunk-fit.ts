import { seededRandom } from '../engine/random.ts';
import { Likelihood, sweepCost } from './likelihood.ts';
import type { Cause } from './likelihood.ts';
import { averageRisk, effectOfRisk, modelOf, riskOfEffect, totalEffect } from './model.ts';
import type { Model } from './model.ts';
import { countAll } from './past-panelists.ts';
import type { PastPanelist, Predictor } from './past-panelists.ts';
import { Prior } from './prior.ts';

const SEED = 1;
/** In the unit of `sweepCost`. */
const WORK = 4e7;
const FEWEST_SWEEPS = 400;
const MOST_SWEEPS = 6000;
/** The share of the sweeps that is thrown away while the sampler leaves its start. */
const WARM_UP = 0.2;

/** About the standard error of a cause's effect, which is the size of step that a sampler can take. */
function stepOf({ panelists, dropped }: Cause): number {
  return Math.sqrt((dropped + 1) / (panelists - dropped + 1) / (panelists + 1));
}

/** Each cause's mean β under the posterior, by Metropolis–Hastings with moves that switch an effect on and off. */
function meanBetas(likelihood: Likelihood, prior: Prior, sweeps: number): Map<Cause, number> {
  const random = seededRandom(SEED, 'dropout');
  const { baseline, groups } = likelihood;
  const causes = [baseline, ...groups];
  const steps = causes.map(stepOf);
  const sums = new Float64Array(causes.length);
  const warmUp = Math.floor(sweeps * WARM_UP);
  let active = 0;

  const tryEffect = (cause: Cause, effect: number, logOdds: number): boolean => {
    const accepted = Math.log(random()) < likelihood.gain(cause, effect) + logOdds;
    if (accepted) likelihood.set(cause, effect);
    return accepted;
  };
  const walk = ({ effect }: Cause, step: number): number => Math.abs(effect + 3 * step * (2 * random() - 1));
  // A new effect is drawn from an exponential with mean `step`; one that is on is tried off half of the time.
  const switchingOn = (effect: number, step: number, others: number): number =>
    prior.logOddsOfAnother(others) + prior.logDensity(effect) + Math.log(step / 2) + effect / step;

  for (let sweep = 0; sweep < sweeps; sweep++) {
    const moved = walk(baseline, steps[0]);
    tryEffect(baseline, moved, prior.baselineLogDensity(moved) - prior.baselineLogDensity(baseline.effect));
    for (let at = 1; at < causes.length; at++) {
      const cause = causes[at];
      const step = steps[at];
      if (cause.effect === 0) {
        const effect = -step * Math.log((1 - random()) * (1 - Number.EPSILON));
        if (tryEffect(cause, effect, switchingOn(effect, step, active))) active++;
      } else if (random() < 0.5) {
        if (tryEffect(cause, 0, -switchingOn(cause.effect, step, active - 1))) active--;
      } else {
        const effect = walk(cause, step);
        tryEffect(cause, effect, prior.logDensity(effect) - prior.logDensity(cause.effect));
      }
    }
    if (sweep < warmUp) continue;
    for (let at = 0; at < causes.length; at++) sums[at] += causes[at].effect === 0 ? 1 : Math.exp(-causes[at].effect);
  }
  return new Map(causes.map((cause, at) => [cause, sums[at] / (sweeps - warmUp)]));
}

/** What to multiply everyone's total effect by for their mean risk to be `average`. Newton's method, from below. */
function levelling(totals: readonly number[], average: number): number {
  let factor = 0;
  for (let round = 0; round < 12; round++) {
    let [shortfall, slope] = [0, 0];
    for (const total of totals) {
      const risk = riskOfEffect(factor * total);
      shortfall += average - risk;
      slope += total * (1 - risk);
    }
    factor += shortfall / slope;
  }
  return factor;
}

/**
 * The same model as the plain fit, shrunk towards equal odds by as much as the data call for. Where several `fits`
 * are wanted at once, each is given less work.
 */
export function shrunkFit(predictors: readonly Predictor[], panelists: readonly PastPanelist[], fits = 1): Model {
  const average = averageRisk(countAll(panelists));
  const equalOdds = effectOfRisk(average);
  const likelihood = new Likelihood(predictors, panelists, equalOdds);
  const { baseline, groups, counts } = likelihood;
  // Where everyone did the same, nothing says that one group is more likely to leave than another.
  if (groups.length === 0 || baseline.dropped === 0 || baseline.dropped === baseline.panelists) {
    const none = likelihood.byFeature(() => 0);
    return modelOf(equalOdds, none, counts);
  }
  const sweeps = Math.max(Math.min(WORK / sweepCost(likelihood), MOST_SWEEPS), FEWEST_SWEEPS);
  const betas = meanBetas(likelihood, new Prior(groups.length, equalOdds), Math.ceil(sweeps / Math.sqrt(fits)));
  const scaledBy = (factor: number): Model => {
    const effectOf = (cause: Cause): number => factor * Math.log(1 / (betas.get(cause) ?? 1));
    return modelOf(effectOf(baseline), likelihood.byFeature(effectOf), counts);
  };
  // Effects can only add risk, so the prior alone would expect more dropouts than the history had.
  const unlevelled = scaledBy(1);
  const totals = panelists.map(({ profile }) => totalEffect(unlevelled, profile));
  return scaledBy(levelling(totals, average));
}
