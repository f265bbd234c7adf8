import { createHash } from 'node:crypto';
import type { AssemblyData, Group, Person } from '../../src-shared/assembly.ts';
import type { Score } from '../../src-shared/run.ts';
import type { Instance, Profile, Quota, Volunteer } from '../engine/instance.ts';
import { matchKey } from '../sheets/match-key.ts';
import { checked } from './checks.ts';
import { remembered } from './remembered.ts';

/** An assembly as the engine sees it, in an order that owes nothing to the rows of any file, and the way back. */
export interface NumberedAssembly {
  instance: Instance;
  panelIds: string[];
  poolIds: string[];
  /** The pool's own dropout probabilities, which the instance holds only where they matter. Null: none is given. */
  poolProbabilities: (number | null)[];
  /** For each of the organiser's groups, its index among the instance's quotas. */
  quotaOfGroup: number[];
  /** The feature and the value of each of the instance's quotas, whatever their spelling. */
  quotaKeys: string[][];
}

interface Member {
  id: string;
  profile: Profile;
  probability: number | null;
  household: string | null;
}

/** By code unit, which unlike a locale's order is the same on every computer. */
function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function numberGroups(groups: Group[]): Pick<NumberedAssembly, 'quotaOfGroup' | 'quotaKeys'> & { quotas: Quota[] } {
  const sorted = groups
    .map(({ feature, value, min, max }, index) => ({ keys: [matchKey(feature), matchKey(value)], min, max, index }))
    .sort((a, b) => compareText(a.keys[0], b.keys[0]) || compareText(a.keys[1], b.keys[1]));
  const features = [...new Set(sorted.map(({ keys }) => keys[0]))];
  const quotaOfGroup = new Array<number>(groups.length);
  sorted.forEach(({ index }, quota) => (quotaOfGroup[index] = quota));
  return {
    quotas: sorted.map(({ keys, min, max }) => ({ feature: features.indexOf(keys[0]), min, max })),
    quotaOfGroup,
    quotaKeys: sorted.map(({ keys }) => keys),
  };
}

/** Households are numbered as they come up in the pool. Someone who is alone in theirs has no tie. */
function toVolunteers(pool: Member[]): Volunteer[] {
  const households = Map.groupBy(pool, ({ household }) => household);
  const ties = [...households].filter(([key, members]) => key !== null && members.length > 1);
  const numbers = new Map(ties.map(([key], number) => [key, number]));
  return pool.map(({ profile, household }) =>
    numbers.has(household) ? { profile, household: numbers.get(household) } : { profile },
  );
}

/**
 * The pool is everyone who could be chosen or, given `alternates`, just those people whoever they live with.
 * People whose values match no group are in neither the panel nor the pool.
 */
export function numberAssembly(data: AssemblyData, alternates?: ReadonlySet<string>): NumberedAssembly {
  const { profiles, probabilities, households } = checked(data);
  const { quotas, quotaOfGroup, quotaKeys } = numberGroups(data.groups);
  const panel: Member[] = [];
  const others: Member[] = [];
  data.roster.people.forEach(({ id, standing, dropped }, index) => {
    const groups = profiles[index];
    if (!groups || (standing !== 'panel' && alternates && !alternates.has(id))) return;
    (standing === 'panel' ? panel : others).push({
      id,
      // The quotas are sorted by feature, so sorting puts a profile in the order of the features.
      profile: groups.map((group) => quotaOfGroup[group]).sort((a, b) => a - b),
      probability: dropped ? 1 : probabilities[index],
      household: alternates ? null : households[index],
    });
  });
  const taken = new Set(panel.map(({ household }) => household));
  const pool = others.filter(({ household }) => household === null || !taken.has(household));
  for (const members of [panel, pool]) members.sort((a, b) => compareText(a.id, b.id));
  return {
    instance: {
      quotas,
      panel: panel.map(({ profile, probability }) => ({ profile, probability: probability ?? 0 })),
      pool: toVolunteers(pool),
    },
    panelIds: panel.map(({ id }) => id),
    poolIds: pool.map(({ id }) => id),
    poolProbabilities: pool.map(({ probability }) => probability),
    quotaOfGroup,
    quotaKeys,
  };
}

export const numbered: (data: AssemblyData) => NumberedAssembly = remembered(numberAssembly);

/** The assembly before it has a panel: everyone is in the pool, except those who are left out or have dropped out. */
export const withoutPanel: (data: AssemblyData) => AssemblyData = remembered((data) => {
  const people = data.roster.people.map((person): Person => {
    return person.standing === 'panel' ? { ...person, standing: person.dropped ? 'left-out' : 'pool' } : person;
  });
  return { ...data, roster: { ...data.roster, people } };
});

export function numberEveryone(data: AssemblyData): NumberedAssembly {
  return numbered(withoutPanel(data));
}

export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

/** A hash of all that a choice depends on, and of nothing else: not names, row order or the spelling of a value. */
export const fingerprint: (data: AssemblyData) => string = remembered((data) => {
  const { instance, panelIds, poolIds, quotaKeys } = numbered(data);
  return hashOf([quotaKeys, panelIds, poolIds, instance]);
});

export function inOrganisersOrder(score: Score, { quotaOfGroup }: NumberedAssembly): Score {
  return { ...score, groups: quotaOfGroup.map((quota) => score.groups[quota]) };
}
