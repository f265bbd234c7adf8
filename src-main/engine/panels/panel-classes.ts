import type { Effort } from '../../../src-shared/settings.ts';
import type { Instance, Profile, Quota } from '../instance.ts';

/** People whom no lottery can tell apart: they share a profile, and live in households of the same make-up. */
export interface PanelClass {
  profile: Profile;
  /** Indexes into the pool. */
  members: number[];
  /** The most seats that the class can take: one for each of its households. */
  most: number;
  /** The index of their kind of household. */
  kind: number;
}

/** The households whose members have the same profiles. Someone with no tie is a household of one. */
export interface HouseholdKind {
  classes: number[];
  /** For each household, its members in each of those classes. */
  households: number[][][];
}

/** What a panel is drawn from. A panel is a number of seats for each class. */
export interface PanelProblem {
  quotas: readonly Quota[];
  size: number;
  classes: PanelClass[];
  kinds: HouseholdKind[];
}

/**
 * A profile alone does not make a class here: someone who shares a seat with a housemate cannot always have the
 * chance of someone who does not.
 */
export function panelProblem({ quotas, pool }: Pick<Instance, 'quotas' | 'pool'>, size: number): PanelProblem {
  const keys = pool.map(({ profile }) => profile.join());
  const homes = Map.groupBy(pool.keys(), (member) => pool[member].household ?? -1 - member);
  const makeUp = (members: number[]): string[] => members.map((member) => keys[member]).sort();
  const alike = Map.groupBy(homes.values(), (members) => makeUp(members).join(' '));
  const classes: PanelClass[] = [];
  const kinds = [...alike.keys()].sort().map((key, kind): HouseholdKind => {
    const found = alike.get(key) as number[][];
    const profiles = [...new Set(makeUp(found[0]))];
    const households = found.map((members) => profiles.map((own) => members.filter((at) => keys[at] === own)));
    const numbers = profiles.map((_, at) => {
      const members = households.flatMap((household) => household[at]);
      return classes.push({ profile: pool[members[0]].profile, members, most: households.length, kind }) - 1;
    });
    return { classes: numbers, households };
  });
  return { quotas, size, classes, kinds };
}

/** For each group, the classes that belong to it. */
export function classesByGroup({ quotas, classes }: PanelProblem): number[][] {
  const groups = quotas.map((): number[] => []);
  classes.forEach(({ profile }, at) => profile.forEach((group) => groups[group].push(at)));
  return groups;
}

export function classSizes({ classes }: PanelProblem): number[] {
  return classes.map(({ members }) => members.length);
}

/** The classes times the seats of the largest pool that gets no more than the least allowance. */
const SMALL_POOL = 90_000;

/** What a draw's allowances of work are multiplied by. */
export function patienceFor({ classes, size }: PanelProblem, effort: Effort = 'standard'): number {
  return Math.max(1, (classes.length * size) / SMALL_POOL) * (effort === 'thorough' ? 6 : 1);
}
