// A refill is a draw for the vacant seats alone, to what those who sit leave of each quota.
import { DEFAULT_RISK } from '../../../src-shared/assembly.ts';
import type { AssemblyData, Group, Person } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal, warning } from '../../../src-shared/problems/problem.ts';
import type { StudyProgress } from '../../../src-shared/routes/core.ts';
import type { Draw, DrawSettings, QuotaConflict } from '../../../src-shared/routes/draw.ts';
import type { Effort } from '../../../src-shared/settings.ts';
import { headCounts } from '../../engine/deviation.ts';
import type { Volunteer } from '../../engine/instance.ts';
import { requireSound } from '../../solve/checks.ts';
import { freshSeed } from '../../solve/control.ts';
import type { Control } from '../../solve/control.ts';
import { numberAssembly } from '../../solve/instance.ts';
import type { NumberedAssembly } from '../../solve/instance.ts';
import { holding } from '../../solve/seat-limits.ts';
import type { Workers } from '../../workers/workers.ts';
import { changesFrom, drawFingerprint, quotasToMeet, widened } from './draw.ts';
import { drawAmong, requireNumberOnList } from './lot.ts';
import { quotaConflict } from './quota-conflict.ts';

interface Refilling {
  /** Its panel is those who sit, and its pool those who may be drawn. */
  assembly: NumberedAssembly;
  /** The same pool, with what is left of the quotas. */
  rest: NumberedAssembly;
}

/** Nobody is drawn who has left, who stands by, or who lives with someone who sits or stands by. */
function refilling(data: AssemblyData, groups: Group[], standby: ReadonlySet<string>): Refilling {
  const people = data.roster.people.map((person): Person => {
    if (person.dropped) return { ...person, standing: 'left-out' };
    return person.standing === 'pool' && standby.has(person.id) ? { ...person, standing: 'panel' } : person;
  });
  const riskless: AssemblyData = {
    roster: { ...data.roster, people },
    groups,
    dropout: { kind: 'rate', rate: DEFAULT_RISK },
  };
  requireSound(riskless, { panel: false });
  const all = numberAssembly(riskless);
  const seated = new Set(data.roster.people.flatMap(({ id, standing }) => (standing === 'panel' ? id : [])));
  const panel = all.instance.panel.filter((_, at) => seated.has(all.panelIds[at]));
  const assembly = {
    ...all,
    instance: { ...all.instance, panel },
    panelIds: all.panelIds.filter((id) => seated.has(id)),
  };
  const heads = headCounts(
    all.instance.quotas,
    panel.map(({ profile }) => profile),
  );
  const quotas = all.instance.quotas.map(({ feature, min, max }, at) => ({
    feature,
    min: Math.max(0, min - heads[at]),
    max: max - heads[at],
  }));
  return { assembly, rest: { ...all, instance: { quotas, panel: [], pool: all.instance.pool } } };
}

export function refillFingerprint(data: AssemblyData, size: number, standby: ReadonlySet<string> = new Set()): string {
  const { assembly, rest } = refilling(data, data.groups, standby);
  return drawFingerprint(rest, size - assembly.panelIds.length);
}

/** In terms of the whole panel, as the organiser knows the quotas. Those who sit are one more group, which must be seated. */
function conflictIn(
  workers: Workers,
  groups: Group[],
  assembly: NumberedAssembly,
  size: number,
  cancel?: AbortSignal,
  effort?: Effort,
): Promise<QuotaConflict | null> {
  const { quotas, panel, pool } = assembly.instance;
  const everyone: readonly Volunteer[] = [...panel, ...pool];
  const held = holding(
    { groups, limits: quotas, limitedBy: everyone.map(({ profile }) => profile) },
    everyone.map((_, at) => at < panel.length),
    size,
    ['the present panel', 'staying'],
  );
  const instance = {
    quotas: held.limits,
    panel: [],
    pool: everyone.map(({ household }, at) => ({ profile: held.limitedBy[at], household })),
  };
  const quotaOfGroup = held.groups.map((_, at) => assembly.quotaOfGroup[at] ?? at);
  return quotaConflict(workers, held.groups, { ...assembly, instance, quotaOfGroup }, size, cancel, effort);
}

/** Fills the panel up to `size`, by the rule of the first draw. */
export async function refill(
  workers: Workers,
  data: AssemblyData,
  { standby, ...settings }: DrawSettings & { standby: ReadonlySet<string> },
  control: Control<StudyProgress<never>>,
): Promise<Draw> {
  requireNumberOnList(settings);
  const { size, seed, relax, effort } = settings;
  const quotas = widened(data.groups, settings.widen);
  const { assembly } = refilling(data, quotas, standby);
  const { instance, panelIds, quotaOfGroup } = assembly;
  const vacant = size - panelIds.length;
  if (vacant < 0) {
    const message = msg(
      'The panel has {members, plural, one {# member} other {# members}}, which is more than {seats, plural, one {# seat} other {# seats}}. Give a larger size.',
      { members: panelIds.length, seats: size },
    );
    throw new Refusal(error('no-vacant-seat', message));
  }
  const conflict = vacant === 0 ? null : await conflictIn(workers, quotas, assembly, size, control.cancel, effort);
  if (conflict && standby.size > 0)
    conflict.problems.push(
      warning('quota-conflict', msg('Those who stand by are not in this draw. They can be called instead.')),
    );
  const groups = quotasToMeet(quotas, conflict, relax);
  const { rest } = refilling(data, groups, standby);
  const drawn =
    vacant === 0
      ? { entrants: [], lot: { seed: seed ?? freshSeed(), panel: [] } }
      : await drawAmong(
          workers,
          (more) => refilling(data, widened(groups, more), standby).rest,
          { ...settings, size: vacant },
          control,
        );
  const staying = panelIds.map((id, at) => ({
    id,
    groups: instance.panel[at].profile.map((quota) => quotaOfGroup.indexOf(quota)),
  }));
  return {
    size,
    groups,
    changes: changesFrom(data.groups, groups),
    staying,
    ...drawn,
    fingerprint: drawFingerprint(rest, vacant),
  };
}

/** The organiser's own list stands by until Understudy has chosen one. */
export function listedIds({ roster }: AssemblyData): string[] {
  return roster.people.flatMap(({ id, listed, standing }) => (listed && standing === 'pool' ? id : []));
}
