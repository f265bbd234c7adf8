import type { AssemblyData, Person } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { Widening } from '../../../src-shared/record.ts';
import { remembered } from '../../../src-shared/remembered.ts';
import type { Profile } from '../../engine/instance.ts';
import type { Advice as NumberedAdvice, AdviceRequest, Callable } from '../../engine/replacement/advice.ts';
import { checked } from '../../solve/checks.ts';
import { numberAssembly } from '../../solve/instance.ts';

/** Who is where on the day, by id. */
export interface Whereabouts {
  /** In their seats now. */
  present: string[];
  vacant: number;
  /** The alternates who can still be called. */
  standby: string[];
  /** Those who had a seat and left it. */
  gone: string[];
  /** Not to be called from the pool: the organiser has ruled them out. */
  barred: string[];
  seed: number;
}

export interface Advice {
  /** Ids, sorted. */
  call: string[];
  /** Linear, after the calls. */
  deviation: number;
  /** Head counts in the order of the organiser's quotas. */
  before: number[];
  after: number[];
  problems: Problem[];
}

/** A request for advice as the engine sees it, and the way back. */
export interface NumberedRequest {
  request: AdviceRequest;
  idOf(number: number): string;
  read(advice: NumberedAdvice): Advice;
}

interface Known {
  number: number;
  /** Missing where one of their values matches no quota. */
  profile?: Profile;
  household: string | null;
  inPool: boolean;
}

/** Everyone in the roster, numbered by id so that their ticket in the lot stays the same all day. */
const everyone = remembered((data: AssemblyData) => {
  // A dropout may since have been marked as withdrawn, and a seated alternate's groups are needed whatever the roster says.
  const people = data.roster.people.map((person): Person => ({ ...person, standing: 'pool' }));
  const all = { ...data, roster: { ...data.roster, people } };
  const ids = people.map(({ id }) => id).sort();
  const { instance, poolIds, quotaOfGroup } = numberAssembly(all, new Set(ids));
  const profiles = new Map(poolIds.map((id, at) => [id, instance.pool[at].profile]));
  const numbers = new Map(ids.map((id, number) => [id, number]));
  const { households } = checked(all);
  const known = new Map(
    data.roster.people.map(({ id, standing }, at): [string, Known] => [
      id,
      {
        number: numbers.get(id) as number,
        profile: profiles.get(id),
        household: households[at],
        inPool: standing === 'pool',
      },
    ]),
  );
  return { ids, known, quotas: instance.quotas, quotaOfGroup };
});

export function hasGroups(data: AssemblyData, id: string): boolean {
  return everyone(data).known.get(id)?.profile !== undefined;
}

/** The rest of the pool, under the rules that the alternates were chosen by. */
function outsiders(data: AssemblyData, { present, standby, gone, barred }: Whereabouts): Callable[] {
  const { ids, known, quotas } = everyone(data);
  const involved = [...present, ...standby, ...gone];
  const taken = new Set(involved.map((id) => known.get(id)?.household));
  const passedOver = new Set([...involved, ...barred]);
  const households = new Map<string, number>();
  return ids.flatMap((id): Callable[] => {
    const { number, profile, household, inPool } = known.get(id) as Known;
    if (!inPool || !profile || passedOver.has(id) || profile.some((group) => quotas[group].max === 0)) return [];
    if (household === null) return [{ number, profile, outside: true }];
    if (taken.has(household)) return [];
    if (!households.has(household)) households.set(household, number);
    return [{ number, profile, outside: true, household: households.get(household) }];
  });
}

/** `earlier` is whom the organiser may already be ringing. */
export function numberRequest(
  data: AssemblyData,
  whereabouts: Whereabouts,
  { fillEverySeat, fromPool }: Partial<Widening> = {},
  earlier: string[] = [],
): NumberedRequest {
  const { ids, known, quotas, quotaOfGroup } = everyone(data);
  const { present, vacant, standby, seed } = whereabouts;
  const alternates = standby.flatMap((id): Callable[] => {
    const { number, profile } = known.get(id) as Known;
    return profile ? [{ number, profile }] : [];
  });
  const message = msg(
    'There are too many ways to fill these seats from the pool to try them all. This is the best that was found.',
  );
  return {
    request: {
      quotas,
      // Someone whose groups are unknown still holds a seat.
      present: present.map((id) => known.get(id)?.profile ?? []),
      seats: vacant,
      available: fromPool && vacant > 0 ? [...alternates, ...outsiders(data, whereabouts)] : alternates,
      fillEverySeat,
      earlier: earlier.flatMap((id) => known.get(id)?.number ?? []),
      seed,
    },
    idOf: (number) => ids[number],
    read: ({ replacements, deviation, before, after, proven }) => ({
      call: replacements.map((number) => ids[number]),
      deviation,
      before: quotaOfGroup.map((quota) => before[quota]),
      after: quotaOfGroup.map((quota) => after[quota]),
      problems: proven ? [] : [warning('best-found', message)],
    }),
  };
}
