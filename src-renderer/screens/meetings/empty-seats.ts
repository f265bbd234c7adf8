import type { Offer } from '../../../src-shared/routes/meetings.ts';
import type { AssemblyView, AttendanceView } from '../../../src-shared/views.ts';
import { counted } from '../../../src-shared/wording.ts';
import { cellOf } from '../../components/person-columns.ts';
import { fold } from '../../components/table.ts';
import { meetsQuota } from '../../groups.ts';
import { groupName, listed, people, quoted } from '../../wording.ts';

const GROUPS_NAMED = 3;

function some(names: string[]): string {
  const named = names.map(quoted);
  return listed(
    names.length > GROUPS_NAMED
      ? [...named.slice(0, GROUPS_NAMED - 1), `${names.length - GROUPS_NAMED + 1} others`]
      : named,
  );
}

/** Why the advice does not fill every vacant seat. */
export function explainEmptySeats(view: AssemblyView, attendance: AttendanceView): string {
  const { alternates, call, groups, stayEmpty, widening } = attendance;
  const fact = `${counted(stayEmpty, 'seat stays', 'seats stay')} empty`;
  if (widening.fromPool) {
    return widening.fillEverySeat
      ? `${fact}: there is nobody else who can be called.`
      : `${fact}: nobody else, on standby or in the pool, could be seated without taking the panel further from its quotas.`;
  }
  if (view.run?.extras) return 'Nobody is on standby, since you took on extra panelists to allow for dropouts.';
  const uncalled = alternates.filter(({ person, state }) => state === 'standby' && !call.includes(person.id));
  if (uncalled.length === 0) return `${fact}: there is nobody ${alternates.length > 0 ? 'else ' : ''}on standby.`;

  // One seat too many weighs most in the smallest group, so that is the likeliest reason for passing someone over.
  const full = groups.filter(({ after, max }) => after >= max).sort((a, b) => a.max - b.max);
  const obstacles = uncalled.flatMap(
    ({ person }) => full.find(({ feature, value }) => fold(cellOf(view, person, feature)) === fold(value)) ?? [],
  );
  const reason = `${fact}: anyone else on standby would take the panel further from its quotas`;
  const named = [...new Set(obstacles)].map(groupName);
  return named.length === 0 ? `${reason}.` : `${reason}, by adding to a group that is already full (${some(named)}).`;
}

function quotasMet({ groups }: AttendanceView, { after }: Offer): string {
  const now = groups.filter((group) => meetsQuota(group, group.after)).length;
  const then = groups.filter((group, at) => meetsQuota(group, after[at])).length;
  return then === now ? `still meet ${counted(now, 'quota')}` : `meet ${counted(then, 'quota')} instead of ${now}`;
}

export function describeFilling(attendance: AttendanceView, offer: Offer): string {
  const { groups, call } = attendance;
  const over = groups.filter((group, at) => offer.after[at] > Math.max(group.max, group.after)).map(groupName);
  const results = [...(over.length > 0 ? [`overfill ${some(over)}`] : []), quotasMet(attendance, offer)];
  return `Filling ${counted(offer.calls - call.length, 'more seat')} anyway would ${results.join(', and ')}.`;
}

export function describePool(attendance: AttendanceView, offer: Offer): string {
  const more = offer.calls - attendance.call.length;
  const gain = more > 0 ? `fill ${counted(more, 'more seat')}` : 'bring the panel closer to its quotas';
  return `Calling ${people(offer.fromPool)} from the rest of the pool would ${gain}, and ${quotasMet(attendance, offer)}.`;
}
