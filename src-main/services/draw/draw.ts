import { DEFAULT_DROPOUT_RATE } from '../../../src-shared/assembly.ts';
import type { AssemblyData, Group } from '../../../src-shared/assembly.ts';
import type { Draw, DrawSettings, Entrant, RelaxedGroup } from '../../../src-shared/calls/draw.ts';
import type { StudyProgress } from '../../../src-shared/calls/study.ts';
import { Refusal } from '../../../src-shared/problems/problem.ts';
import type { Control } from '../../jobs/control.ts';
import type { Jobs } from '../../jobs/jobs.ts';
import { matchKey } from '../../sheets/match-key.ts';
import { requireSound } from '../checks.ts';
import { hashOf, numbered, withoutPanel } from '../instance.ts';
import type { NumberedAssembly } from '../instance.ts';
import { withStanding } from '../people.ts';
import { quotaConflict } from '../quota-conflict.ts';
import { remembered } from '../remembered.ts';
import { freshSeed } from '../seed.ts';

/** A draw takes no account of dropout, so a fault in the risks does not stand in its way. */
const beforeTheDraw = remembered((data: AssemblyData): AssemblyData => {
  const { roster, groups } = withoutPanel(data);
  return { roster, groups, dropout: { kind: 'rate', rate: DEFAULT_DROPOUT_RATE } };
});

/** Everyone eligible, under these quotas. Refuses an assembly with a fault in its people or in the quotas. */
export function entering(data: AssemblyData, groups: Group[] = data.groups): NumberedAssembly {
  const everyone = groups === data.groups ? beforeTheDraw(data) : { ...beforeTheDraw(data), groups };
  requireSound(everyone, { panel: false });
  return numbered(everyone);
}

/** A hash of all that the chances depend on. */
export function drawFingerprint({ instance, poolIds, quotaKeys }: NumberedAssembly, size: number): string {
  const quotas = instance.quotas.map(({ min, max }) => [min, max]);
  return hashOf([
    size,
    quotaKeys,
    quotas,
    poolIds,
    instance.pool.map(({ profile, household }) => [profile, household]),
  ]);
}

function keyOf({ feature, value }: Group): string {
  return `${matchKey(feature)}\n${matchKey(value)}`;
}

function changesFrom(own: Group[], groups: Group[]): RelaxedGroup[] {
  const before = new Map(own.map((group) => [keyOf(group), group]));
  return groups.flatMap((group) => {
    const { min, max } = before.get(keyOf(group)) ?? group;
    return min === group.min && max === group.max ? [] : [{ ...group, was: { min, max } }];
  });
}

/** The quotas asked for or, where no panel meets them and that is allowed, their smallest relaxation. */
async function quotasToMeet(
  jobs: Jobs,
  data: AssemblyData,
  { size, quotas = data.groups, relax }: DrawSettings,
  cancel?: AbortSignal,
): Promise<Group[]> {
  const conflict = await quotaConflict(jobs, quotas, entering(data, quotas), size, cancel);
  if (!conflict) return quotas;
  if (!relax || !conflict.relaxation) throw new Refusal(conflict.problems);
  const relaxed = new Map(conflict.relaxation.map((group) => [keyOf(group), group]));
  return quotas.map((group) => {
    const { min, max } = relaxed.get(keyOf(group)) ?? group;
    return { ...group, min, max };
  });
}

/** Draws a panel by leximin from everyone eligible, whether or not the roster has them on a panel already. */
export async function draw(
  jobs: Jobs,
  data: AssemblyData,
  settings: DrawSettings,
  control: Control<StudyProgress<never>>,
): Promise<Draw> {
  const { size, seed = freshSeed(), chancesOnly } = settings;
  const groups = await quotasToMeet(jobs, data, settings, control.cancel);
  const everyone = entering(data, groups);
  const { instance, poolIds, quotaOfGroup } = everyone;
  const { panel, chances } = await jobs.drawPanel({ instance, size, seed }, control);
  const groupOfQuota = instance.quotas.map((_, quota) => quotaOfGroup.indexOf(quota));
  return {
    size,
    groups,
    changes: changesFrom(data.groups, groups),
    entrants: instance.pool.map(({ profile, household }, at): Entrant => {
      return { id: poolIds[at], groups: profile.map((quota) => groupOfQuota[quota]), household, chance: chances[at] };
    }),
    lot: chancesOnly ? null : { seed, panel: panel.map((member) => poolIds[member]) },
    fingerprint: drawFingerprint(everyone, size),
  };
}

/** The assembly with this panel in place of any that it had. */
export function withDrawnPanel(data: AssemblyData, panel: string[]): AssemblyData {
  return withStanding(withoutPanel(data), panel, 'panel');
}

export function withoutExcluded(data: AssemblyData, given: string[]): AssemblyData {
  const known = new Set(data.roster.people.map(({ id }) => id));
  const ids = given.map((id) => (known.has(id) ? id : id.trim()));
  return withStanding(data, ids, 'left-out');
}
