import { UNKNOWN } from './past-panelists.ts';
import type { Count, PastPanelist, Profile } from './past-panelists.ts';

/**
 * Independent action (Assos et al., Equation 6, read as the chance of staying). An effect is −log β, so a person's
 * effects add up, and they drop out with probability 1 − exp(−sum).
 */
export interface Model {
  baseline: number;
  /** `unknown` is the effect of a value picked at random from the past panelists'. */
  features: { effects: number[]; unknown: number }[];
}

/** About one panelist in ten drops out of the assemblies that Assos et al. studied. */
export const USUAL_RATE = 0.1;
/** In panelists: enough to keep a short history away from 0 and 1, and too few to move a real one. */
export const USUAL_RATE_WEIGHT = 3;
/** A probability of 1 is kept for those who are known to have dropped out. */
const GREATEST_RISK = 0.9999;

export function averageRisk({ panelists, dropped }: Count): number {
  return (dropped + USUAL_RATE * USUAL_RATE_WEIGHT) / (panelists + USUAL_RATE_WEIGHT);
}

export const riskOfEffect = (effect: number): number => -Math.expm1(-effect);
export const effectOfRisk = (risk: number): number => -Math.log1p(-risk);

/** From each group's effect. A group with no panelists is given that of an unknown value. */
export function modelOf(baseline: number, effects: readonly number[][], counts: readonly Count[][]): Model {
  const features = counts.map((groups, at) => {
    const known = groups.reduce((sum, { panelists }) => sum + panelists, 0);
    const leaving = groups.reduce((sum, { panelists }, group) => sum + panelists * riskOfEffect(effects[at][group]), 0);
    const unknown = known > 0 ? effectOfRisk(leaving / known) : 0;
    return { effects: groups.map(({ panelists }, group) => (panelists > 0 ? effects[at][group] : unknown)), unknown };
  });
  return { baseline, features };
}

export function totalEffect({ baseline, features }: Model, profile: Profile): number {
  let sum = baseline;
  for (let at = 0; at < features.length; at++) {
    sum += profile[at] === UNKNOWN ? features[at].unknown : features[at].effects[profile[at]];
  }
  return sum;
}

export function riskOf(model: Model, profile: Profile): number {
  return Math.min(riskOfEffect(totalEffect(model, profile)), GREATEST_RISK);
}

/** JavaScript engines differ in the last digits of an estimate, which must not reach a fingerprint. */
export function roundedRisk(risk: number): number {
  return Number(risk.toFixed(6));
}

/** Of the risks as they are given out. */
export function logLikelihood(model: Model, panelists: readonly PastPanelist[]): number {
  return panelists.reduce((sum, { profile, dropped }) => {
    const risk = roundedRisk(riskOf(model, profile));
    return sum + (dropped ? Math.log(risk || riskOf(model, profile)) : Math.log1p(-risk));
  }, 0);
}
