import type { AssemblyData } from '../../src-shared/assembly.ts';
import { hasErrors } from '../../src-shared/problems/problem.ts';
import type { Run } from '../../src-shared/run.ts';
import { problemsIn } from './checks.ts';
import { fingerprint } from './instance.ts';

export function isStale(run: Run, data: AssemblyData): boolean {
  return hasErrors(problemsIn(data)) || run.fingerprint !== fingerprint(data);
}
