import type { AssemblyView, AttendanceView } from '../../../src-shared/views.ts';
import { cellOf } from '../../components/person-columns.ts';
import { fold } from '../../components/table.ts';
import { counted, groupName, listed } from '../../wording.ts';

const GROUPS_NAMED = 4;

/** Why the advice does not fill every vacant seat. */
export function explainEmptySeats(view: AssemblyView, { alternates, call, groups, stayEmpty }: AttendanceView): string {
  const fact = `${counted(stayEmpty, 'seat stays', 'seats stay')} empty`;
  const uncalled = alternates.filter(({ person, state }) => state === 'standby' && !call.includes(person.id));
  if (uncalled.length === 0) return `${fact}: there is nobody ${alternates.length > 0 ? 'else ' : ''}on standby.`;

  const full = groups
    .filter(({ after, max }) => after >= max)
    .filter(({ feature, value }) => uncalled.some(({ person }) => fold(cellOf(view, person, feature)) === fold(value)))
    .map(groupName);
  const reason = `${fact}: anyone else on standby would take the panel further from its quotas.`;
  if (full.length === 0) return reason;
  const named = full.length > GROUPS_NAMED ? [...full.slice(0, GROUPS_NAMED - 1), 'others'] : full;
  return `${reason} They belong to groups that are already full (${listed(named)}).`;
}
