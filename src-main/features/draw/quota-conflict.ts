import type { Group } from '../../../src-shared/assembly.ts';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { QuotaConflict, RelaxedGroup } from '../../../src-shared/routes/draw.ts';
import type { Effort } from '../../../src-shared/settings.ts';
import { NO_PANEL_FOUND } from '../../engine/panels/panel-lottery.ts';
import type { NumberedAssembly } from '../../solve/instance.ts';
import type { Workers } from '../../workers/workers.ts';
import {
  headsAndHouseholds,
  plainConflicts,
  relaxationAdvice,
  tangledConflict,
  tooFewForPanel,
} from './conflict-wording.ts';

/** Null if a panel of this size can meet the quotas. `groups` are in the organiser's order. */
export async function quotaConflict(
  workers: Workers,
  groups: Group[],
  { instance, quotaOfGroup }: NumberedAssembly,
  size: number,
  cancel?: AbortSignal,
  effort?: Effort,
): Promise<QuotaConflict | null> {
  const supply = headsAndHouseholds(instance.pool);
  if (supply.households < size) {
    const fault = sentences(tooFewForPanel(supply, size), msg('Recruit more, or make it smaller.'));
    return { problems: [error('too-few-people', fault)], relaxation: null };
  }

  const supplies = groups.map((group, at) => {
    const members = instance.pool.filter(({ profile }) => profile.includes(quotaOfGroup[at]));
    return { ...group, ...headsAndHouseholds(members) };
  });
  const features = Map.groupBy(supplies, (_, at) => instance.quotas[quotaOfGroup[at]].feature);
  const reasons = [...features.values()].flatMap((feature) => plainConflicts(feature, size));
  const byQuota = instance.quotas.map((_, quota) => groups[quotaOfGroup.indexOf(quota)]);
  let mayHavePanel = false;
  if (reasons.length === 0) {
    const conflict = await workers.run('findConflict', { instance, size, effort }, { signal: cancel });
    if (!conflict) return null;
    if (conflict === 'none-found') mayHavePanel = true;
    else reasons.push(tangledConflict(conflict, byQuota, size));
  }

  const furthest = byQuota.map(({ minFlex, maxFlex }) => ({ min: minFlex ?? 0, max: maxFlex ?? size }));
  const { ranges: relaxed, proven } = await workers.run(
    'relaxQuotas',
    { instance, size, furthest, mayHavePanel },
    { signal: cancel },
  );
  const relaxation =
    relaxed &&
    groups
      .map((group, at): RelaxedGroup => ({
        ...group,
        ...relaxed[quotaOfGroup[at]],
        was: { min: group.min, max: group.max },
      }))
      .filter(({ min, max, was }) => min !== was.min || max !== was.max);
  const advice = relaxation
    ? error('smallest-relaxation', relaxationAdvice(relaxation, proven))
    : error(
        'no-relaxation',
        sentences(
          proven
            ? msg(
                /* min_flex and max_flex are headings of columns */ 'No change within min_flex and max_flex allows a panel.',
              )
            : msg(
                /* min_flex and max_flex are headings of columns */ 'No change within min_flex and max_flex was found to allow a panel.',
              ),
          msg('Widen those, recruit more, or change the panel’s size.'),
        ),
      );
  const faults = mayHavePanel ? [NO_PANEL_FOUND] : reasons.map((reason) => error('quota-conflict', reason));
  return { problems: [...faults, advice], relaxation };
}

/** Refuses quotas that no panel of this size can meet, with the groups in conflict and the smallest relaxation. */
export async function requireDrawable(
  workers: Workers,
  groups: Group[],
  everyone: NumberedAssembly,
  size: number,
  cancel?: AbortSignal,
): Promise<void> {
  const conflict = await quotaConflict(workers, groups, everyone, size, cancel);
  if (conflict) throw new Refusal(conflict.problems);
}
