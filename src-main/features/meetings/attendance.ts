import { isDeepStrictEqual } from 'node:util';
import { msg } from '../../../src-shared/language/message.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { ANSWERS, takesNewcomers } from '../../../src-shared/record.ts';
import type { Answer, Widening } from '../../../src-shared/record.ts';
import type { Offers } from '../../../src-shared/routes/meetings.ts';
import type { AttendanceView, Attending, PersonView } from '../../../src-shared/views.ts';
import { headCounts } from '../../engine/deviation.ts';
import { ROUNDING } from '../../engine/replacement/advice.ts';
import { checked } from '../../solve/checks.ts';
import type { Context } from '../core/index.ts';
import { inForce } from '../membership/index.ts';
import { hasGroups, numberRequest } from './advice.ts';
import type { Advice } from './advice.ts';
import { describeLog } from './log.ts';
import { meetingOf } from './meeting.ts';
import type { Meeting } from './meeting.ts';

function warningsFor({ data, run, roll, whereabouts, surplus, people }: Meeting): Problem[] {
  if (data.groups.length === 0) return [warning('no-quotas', msg('Set the quotas to be told whom to call.'))];
  const problems = [...whereabouts.present, ...whereabouts.standby]
    .filter((id) => !hasGroups(data, id))
    .map((id) => {
      const { name, place } = people.get(id) as PersonView;
      const message = msg(
        '{name} is in no head count, as one of their values matches no quota. Put it right under People or Quotas.',
        { name },
      );
      return warning('not-counted', message, place);
    });
  const { households } = checked(data);
  const homes = new Map(data.roster.people.map(({ id }, index) => [id, households[index]]));
  const taken = new Set(whereabouts.present.map((id) => homes.get(id)));
  for (const id of whereabouts.standby.filter((one) => homes.get(one) && taken.has(homes.get(one)))) {
    const { name, place } = people.get(id) as PersonView;
    const message = msg(
      '{name} stands by, and lives with someone on the panel. Mark them as unable to come, to keep to one a household.',
      { name },
    );
    problems.push(warning('alternate-shares-household', message, place));
  }
  if (run?.panel?.some((id) => !roll.panel.has(id) && people.get(id)?.standing === 'pool')) {
    const message = msg(
      'The latest choice proposes another panel than the one listed here. Adopt it under Alternates, or choose alternates for this panel.',
    );
    problems.push(warning('panel-not-adopted', message));
  }
  if (surplus > 0) {
    const message = msg(
      '{surplus, plural, one {One more person is seated than there are seats. Everyone keeps theirs, and the next seat to fall vacant is not refilled.} other {# more people are seated than there are seats. Everyone keeps theirs, and the next # seats to fall vacant are not refilled.}}',
      { surplus },
    );
    problems.push(warning('no-vacant-seat', message));
  }
  return problems;
}

/** The advice in force. `favoured` stays in it if that costs nothing, even before those who were last to be called. */
export async function adviceFor(
  { store, workers }: Context,
  assemblyId: string,
  { data, whereabouts, roll, schedule }: Meeting,
  favoured: string[] = [],
): Promise<Omit<Advice, 'deviation'>> {
  const earlier = [...favoured, ...store.attendance.calls(assemblyId).sort()];
  const { request, read } = numberRequest(data, whereabouts, roll.widening, earlier);
  if (whereabouts.vacant > 0 && data.groups.length > 0 && takesNewcomers(schedule))
    return read(await workers.run('advise', request, { urgent: true }));
  const heads = headCounts(request.quotas, request.present);
  return read({ replacements: [], deviation: NaN, before: heads, after: heads, proven: true });
}

/** Each person's last answer, and whether they are absent from the current meeting. */
export function attendingAt({ log, schedule, people }: Meeting): (id: string) => Attending {
  const byPerson = Map.groupBy(inForce(log), ({ personId }) => personId);
  return (id) => {
    const own = byPerson.get(id) ?? [];
    // An answer was to the part that they had then.
    const since = own.slice(own.findLastIndex(({ mark }) => ['drawn', 'reset', 'cleared'].includes(mark)) + 1);
    const answered = since.findLast(({ mark }) => ANSWERS.some((answer) => answer === mark));
    const seen = own.findLast(
      ({ mark, meeting }) => meeting === schedule.current && (mark === 'absent' || mark === 'present'),
    );
    return {
      person: people.get(id) as PersonView,
      answer: (answered?.mark as Answer) ?? null,
      note: answered?.note ?? '',
      absent: seen?.mark === 'absent',
    };
  };
}

export async function attendanceView(
  context: Context,
  assemblyId: string,
  favoured?: string[],
): Promise<AttendanceView> {
  const { store } = context;
  const meeting = meetingOf(store, assemblyId);
  const { data, run, roll, whereabouts, log, chosen } = meeting;
  const { call, before, after, problems } = await adviceFor(context, assemblyId, meeting, favoured);
  // A later step may have been taken meanwhile, and its advice is then the one to remember.
  const overtaken = !isDeepStrictEqual(log, store.attendance.log(assemblyId));
  if (!overtaken && !isDeepStrictEqual(call, store.attendance.calls(assemblyId).sort())) {
    store.ifPossible(() => store.attendance.setCalls(assemblyId, call));
  }
  const attending = attendingAt(meeting);
  const extras = new Set(run?.extras);
  const states = [
    ...roll.alternates,
    ...call.flatMap((id) => (roll.alternates.has(id) ? [] : [[id, 'standby'] as const])),
  ];
  return {
    panel: [...roll.panel].map(([id, dropped]) => ({
      ...attending(id),
      dropped,
      extra: extras.has(id),
      refill: roll.joined.has(id),
    })),
    alternates: states.map(([id, state]) => ({ ...attending(id), state, fromPool: !chosen.has(id) })),
    call,
    vacant: whereabouts.vacant,
    stayEmpty: whereabouts.vacant - call.length,
    groups: checked(data).groups.map((group, index) => ({ ...group, now: before[index], after: after[index] })),
    widening: roll.widening,
    log: describeLog(meeting),
    problems: [...warningsFor(meeting), ...problems],
  };
}

/** What each way of widening the advice would achieve, where it is not yet in force and would help. */
export async function offers({ store, workers }: Context, assemblyId: string): Promise<Offers> {
  const { data, run, roll, whereabouts, schedule } = meetingOf(store, assemblyId);
  const found: Offers = { fillEverySeat: null, fromPool: null };
  if (whereabouts.vacant === 0 || data.groups.length === 0 || !takesNewcomers(schedule)) return found;
  const earlier = store.attendance.calls(assemblyId).sort();
  async function trying(more: Partial<Widening>): Promise<Advice> {
    const { request, read } = numberRequest(data, whereabouts, { ...roll.widening, ...more }, earlier);
    return read(await workers.run('advise', request));
  }
  const now = await trying({});
  for (const way of ['fillEverySeat', 'fromPool'] as const) {
    const nothingToGain = now.call.length === whereabouts.vacant && (way === 'fillEverySeat' || now.deviation === 0);
    if (roll.widening[way] || nothingToGain) continue;
    const { call, after, deviation } = await trying({ [way]: true });
    // Extras are taken on so that some seats can fall vacant.
    const fillsMore = call.length > now.call.length && !(way === 'fromPool' && run?.extras);
    if (!fillsMore && deviation > now.deviation - ROUNDING) continue;
    found[way] = { calls: call.length, fromPool: call.filter((id) => !roll.alternates.has(id)).length, after };
  }
  return found;
}
