import { drawTickets, HouseholdMatching } from './classes.ts';
import type { VolunteerClass } from './classes.ts';
import type { Panelist, Profile } from './instance.ts';
import { shuffled } from './random.ts';
import type { Random } from './random.ts';

function differences(one: Profile, other: Profile): number {
  let count = 0;
  for (let feature = 0; feature < one.length; feature++) if (one[feature] !== other[feature]) count++;
  return count;
}

/**
 * The paper's Greedy (Assos et al., E.3): the closest match for each panelist, likeliest dropout first, and round the
 * panel again if the budget allows. Ties go by lot. It adds `count` people to those already `held`, and returns them
 * all; there must be as many to be had.
 */
export function greedy(
  panel: readonly Panelist[],
  classes: readonly VolunteerClass[],
  count: number,
  random: Random,
  held: readonly number[] = [],
): number[] {
  const byRisk = shuffled(panel, random).sort((a, b) => b.probability - a.probability);
  const tickets = drawTickets(classes, random);
  const left = [...classes.keys()].sort((a, b) => tickets[a] - tickets[b]);
  const matching = new HouseholdMatching(classes, held);
  const set: number[] = [];
  while (set.length < count) {
    const { profile } = byRisk[set.length % byRisk.length];
    let [closest, fewest] = [0, Infinity];
    for (let at = 0; at < left.length; at++) {
      const apart = differences(profile, classes[left[at]].profile);
      if (apart < fewest) [closest, fewest] = [at, apart];
    }
    if (matching.add(left[closest])) set.push(left[closest]);
    else left.splice(closest, 1);
  }
  return [...held, ...set];
}
