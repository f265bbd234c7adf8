import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import { takesNewcomers } from '../../../src-shared/record.ts';
import type { CallSheet } from '../../../src-shared/routes/meetings.ts';
import type { PersonView } from '../../../src-shared/views.ts';
import type { Context } from '../core/index.ts';
import { numberRequest } from './advice.ts';
import { adviceFor } from './attendance.ts';
import { meetingOf } from './meeting.ts';

/** Whom to call for each single dropout, once the seats that are vacant now have been filled as advised. */
export async function callSheet(context: Context, assemblyId: string): Promise<CallSheet> {
  const meeting = meetingOf(context.store, assemblyId);
  const { data, whereabouts, people } = meeting;
  if (data.groups.length === 0) throw new Refusal(error('no-quotas', msg('Set the quotas to be told whom to call.')));
  if (!takesNewcomers(meeting.schedule)) return { callNow: [], standby: [], seats: [] };
  const { call } = await adviceFor(context, assemblyId, meeting);
  const present = [...whereabouts.present, ...call];
  const standby = whereabouts.standby.filter((id) => !call.includes(id));
  const { request, idOf } = numberRequest(data, { ...whereabouts, present, standby });
  const covers = await context.workers.run('coverEachSeat', request, { urgent: true });
  const personOf = (id: string): PersonView => people.get(id) as PersonView;
  return {
    callNow: call.map(personOf),
    standby: standby.map(personOf),
    seats: present.map((id, at) => ({
      person: personOf(id),
      covers: covers[at].map(({ number, worsens }) => ({ id: idOf(number), worsens })),
    })),
  };
}
