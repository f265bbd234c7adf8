import type { AssemblyData } from '../../../src-shared/assembly.ts';
import type { Basis } from '../../../src-shared/routes/analyses.ts';
import { USUAL } from '../../../src-shared/settings.ts';
import type { Effort } from '../../../src-shared/settings.ts';
import type { Instance } from '../../engine/instance.ts';
import type { StudySettings } from '../../solve/analyses/judge.ts';
import { largestBudget } from '../../solve/choosing/budgets.ts';
import { freshSeed } from '../../solve/control.ts';
import { assumptionsOf, instanceFor } from '../../solve/instance.ts';
import type { AssemblyForRun } from '../../solve/instance.ts';
import { runFingerprint } from '../alternates/index.ts';

export interface AskedBasis extends Basis {
  effort?: Effort;
  timeLimit?: number;
}

export function assemblyFor(data: AssemblyData, basis: Basis): AssemblyForRun {
  return instanceFor(data, { exclude: basis.exclude, ...assumptionsOf(basis) });
}

export function basisFingerprint(data: AssemblyData, basis: Basis): string {
  return runFingerprint(data, assumptionsOf(basis));
}

export function studySettings(asked: AskedBasis): StudySettings {
  const { seed = freshSeed(), effort = USUAL.effort, scenarios, testScenarios, timeLimit, alternateRate } = asked;
  return { seed, effort, scenarios, testScenarios, timeLimit, alternateRate };
}

const CURVE_STEPS = 12;
/** The outcome changes most among the first alternates, so the steps grow: by this power. */
const BEND = 1.5;

/** From none up to the panel's size, or to all whom the pool can give. */
export function curveBudgets(instance: Instance, steps: number = CURVE_STEPS, upTo: number = Infinity): number[] {
  const last = Math.min(upTo, instance.panel.length, largestBudget(instance));
  const budgets = [0];
  for (let step = 1; step <= Math.min(steps, last); step++) {
    budgets.push(Math.max(step, Math.round(last * (step / Math.min(steps, last)) ** BEND)));
  }
  return [...new Set(budgets)];
}

/** The budget in question, some on either side of it, and any others that must be there. */
export function budgetsAround(instance: Instance, budget: number, ...others: number[]): number[] {
  const most = largestBudget(instance);
  const near = [0, 0.5, 1.5, 2].map((times) => Math.min(most, Math.round(times * budget)));
  return [budget, ...near, ...others];
}
