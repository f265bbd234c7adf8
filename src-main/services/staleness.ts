import type { AssemblyData } from '../../src-shared/assembly.ts';
import { Refusal } from '../../src-shared/problems/problem.ts';
import type { Run } from '../../src-shared/run.ts';
import { choosesPanel } from '../../src-shared/settings.ts';
import { requireSound } from './checks.ts';
import { asPlanned, fingerprint } from './instance.ts';
import type { InstanceSettings } from './instance.ts';

/** Whether a fingerprint is still this one. An assembly that is refused has none. */
export function stillHolds(known: string, current: () => string): boolean {
  try {
    return current() === known;
  } catch (thrown) {
    if (thrown instanceof Refusal) return false;
    throw thrown;
  }
}

/** Refuses an assembly that has a fault. */
export function runFingerprint(data: AssemblyData, settings: InstanceSettings): string {
  requireSound(asPlanned(data, settings), { panel: !choosesPanel(settings) });
  return fingerprint(data, settings);
}

export function isStale({ fingerprint: known, settings }: Run, data: AssemblyData): boolean {
  return !stillHolds(known, () => runFingerprint(data, settings));
}
