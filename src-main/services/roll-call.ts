import type { Person } from '../../src-shared/assembly.ts';
import type { AttendanceView, Mark } from '../../src-shared/views.ts';
import type { AttendanceEvent } from '../store/attendance.ts';

export type AlternateState = AttendanceView['alternates'][number]['state'];

/** How everyone stands on the day, by id, in the order of the roster. */
export interface RollCall {
  /** True for those who have dropped out. */
  panel: Map<string, boolean>;
  alternates: Map<string, AlternateState>;
  /** Dropouts whom the roster no longer lists as panelists, at most one for each seated alternate who took over. */
  succeeded: string[];
}

function stateAfter(mark: Mark | undefined): AlternateState {
  return mark === undefined || mark === 'cleared' ? 'standby' : mark;
}

/**
 * What was marked on the day outranks a roster that came later. Whoever took a seat as an alternate still fills that
 * vacancy if the roster now has them on the panel, and a dropout still leaves one if it now has them as withdrawn.
 */
export function rollCall(people: Person[], chosen: string[], events: AttendanceEvent[]): RollCall {
  const lastMarks = new Map<string, Mark>();
  const tookSeat = new Set<string>();
  for (const { personId, mark } of events) {
    lastMarks.set(personId, mark);
    if (mark === 'seated') tookSeat.add(personId);
    else if (mark !== 'dropped') tookSeat.delete(personId);
  }
  const onStandby = new Set(chosen);
  const roll: Omit<RollCall, 'succeeded'> = { panel: new Map(), alternates: new Map() };
  for (const { id, standing, dropped } of people) {
    const mark = lastMarks.get(id);
    if (tookSeat.has(id)) roll.alternates.set(id, stateAfter(mark));
    else if (standing === 'panel') roll.panel.set(id, mark ? mark === 'dropped' : dropped);
    else if (standing === 'left-out' && mark === 'dropped') roll.panel.set(id, true);
    else if (standing === 'pool' && onStandby.has(id)) roll.alternates.set(id, stateAfter(mark));
  }
  const seated = [...roll.alternates.values()].filter((state) => state === 'seated').length;
  const gone = [...lastMarks].filter(([id, mark]) => mark === 'dropped' && !tookSeat.has(id) && !roll.panel.has(id));
  return { ...roll, succeeded: gone.slice(0, seated).map(([id]) => id) };
}
