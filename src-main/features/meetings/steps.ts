import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import { takesNewcomers, WIDENING_MARKS } from '../../../src-shared/record.ts';
import type { Answer, PersonMark, RecordEntry } from '../../../src-shared/record.ts';
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import type { AttendanceView } from '../../../src-shared/views.ts';
import type { Context } from '../core/index.ts';
import { NO_NEWCOMERS, stageNow } from '../membership/index.ts';
import { numberRequest } from './advice.ts';
import { attendanceView, attendingAt } from './attendance.ts';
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
function objection(meeting: Meeting, personId: string, mark: PersonMark): Message | undefined {
  const { panel, alternates } = meeting.roll;
  if (panel.has(personId)) {
    const fits = mark === 'dropped' || mark === 'cleared';
    return fits ? undefined : msg('This person is on the panel. If they are not coming, mark them as dropped out.');
  }
  const state = alternates.get(personId);
  if (!state && !isCallableFromPool(meeting, personId)) {
    return msg('This person is not on the panel, and is not among those who can be called. Choose someone who is.');
  }
  if (mark === 'dropped' && state !== 'seated' && state !== 'dropped') {
    return msg('This alternate has no seat to leave. If they cannot come, mark them as having declined.');
  }
  return undefined;
}

type NewEntry = Pick<RecordEntry, 'mark'> & Partial<RecordEntry>;

/** Stores the entry that `decide` gives. It gives none where all is so already: a double click is one step. */
function record(
  context: Context,
  assemblyId: string,
  personId: string,
  decide: (meeting: Meeting) => NewEntry | false,
): Promise<AttendanceView> {
  const { store } = context;
  store.transaction(() => {
    const entry = decide(meetingOf(store, assemblyId));
    if (!entry) return;
    store.attendance.add(assemblyId, personId, entry.mark, entry);
    store.assemblies.touch(assemblyId);
  });
  return attendanceView(context, assemblyId);
}

function refuse(message: Message | false | undefined): void {
  if (message) throw new Refusal(error('wrong-standing', message));
}

export function markAttendance(
  context: Context,
  { assemblyId, personId, mark }: ValidRequest<'attendance.mark'>,
): Promise<AttendanceView> {
  return record(context, assemblyId, personId, (meeting) => {
    refuse(objection(meeting, personId, mark));
    if (mark === 'seated' && !meeting.roll.joined.has(personId) && !takesNewcomers(meeting.schedule))
      throw new Refusal(NO_NEWCOMERS);
    return mark !== standingMark(meeting, personId) && { mark };
  });
}

/** Why this answer cannot be given, if it cannot. */
function objectionToAnswer(
  { roll, schedule, whereabouts }: Meeting,
  personId: string,
  answer: Answer,
): Message | false {
  const state = roll.alternates.get(personId);
  if (state === 'standby' || state === 'declined') {
    return (
      (answer === 'confirmed' || answer === 'turned-down') &&
      msg('This person has no seat to confirm. They can agree to stand by, or decline.')
    );
  }
  if (state) return msg('This person has taken a seat. Undo that in the log, or mark them as having left.');
  if (!roll.panel.has(personId))
    return msg('This person was neither drawn nor asked to stand by. Choose someone who was.');
  if (answer === 'agreed' || answer === 'declined')
    return msg('This person was drawn. They can confirm their seat, or turn it down.');
  const hasDeclined = roll.gone.get(personId)?.mark === 'turned-down';
  if (roll.panel.get(personId) && !hasDeclined)
    return msg('This person has left the panel. Take that back under Meetings first.');
  if (answer !== 'turned-down') {
    return (
      hasDeclined && whereabouts.vacant === 0 && msg('Their seat has been filled since. Undo that in the log first.')
    );
  }
  const isMember = !hasDeclined && schedule.current > Math.max(1, roll.joined.get(personId)?.meeting ?? 1);
  return (
    isMember && msg('This person has been a member at an earlier meeting. Mark them as having left, under Meetings.')
  );
}

export function recordAnswer(
  context: Context,
  { assemblyId, personId, answer, note }: ValidRequest<'attendance.answer'>,
): Promise<AttendanceView> {
  return record(context, assemblyId, personId, (meeting) => {
    refuse(objectionToAnswer(meeting, personId, answer));
    const known = attendingAt(meeting)(personId);
    return (
      (known.answer !== answer || known.note !== note) && {
        mark: answer,
        note,
        meeting: stageNow(context.store, assemblyId),
      }
    );
  });
}

export function recordAbsence(
  context: Context,
  { assemblyId, personId, absent }: ValidRequest<'attendance.absence'>,
): Promise<AttendanceView> {
  return record(context, assemblyId, personId, (meeting) => {
    refuse(
      !meeting.roll.sitting.includes(personId) && msg('This person has no seat, so cannot be absent. Choose a member.'),
    );
    return attendingAt(meeting)(personId).absent !== absent && { mark: absent ? 'absent' : 'present' };
  });
}

export function widenAdvice(
  context: Context,
  { assemblyId, way, on }: ValidRequest<'attendance.widen'>,
): Promise<AttendanceView> {
  return record(
    context,
    assemblyId,
    '',
    ({ roll }) => roll.widening[way] !== on && { mark: WIDENING_MARKS[way][on ? 0 : 1] },
  );
}

/** Someone whose answer is undone goes back to the top of the list, if they are still as good a call as any. */
export function undoStep(context: Context, assemblyId: string, step: number): Promise<AttendanceView> {
  const { store } = context;
  const person = store.transaction(() => {
    const entry = describeLog(meetingOf(store, assemblyId)).at(step - 1);
    if (!entry) throw new Refusal(error('not-found', msg('The log has no such step.')));
    if (entry.undoneAt !== null) return null;
    if (!entry.undoable)
      throw new Refusal(error('later-step', msg('A later step builds on this one. Undo that first.')));
    store.attendance.undo(assemblyId, step);
    store.assemblies.touch(assemblyId);
    return entry.person;
  });
  return attendanceView(context, assemblyId, person ? [person.id] : []);
}
