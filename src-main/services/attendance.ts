import { isDeepStrictEqual } from 'node:util';
import type { AssemblyData, Person } from '../../src-shared/assembly.ts';
import { error, Refusal, warning } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import type { AttendanceView, Mark } from '../../src-shared/views.ts';
import type { Store } from '../store/store.ts';
import { checked } from './checks.ts';
import type { Context } from './context.ts';
import { personViews } from './people.ts';
import { adviseCalls } from './advice.ts';
import type { Advice, Vacancy } from './advice.ts';
import { currentData } from './risk.ts';
import { rollCall } from './roll-call.ts';
import type { AlternateState, RollCall } from './roll-call.ts';

function takeRoll(store: Store, assemblyId: string): { data: AssemblyData; roll: RollCall; seed: number } {
  const data = currentData(store, assemblyId);
  const run = store.runs.latest(assemblyId);
  const roll = rollCall(data.roster.people, run?.alternates ?? [], store.attendance.events(assemblyId));
  return { data, roll, seed: run?.settings.seed ?? 0 };
}

/** Only the panel and the alternates, so that no fault in the rest of the pool can hold up the advice. */
function onTheDay(data: AssemblyData, { panel, alternates }: RollCall): AssemblyData {
  const involved = data.roster.people.map(({ id }) => panel.has(id) || alternates.has(id));
  const people = data.roster.people
    .filter((_, index) => involved[index])
    .map((person): Person => ({ ...person, standing: panel.has(person.id) ? 'panel' : 'pool' }));
  const estimate = data.estimate && {
    ...data.estimate,
    probabilities: data.estimate.probabilities.filter((_, index) => involved[index]),
  };
  return { ...data, roster: { ...data.roster, people }, estimate };
}

function vacancyOf({ panel, alternates, succeeded }: RollCall): Vacancy {
  const whoAre = (wanted: AlternateState): string[] =>
    [...alternates].flatMap(([id, state]) => (state === wanted ? [id] : []));
  return {
    dropped: [...panel].flatMap(([id, dropped]) => (dropped ? [id] : [])).concat(succeeded),
    seated: whoAre('seated'),
    available: whoAre('standby'),
  };
}

function uncounted(day: AssemblyData): Problem[] {
  if (day.groups.length === 0) return [warning('no-quotas', 'Set the quotas to be told whom to call.')];
  const { profiles } = checked(day);
  return personViews(day)
    .filter((_, index) => !profiles[index])
    .map(({ name, place }) => {
      const message = `${name} is in no head count, as one of their values matches no quota. Put it right under People or Quotas.`;
      return warning('not-counted', message, place);
    });
}

async function advise(
  { store, jobs }: Context,
  assemblyId: string,
  day: AssemblyData,
  vacancy: Vacancy,
  seed: number,
): Promise<Omit<Advice, 'deviation'>> {
  const { groups } = checked(day);
  const nothingHasHappened = vacancy.dropped.length + vacancy.seated.length === 0;
  if (nothingHasHappened || groups.length === 0) {
    const counts = groups.map(({ panel }) => panel);
    return { call: [], before: counts, after: counts };
  }
  return adviseCalls(jobs, day, vacancy, seed, store.attendance.calls(assemblyId));
}

export async function attendanceView(context: Context, assemblyId: string): Promise<AttendanceView> {
  const { store } = context;
  const { data, roll, seed } = takeRoll(store, assemblyId);
  const day = onTheDay(data, roll);
  const vacancy = vacancyOf(roll);
  const { call, before, after } = await advise(context, assemblyId, day, vacancy, seed);
  if (!isDeepStrictEqual(call, store.attendance.calls(assemblyId).sort())) {
    store.transaction(() => store.attendance.setCalls(assemblyId, call));
  }
  const people = personViews(day);
  const vacant = Math.max(0, vacancy.dropped.length - vacancy.seated.length);
  return {
    panel: people.flatMap((person) => {
      const dropped = roll.panel.get(person.id);
      return dropped === undefined ? [] : [{ person, dropped }];
    }),
    alternates: people.flatMap((person) => {
      const state = roll.alternates.get(person.id);
      return state ? [{ person, state }] : [];
    }),
    call,
    vacant,
    stayEmpty: Math.max(0, vacant - call.length),
    groups: checked(data).groups.map((group, index) => ({ ...group, now: before[index], after: after[index] })),
    problems: uncounted(day),
  };
}

/** Why this mark cannot be made, if it cannot. */
function objection({ panel, alternates }: RollCall, personId: string, mark: Mark): string | undefined {
  if (panel.has(personId)) {
    const fits = mark === 'dropped' || mark === 'cleared';
    return fits ? undefined : 'This person is on the panel. If they are not coming, mark them as dropped out.';
  }
  const state = alternates.get(personId);
  if (!state) return 'This person is neither on the panel nor an alternate. Choose someone who is.';
  if (mark === 'dropped' && state !== 'seated' && state !== 'dropped') {
    return 'This alternate has no seat to leave. If they cannot come, mark them as having declined.';
  }
  return undefined;
}

export function markAttendance(
  context: Context,
  assemblyId: string,
  personId: string,
  mark: Mark,
): Promise<AttendanceView> {
  const { store } = context;
  store.transaction(() => {
    const message = objection(takeRoll(store, assemblyId).roll, personId, mark);
    if (message) throw new Refusal(error('wrong-standing', message));
    store.attendance.add(assemblyId, personId, mark);
    store.assemblies.touch(assemblyId);
  });
  return attendanceView(context, assemblyId);
}
