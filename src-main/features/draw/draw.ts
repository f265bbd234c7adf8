import { DEFAULT_RISK } from '../../../src-shared/assembly.ts';
import type { AssemblyData, Group } from '../../../src-shared/assembly.ts';
import { chanceRange } from '../../../src-shared/chances.ts';
import { Refusal } from '../../../src-shared/problems/problem.ts';
import { remembered } from '../../../src-shared/remembered.ts';
import type { StudyProgress } from '../../../src-shared/routes/core.ts';
import type { ChanceRange, Draw, DrawSettings, QuotaConflict, RelaxedGroup } from '../../../src-shared/routes/draw.ts';
import type { Rule } from '../../../src-shared/settings.ts';
import { groupKey } from '../../sheets/match-key.ts';
import { requireSound } from '../../solve/checks.ts';
import type { Control } from '../../solve/control.ts';
import { hashOf, numbered, withoutPanel } from '../../solve/instance.ts';
import type { NumberedAssembly } from '../../solve/instance.ts';
import type { Workers } from '../../workers/workers.ts';
import { withStanding } from '../assembly/index.ts';
import { drawAmong, requireNumberOnList } from './lot.ts';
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

/** No further than their `min_flex` and `max_flex`. A maximum of 0 stays. */
export function widened(groups: Group[], seats: number = 0): Group[] {
  if (seats === 0) return groups;
  return groups.map((group) => {
    const { min, max, minFlex = 0, maxFlex = max && Infinity } = group;
    return {
      ...group,
      min: Math.min(min, Math.max(min - seats, minFlex)),
      max: Math.max(max, Math.min(max + seats, maxFlex)),
    };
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

/** Draws a panel from everyone eligible, whether or not the roster has them on a panel already. */
export async function draw(
  workers: Workers,
  data: AssemblyData,
  settings: DrawSettings,
  control: Control<StudyProgress<never>>,
): Promise<Draw> {
  requireNumberOnList(settings);
  const { size, relax, effort } = settings;
  const quotas = widened(settings.quotas ?? data.groups, settings.widen);
  const conflict = await quotaConflict(workers, quotas, entering(data, quotas), size, control.cancel, effort);
  const groups = quotasToMeet(quotas, conflict, relax);
  const drawn = await drawAmong(workers, (more) => entering(data, widened(groups, more)), settings, control);
  return {
    size,
    groups,
    changes: changesFrom(data.groups, groups),
    ...drawn,
    fingerprint: drawFingerprint(entering(data, groups), size),
  };
}

/** Each rule's lowest and highest chance. */
export async function compareRules(
  workers: Workers,
  data: AssemblyData,
  settings: DrawSettings,
  { cancel }: Control<StudyProgress<never>>,
): Promise<Record<Rule, ChanceRange>> {
  async function rangeUnder(rule: Rule): Promise<ChanceRange> {
    const { entrants } = await draw(workers, data, { ...settings, rule, chancesOnly: true }, { cancel });
    return chanceRange(entrants);
  }
  return { leximin: await rangeUnder('leximin'), balanced: await rangeUnder('balanced') };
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
