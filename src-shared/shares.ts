import type { Group } from './assembly.ts';

/**
 * A share times a size is off by about 1e-13 in floating point, and by as much again where a spreadsheet wrote a third
 * to 15 digits. A true product is never this near a whole number unless the population is over ten thousand million.
 */
const NOISE = 1e-10;

/** Whether the group's seats can be worked out for any size. */
export function hasShares({ share, minShare, maxShare }: Group): boolean {
  return (share ?? minShare ?? maxShare) !== undefined;
}

/** The seats that a group's shares come to: rounded down for the minimum and up for the maximum, and then widened. */
export function seatsFromShares(group: Group, size: number, slack: number): Pick<Group, 'min' | 'max'> {
  const { share, minShare = share, maxShare = share } = group;
  return {
    min: minShare === undefined ? group.min : Math.max(0, Math.floor(minShare * size + NOISE) - slack),
    max: maxShare === undefined ? group.max : Math.max(0, Math.ceil(maxShare * size - NOISE)) + slack,
  };
}
