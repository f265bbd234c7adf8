import type { Group } from '../../../src-shared/assembly.ts';
import type { RelaxedGroup } from '../../../src-shared/routes/draw.ts';
import { counted, figure, inFull, quoted, quotedGroup } from '../../../src-shared/wording.ts';
import type { Volunteer } from '../../engine/instance.ts';
import type { Conflict } from '../../engine/panels/finding/conflict.ts';

/** A group with those who could fill its seats. */
export interface Supply extends Group {
  people: number;
  households: number;
}

export function headsAndHouseholds(volunteers: readonly Volunteer[]): Pick<Supply, 'people' | 'households'> {
  const homes = new Set(volunteers.map(({ household }, at) => household ?? -1 - at));
  return { people: volunteers.length, households: homes.size };
}

/** Why these volunteers cannot fill so many seats, to follow a “but”. */
export function tooFew({ people, households }: Pick<Supply, 'people' | 'households'>, seats: number): string {
  if (people === 0) return 'nobody is eligible';
  if (people < seats) return `only ${counted(people, 'person is', 'people are')} eligible`;
  const homes = counted(households, 'household');
  return `the ${figure(people)} eligible people live in only ${homes}, and each can have one seat`;
}

/** The conflicts within one feature, which can be checked by adding up. `groups` are those of the feature. */
export function plainConflicts(groups: Supply[], size: number): string[] {
  const total = (of: (group: Supply) => number): number => groups.reduce((sum, group) => sum + of(group), 0);
  const each = (end: 'min' | 'max'): string =>
    inFull(groups.filter((group) => end === 'max' || group.min > 0).map((one) => `${quoted(one.value)} ${one[end]}`));
  const feature = quoted(groups[0].feature);
  const panel = `the panel has ${counted(size, 'seat')}`;
  const found = groups
    .filter(({ min, households }) => households < min)
    .map((one) => `${quotedGroup(one)} needs at least ${counted(one.min, 'seat')}, but ${tooFew(one, one.min)}.`);
  const [least, most] = [total(({ min }) => min), total(({ max }) => max)];
  const fillable = total(({ max, households }) => Math.min(max, households));
  if (least > size) found.push(`The minimums for ${feature} add up to ${least} (${each('min')}), but ${panel}.`);
  if (most < size) found.push(`The maximums for ${feature} add up to ${most} (${each('max')}), but ${panel}.`);
  else if (fillable < size && found.length === 0) {
    const reasons = groups.map((one) => {
      const supply = one.households < one.people ? 'households' : 'eligible';
      return one.households < one.max
        ? `${quoted(one.value)} has only ${one.households} ${one.households === 1 ? supply.replace(/s$/, '') : supply}`
        : `${quoted(one.value)} may have at most ${one.max}`;
    });
    found.push(`The groups of ${feature} can fill only ${fillable} seats, but ${panel}: ${inFull(reasons)}.`);
  }
  return found;
}

/** `groups` are in the order of the instance's quotas. */
export function tangledConflict({ limits, households }: Conflict, groups: Group[], size: number): string {
  const demands = limits.map(({ group, end }) => {
    return `${end === 'min' ? 'at least' : 'at most'} ${groups[group][end]} of ${quotedGroup(groups[group])}`;
  });
  const rule = households ? ', with at most one person from each household' : '';
  const cause = limits.length > 1 ? ' Too few volunteers have the combinations that these quotas need together.' : '';
  return `No panel of ${size} from these volunteers can have ${inFull(demands)}${rule}.${cause}`;
}

export function relaxationAdvice(relaxation: RelaxedGroup[], proven: boolean): string {
  const steps = relaxation.map((group) => {
    return group.min < group.was.min
      ? `lower the minimum for ${quotedGroup(group)} from ${group.was.min} to ${group.min}`
      : `raise the maximum for ${quotedGroup(group)} from ${group.was.max} to ${group.max}`;
  });
  return proven
    ? `The smallest change to the quotas that allows a panel: ${inFull(steps)}.`
    : `The smallest change to the quotas that was found to give a panel: ${inFull(steps)}.`;
}
