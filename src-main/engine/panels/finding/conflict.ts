import type { Highs } from 'highs';
import type { Effort } from '../../../../src-shared/settings.ts';
import type { Instance, Volunteer } from '../../instance.ts';
import { ifInTime, Work } from '../../lottery/work.ts';
import { panelProblem, patienceFor } from '../panel-classes.ts';
import { findPanel } from './panel-finder.ts';
import { somePanel } from '../panel-program.ts';

/** One end of one group's quota. */
export interface Limit {
  group: number;
  end: 'min' | 'max';
}

/** Limits that no panel meets together, though one meets the rest if any of them is dropped, as far as can be told. */
export interface Conflict {
  limits: Limit[];
  /** They could be met, if housemates were allowed to serve together. */
  households: boolean;
}

type Everyone = Pick<Instance, 'quotas' | 'pool'>;

/** Only these limits hold. Features that none of them names are forgotten, which merges classes. */
function heldTo({ quotas, pool }: Everyone, size: number, { limits, households }: Conflict): Everyone {
  const held = quotas.map(({ feature }) => ({ feature, min: 0, max: size }));
  for (const { group, end } of limits) held[group][end] = quotas[group][end];
  const named = new Set(limits.map(({ group }) => group));
  const volunteers = pool.map(({ profile, household }): Volunteer => {
    return { profile: profile.filter((group) => named.has(group)), household: households ? household : undefined };
  });
  return { quotas: held, pool: volunteers };
}

/** Drops each part in turn, and leaves it out if what remains still cannot be met. */
function without(conflict: Conflict, parts: Limit[][], canMeet: (conflict: Conflict) => boolean): Conflict {
  return parts.reduce((kept, part) => {
    const rest = { ...kept, limits: kept.limits.filter((limit) => !part.includes(limit)) };
    return rest.limits.length === kept.limits.length || canMeet(rest) ? kept : rest;
  }, conflict);
}

/** The work for narrowing a conflict down. Past it, the limits that are left all stay. */
const EXPLAINING = 4e9;

/** Null if a panel of this size can meet the quotas. The pool must hold at least `size` households. */
export function findConflict(
  highs: Highs,
  everyone: Everyone,
  size: number,
  effort?: Effort,
): Conflict | 'none-found' | null {
  const problem = panelProblem(everyone, size);
  const patience = patienceFor(problem, effort);
  const found = findPanel(highs, problem, patience);
  if (found) return 'panel' in found ? null : 'none-found';
  const { quotas } = everyone;
  const work = new Work(patience * EXPLAINING);
  const meets = (numbers: 'integer' | 'real') => (conflict: Conflict) => {
    const held = panelProblem(heldTo(everyone, size, conflict), size);
    return ifInTime(() => somePanel(highs, held, numbers, numbers === 'real' ? undefined : work)) !== null;
  };
  const limits = quotas.flatMap(({ min, max }, group): Limit[] => [
    ...(min > 0 ? [{ group, end: 'min' as const }] : []),
    ...(max < size ? [{ group, end: 'max' as const }] : []),
  ]);
  let conflict: Conflict = { limits, households: true };
  // Most conflicts show even with fractions of people, and those programs are far quicker to solve.
  const inFractions = !meets('real')(conflict);

  const features = [...Map.groupBy(limits, ({ group }) => quotas[group].feature).values()];
  // Maximums go first, so that what is left speaks of minimums, which are easier to follow.
  const singly = limits.toSorted((a, b) => Number(a.end === 'min') - Number(b.end === 'min')).map((limit) => [limit]);
  for (const canMeet of inFractions ? [meets('real'), meets('integer')] : [meets('integer')]) {
    if (conflict.households && !canMeet({ ...conflict, households: false })) conflict.households = false;
    conflict = without(conflict, [...features, ...singly], canMeet);
  }
  return conflict;
}
