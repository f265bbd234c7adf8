import type { AssemblyData } from '../../../src-shared/assembly.ts';
import type { Basis } from '../../../src-shared/calls/decisions.ts';
import type { GroupName } from '../../../src-shared/decisions.ts';
import { USUAL } from '../../../src-shared/settings.ts';
import type { Effort } from '../../../src-shared/settings.ts';
import type { StudySettings } from '../../jobs/decisions/judge.ts';
import { instanceFor } from '../instance.ts';
import type { NumberedAssembly, PosedAssembly } from '../instance.ts';
import { freshSeed } from '../seed.ts';
import { runFingerprint } from '../staleness.ts';

export interface AskedBasis extends Basis {
  effort?: Effort;
  timeLimit?: number;
}

export function assemblyFor(data: AssemblyData, { exclude, alternatesDropOut, alternateRate }: Basis): PosedAssembly {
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
