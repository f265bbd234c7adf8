import { DEFAULT_RISK } from '../../../src-shared/assembly.ts';
import type { AssemblyData, Group } from '../../../src-shared/assembly.ts';
import { Refusal } from '../../../src-shared/problems/problem.ts';
import { remembered } from '../../../src-shared/remembered.ts';
import type { StudyProgress } from '../../../src-shared/routes/core.ts';
import type { Draw, DrawSettings, Entrant, QuotaConflict, RelaxedGroup } from '../../../src-shared/routes/draw.ts';
import { groupKey } from '../../sheets/match-key.ts';
import { requireSound } from '../../solve/checks.ts';
import { freshSeed } from '../../solve/control.ts';
import type { Control } from '../../solve/control.ts';
import { hashOf, numbered, withoutPanel } from '../../solve/instance.ts';
import type { NumberedAssembly } from '../../solve/instance.ts';
import type { Workers } from '../../workers/workers.ts';
import { withStanding } from '../assembly/index.ts';
import { quotaConflict } from './quota-conflict.ts';

/** A draw takes no account of dropout, so a fault in the risks does not stand in its way. */
const beforeTheDraw = remembered((data: AssemblyData): AssemblyData => {
  const { roster, groups } = withoutPanel(data);
  return { roster, groups, dropout: { kind: 'rate', rate: DEFAULT_RISK } };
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

export function changesFrom(own: Group[], groups: Group[]): RelaxedGroup[] {
  const before = new Map(own.map((group) => [groupKey(group), group]));
  return groups.flatMap((group) => {
    const { min, max } = before.get(groupKey(group)) ?? group;
    return min === group.min && max === group.max ? [] : [{ ...group, was: { min, max } }];
  });
}

/** The quotas as they are or, where no panel meets them and that is allowed, their smallest relaxation. */
export function quotasToMeet(quotas: Group[], conflict: QuotaConflict | null, relax?: boolean): Group[] {
  if (!conflict) return quotas;
  if (!relax || !conflict.relaxation) throw new Refusal(conflict.problems);
  const relaxed = new Map(conflict.relaxation.map((group) => [groupKey(group), group]));
  return quotas.map((group) => {
    const { min, max } = relaxed.get(groupKey(group)) ?? group;
    return { ...group, min, max };
  });
}

/** A lot for `size` seats among the pool of this assembly. */
export async function drawAmong(
  workers: Workers,
  everyone: NumberedAssembly,
  { size, seed = freshSeed(), chancesOnly }: DrawSettings,
  control: Control<StudyProgress<never>>,
): Promise<Pick<Draw, 'entrants' | 'lot'>> {
  const { instance, poolIds, quotaOfGroup } = everyone;
  const { panel, chances } = await workers.run(
    'drawPanel',
    { instance, size, seed },
    { signal: control.cancel, onReport: control.onProgress },
  );
  const groupOfQuota = instance.quotas.map((_, quota) => quotaOfGroup.indexOf(quota));
  return {
    entrants: instance.pool.map(({ profile, household }, at): Entrant => {
      return { id: poolIds[at], groups: profile.map((quota) => groupOfQuota[quota]), household, chance: chances[at] };
    }),
    lot: chancesOnly ? null : { seed, panel: panel.map((member) => poolIds[member]) },
  };
}

/** Draws a panel by leximin from everyone eligible, whether or not the roster has them on a panel already. */
export async function draw(
  workers: Workers,
  data: AssemblyData,
  settings: DrawSettings,
  control: Control<StudyProgress<never>>,
): Promise<Draw> {
  const { size, quotas = data.groups, relax } = settings;
  const groups = quotasToMeet(
    quotas,
    await quotaConflict(workers, quotas, entering(data, quotas), size, control.cancel),
    relax,
  );
  const everyone = entering(data, groups);
  const drawn = await drawAmong(workers, everyone, settings, control);
  return {
    size,
    groups,
    changes: changesFrom(data.groups, groups),
    ...drawn,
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
