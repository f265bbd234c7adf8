import type { GroupName } from '../../../src-shared/analyses.ts';
import type { AssemblyData } from '../../../src-shared/assembly.ts';
import type { Basis } from '../../../src-shared/routes/analyses.ts';
import { USUAL } from '../../../src-shared/settings.ts';
import type { Effort } from '../../../src-shared/settings.ts';
import type { Instance } from '../../engine/instance.ts';
import type { StudySettings } from '../../solve/analyses/judge.ts';
import { largestBudget } from '../../solve/choosing/budgets.ts';
import { freshSeed } from '../../solve/control.ts';
import { instanceFor } from '../../solve/instance.ts';
import type { NumberedAssembly, AssemblyForRun } from '../../solve/instance.ts';
import { runFingerprint } from '../alternates/index.ts';

export interface AskedBasis extends Basis {
  effort?: Effort;
  timeLimit?: number;
}

export function assemblyFor(data: AssemblyData, { exclude, alternatesDropOut, alternateRate }: Basis): AssemblyForRun {
  return instanceFor(data, { exclude, alternatesDropOut, alternateRate });
}

export function basisFingerprint(data: AssemblyData, { alternatesDropOut, alternateRate }: Basis): string {
  return runFingerprint(data, { alternatesDropOut, alternateRate });
}

export function studySettings(asked: AskedBasis): StudySettings {
  const { seed = freshSeed(), effort = USUAL.effort, scenarios, testScenarios, timeLimit, alternateRate } = asked;
  return { seed, effort, scenarios, testScenarios, timeLimit, alternateRate };
}

export function groupAt({ groups }: AssemblyData, { quotaOfGroup }: NumberedAssembly, quota: number): GroupName {
  const { feature, value } = groups[quotaOfGroup.indexOf(quota)];
  return { feature, value };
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
