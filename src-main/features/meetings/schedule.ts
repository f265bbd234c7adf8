import type { Person } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import { WIDENING_MARKS } from '../../../src-shared/record.ts';
import type { Schedule, TimelinePoint } from '../../../src-shared/record.ts';
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import type { AssemblyView, AttendanceView } from '../../../src-shared/views.ts';
import { headCounts } from '../../engine/deviation.ts';
import type { Store } from '../../store/store.ts';
import type { Context } from '../core/index.ts';
import { inForce, standingsOf } from '../membership/index.ts';
import type { Standings } from '../membership/index.ts';
import { numberRequest } from './advice.ts';
import { attendanceView } from './attendance.ts';
import { meetingOf } from './meeting.ts';

export function planMeetings(
  context: Context,
  { assemblyId, endWidening, ...asked }: ValidRequest<'meetings.plan'>,
): Promise<AttendanceView> {
  const { store } = context;
  store.transaction(() => {
    store.assemblies.touch(store.assemblies.get(assemblyId).id);
    const given = Object.fromEntries(Object.entries(asked).filter(([, value]) => value !== undefined));
    const before = store.attendance.schedule(assemblyId);
    const next: Schedule = { ...before, ...given };
    const { dates, joinUntil } = next;
    const recorded = Math.max(0, ...inForce(store.attendance.log(assemblyId)).map(({ meeting }) => meeting));
    const known = dates.filter((date) => date !== null);
    const fault =
      (recorded > dates.length &&
        msg('Something is recorded at meeting {meeting}, so it cannot be removed. Undo that in the log first.', {
          meeting: recorded,
        })) ||
      ((asked.current ?? 1) > dates.length &&
        msg('There is no meeting {meeting}. Add it to the plan first.', { meeting: next.current })) ||
      (known.some((date, at) => date < known[at - 1]) &&
        msg('The meetings are not in the order of their dates. Check the dates.'));
    if (fault) throw new Refusal(error('wrong-call', fault));
    const current = Math.min(next.current, dates.length);
    if (endWidening) {
      const { widening } = meetingOf(store, assemblyId).roll;
      for (const way of ['fillEverySeat', 'fromPool'] as const)
        if (widening[way])
          store.attendance.add(assemblyId, '', WIDENING_MARKS[way][1], { meeting: Math.min(before.current, current) });
    }
    store.attendance.reschedule(assemblyId, {
      ...next,
      current,
      joinUntil: joinUntil && Math.min(joinUntil, dates.length),
    });
  });
  return attendanceView(context, assemblyId);
}

export function setFinished({ store, studies, viewOf }: Context, assemblyId: string, finished: boolean): AssemblyView {
  return store.transaction(() => {
    const { id } = store.assemblies.get(assemblyId);
    const finishedAt = finished ? (store.attendance.schedule(id).finishedAt ?? new Date().toISOString()) : null;
    store.attendance.reschedule(id, { finishedAt });
    store.assemblies.touch(id);
    if (finished) studies.cancel(id);
    return viewOf(id);
  });
}

/** A newer roster may already say what the record dates. */
function beforeTheRecord(person: Person, { joined, gone, panel }: Standings): Person {
  if (joined.has(person.id)) return { ...person, standing: 'pool', dropped: false };
  return gone.has(person.id) && panel.has(person.id) && person.standing !== 'pool'
    ? { ...person, standing: 'panel', dropped: false }
    : person;
}

/** The panel as it was drawn, after the confirmation calls, and at the end of each meeting so far. */
export function timeline(store: Store, assemblyId: string): TimelinePoint[] {
  const { data, run, log, roll, schedule, whereabouts } = meetingOf(store, assemblyId);
  const people = store.assemblies.get(assemblyId).data.roster.people.map((person) => beforeTheRecord(person, roll));
  const entries = inForce(log);
  const last = Math.max(schedule.current, ...entries.map(({ meeting }) => meeting));
  let before: Standings | undefined;
  return [null, ...Array(last + 1).keys()].map((meeting) => {
    const soFar = entries.filter((entry) => entry.meeting <= (meeting ?? -1));
    // A roster's known dropouts were there when the panel was drawn.
    const standings = standingsOf(
      meeting !== null ? people : people.map((person) => ({ ...person, dropped: false })),
      run,
      soFar,
    );
    const { sitting } = standings;
    const { request } = numberRequest(data, { ...whereabouts, present: sitting, vacant: 0, standby: [] });
    const heads = headCounts(request.quotas, request.present);
    const seen = soFar.filter(
      (entry) => entry.meeting === meeting && (entry.mark === 'absent' || entry.mark === 'present'),
    );
    const marks = new Map(seen.map(({ personId, mark }) => [personId, mark]));
    const [earlier, now] = [before?.sitting ?? sitting, new Set(sitting)];
    const stayed = earlier.filter((id) => now.has(id)).length;
    before = standings;
    return {
      meeting,
      filled: sitting.length,
      absent: sitting.filter((id) => marks.get(id) === 'absent').length,
      quotasMet: request.quotas.filter(({ min, max }, at) => heads[at] >= min && heads[at] <= max).length,
      left: earlier.length - stayed,
      joined: sitting.length - stayed,
    };
  });
}
