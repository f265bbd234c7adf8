import type { AssemblyData } from '../../src-shared/assembly.ts';
import { hasErrors, Refusal } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import { checkAssembly } from '../sheets/check.ts';
import type { CheckedAssembly } from '../sheets/requests.ts';
import { remembered } from './remembered.ts';

export const checked: (data: AssemblyData) => CheckedAssembly = remembered(checkAssembly);

export function problemsIn(data: AssemblyData): Problem[] {
  return Object.values(checked(data).problems).flat();
}

/** Refuses an assembly that has no people, quotas or panel yet, or has a fault in them. */
export function requireSound(data: AssemblyData): void {
  const problems = problemsIn(data);
  if (hasErrors(problems)) throw new Refusal(problems.filter(({ severity }) => severity === 'error'));
}
