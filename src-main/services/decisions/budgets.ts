import type { Instance } from '../../engine/instance.ts';
import { largestBudget } from '../../jobs/budgets.ts';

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
