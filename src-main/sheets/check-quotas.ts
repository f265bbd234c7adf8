import type { Group, GroupCount } from '../../src-shared/assembly.ts';
import { msg } from '../../src-shared/language/message.ts';
import type { Message } from '../../src-shared/language/message.ts';
import { quote, quoteGroup } from '../../src-shared/language/phrases.ts';
import { error, warning } from '../../src-shared/problems/problem.ts';
import type { Place, Problem } from '../../src-shared/problems/problem.ts';
import { groupKey, isBlank } from './match-key.ts';
import type { Feature } from './values/features.ts';

/** The groups with their head counts, and where each stands in its file. */
export interface CountedQuotas {
  groups: GroupCount[];
  features: Feature[];
  places: (Place | undefined)[];
}

export function minAboveMax(group: Group, place: Place | undefined): Problem {
  const message = msg(
    'The minimum for {group}, {min, number}, is above its maximum, {max, number}. Lower the one or raise the other.',
    { group: quoteGroup(group), min: group.min, max: group.max },
  );
  return error('min-above-max', message, place);
}

/** Quotas that make no sense, whoever is in the roster. */
export function faultyQuotas({ groups, places }: CountedQuotas): Problem[] {
  const seen = new Set<string>();
  return groups.flatMap((group, index) => {
    const { feature, value, min, max } = group;
    const key = groupKey(group);
    const repeated = seen.has(key);
    seen.add(key);
    if (isBlank(feature) || isBlank(value)) {
      return [error('bad-quota', msg('A quota has no feature or no value. Fill it in, or remove it.'), places[index])];
    }
    if (repeated)
      return [
        error(
          'duplicate-quota',
          msg('{group} has two quotas. Keep only one.', { group: quoteGroup(group) }),
          places[index],
        ),
      ];
    return min > max ? [minAboveMax(group, places[index])] : [];
  });
}

/** Features whose quotas no panel of this size can meet; with no panel yet, those that contradict each other. */
export function impossibleTotals({ groups, features, places }: CountedQuotas, panelSize: number): Problem[] {
  const totals = features.map(({ name, groups: members }) => ({
    name: quote(name),
    place: places[members[0]],
    min: members.reduce((sum, index) => sum + groups[index].min, 0),
    max: members.reduce((sum, index) => sum + groups[index].max, 0),
  }));
  const tightest = totals.reduce((a, b) => (b.max < a.max ? b : a), totals[0]);
  return totals.flatMap(({ name, place, min, max }) => {
    let message: Message | null = null;
    if (panelSize === 0) {
      if (min > tightest.max)
        message = msg(
          'The minimums for {feature} add up to {min, number}, but the maximums for {other} add up to only {max, number}. No panel can meet both.',
          { feature: name, min, other: tightest.name, max: tightest.max },
        );
    } else if (min > panelSize) {
      message = msg(
        'The minimums for {feature} add up to {min, number}, but the panel has {count, plural, one {# person} other {# people}}. Lower them by {seats, number} in all, or check the panel.',
        { feature: name, min, count: panelSize, seats: min - panelSize },
      );
    } else if (max < panelSize) {
      message = msg(
        'The maximums for {feature} add up to {max, number}, but the panel has {count, plural, one {# person} other {# people}}. Raise them by {seats, number} in all, or check the panel.',
        { feature: name, max, count: panelSize, seats: panelSize - max },
      );
    }
    return message ? [warning('quotas-cannot-hold', message, place)] : [];
  });
}

/** Groups that too few people belong to, and those whose dropouts nobody could replace. */
export function scarceGroups({ groups, places }: CountedQuotas, poolSize: number): Problem[] {
  return groups.flatMap((group, index) => {
    const { min, panel, pool } = group;

    if (panel + pool < min) {
      const message = msg(
        '{group} needs at least {count, plural, one {# seat} other {# seats}}, but has only {panel, number} on the panel and {pool, number} in the pool. Recruit more, or lower the minimum.',
        { group: quoteGroup(group), count: min, panel, pool },
      );
      return [warning('quotas-cannot-hold', message, places[index])];
    }
    if (min === 0 || pool > 0 || poolSize === 0) return [];
    const message = msg(
      '{group} needs at least {count, plural, one {# seat} other {# seats}} and has {panel, number} on the panel, but nobody is left in the pool to replace them. Recruit more if you can.',
      { group: quoteGroup(group), count: min, panel },
    );
    return [warning('nobody-in-pool', message, places[index])];
  });
}

/** The quotas that the panel misses before anyone has dropped out. */
export function missedQuotas({ groups, places }: CountedQuotas): Problem[] {
  return groups.flatMap((group, index) => {
    const { min, max, panel } = group;
    if (min > max || (panel >= min && panel <= max)) return [];
    const message =
      panel < min
        ? msg(
            'The panel has {panel, number} of {group}, below its minimum of {min, number}. You can still choose alternates.',
            { panel, group: quoteGroup(group), min },
          )
        : msg(
            'The panel has {panel, number} of {group}, above its maximum of {max, number}. You can still choose alternates.',
            { panel, group: quoteGroup(group), max },
          );
    return [warning('panel-misses-quota', message, places[index])];
  });
}
