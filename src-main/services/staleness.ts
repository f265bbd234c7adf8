import type { AssemblyData } from '../../src-shared/assembly.ts';
import { Refusal } from '../../src-shared/problems/problem.ts';
import { choosesPanel } from '../../src-shared/run.ts';
import type { Run } from '../../src-shared/run.ts';
import { requireSound } from './checks.ts';
import { asPlanned, fingerprint } from './instance.ts';

/** Whether a fingerprint is still this one. An assembly that is refused has none. */
export function stillHolds(known: string, current: () => string): boolean {
  try {
    return current() === known;
  } catch (thrown) {
    if (thrown instanceof Refusal) return false;
    throw thrown;
  }
}

export function isStale({ fingerprint: known, settings }: Run, data: AssemblyData): boolean {
  return !stillHolds(known, () => {
    requireSound(asPlanned(data, settings), { panel: !choosesPanel(settings) });
    return fingerprint(data, settings);
  });
}
