import type { AssemblyData } from '../../src-shared/assembly.ts';
import { Refusal } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import { remembered } from '../../src-shared/remembered.ts';
import { checkAssembly } from '../sheets/check.ts';
import type { CheckedAssembly } from '../sheets/requests.ts';

export const checked: (data: AssemblyData) => CheckedAssembly = remembered(checkAssembly);

export function problemsIn(data: AssemblyData): Problem[] {
  return Object.values(checked(data).problems).flat();
}

/** Refuses an assembly that has no people, quotas or (unless none is needed) panel yet, or has a fault in them. */
export function requireSound(data: AssemblyData, { panel = true }: { panel?: boolean } = {}): void {
  const errors = problemsIn(data).filter(
    ({ severity, code }) => severity === 'error' && (panel || code !== 'no-panel'),
  );
  if (errors.length > 0) throw new Refusal(errors);
}
