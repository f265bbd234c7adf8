import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import { WIDENING_MARKS } from '../../../src-shared/views.ts';
import type { AttendanceView, PersonMark, Widening } from '../../../src-shared/views.ts';
import type { Context } from '../core/index.ts';
import { numberRequest } from './advice.ts';
import { attendanceView } from './attendance.ts';
import { describeLog } from './log.ts';
import { meetingOf } from './meeting.ts';
import type { Meeting } from './meeting.ts';

/** The mark that would leave this person as they are. */
function standingMark({ roll }: Meeting, personId: string): PersonMark {
  if (roll.panel.has(personId)) return roll.panel.get(personId) ? 'dropped' : 'cleared';
  const state = roll.alternates.get(personId) ?? 'standby';
  return state === 'standby' ? 'cleared' : state;
}

function isCallableFromPool({ data, whereabouts, roll }: Meeting, personId: string): boolean {
  const { request, idOf } = numberRequest(data, whereabouts, roll.widening);
  return request.available.some(({ number }) => idOf(number) === personId);
}

/** Why this mark cannot be made, if it cannot. */
function objection(meeting: Meeting, personId: string, mark: PersonMark): string | undefined {
  const { panel, alternates } = meeting.roll;
  if (panel.has(personId)) {
    const fits = mark === 'dropped' || mark === 'cleared';
    return fits ? undefined : 'This person is on the panel. If they are not coming, mark them as dropped out.';
  }
  const state = alternates.get(personId);
  if (!state && !isCallableFromPool(meeting, personId)) {
    return 'This person is not on the panel, and is not among those who can be called. Choose someone who is.';
  }
  if (mark === 'dropped' && state !== 'seated' && state !== 'dropped') {
    return 'This alternate has no seat to leave. If they cannot come, mark them as having declined.';
  }
  return undefined;
}

export function markAttendance(
  context: Context,
  assemblyId: string,
  personId: string,
  mark: PersonMark,
): Promise<AttendanceView> {
  const { store } = context;
  store.transaction(() => {
    const meeting = meetingOf(store, assemblyId);
    const message = objection(meeting, personId, mark);
    if (message) throw new Refusal(error('wrong-standing', message));
    // A double click is one step.
    if (mark === standingMark(meeting, personId)) return;
    store.attendance.add(assemblyId, personId, mark);
    store.assemblies.touch(assemblyId);
  });
  return attendanceView(context, assemblyId);
}

export function widenAdvice(
  context: Context,
  assemblyId: string,
  way: keyof Widening,
  on: boolean,
): Promise<AttendanceView> {
  const { store } = context;
  store.transaction(() => {
    if (meetingOf(store, assemblyId).roll.widening[way] === on) return;
    store.attendance.add(assemblyId, '', WIDENING_MARKS[way][on ? 0 : 1]);
    store.assemblies.touch(assemblyId);
  });
  return attendanceView(context, assemblyId);
}

/** Someone whose answer is undone goes back to the top of the list, if they are still as good a call as any. */
export function undoStep(context: Context, assemblyId: string, step: number): Promise<AttendanceView> {
  const { store } = context;
  const person = store.transaction(() => {
    const entry = describeLog(meetingOf(store, assemblyId), store.attendance.log(assemblyId)).at(step - 1);
    if (!entry) throw new Refusal(error('not-found', 'The log has no such step.'));
    if (entry.undoneAt !== null) return null;
    if (!entry.undoable) throw new Refusal(error('later-step', 'A later step builds on this one. Undo that first.'));
    store.attendance.undo(assemblyId, step);
    store.assemblies.touch(assemblyId);
    return entry.person;
  });
  return attendanceView(context, assemblyId, person ? [person.id] : []);
}
