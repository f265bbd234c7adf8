import type { Person } from '../../src-shared/assembly.ts';
import type { Run } from '../../src-shared/run.ts';
import type { AttendanceView, Mark, Widening } from '../../src-shared/views.ts';
import type { AttendanceEvent } from '../store/attendance.ts';

export type AlternateState = AttendanceView['alternates'][number]['state'];

/** How everyone stands on the day, by id, in the order of the roster. */
export interface RollCall {
  /** With the extras. True for those who have dropped out. */
  panel: Map<string, boolean>;
  /** With anyone else from the pool who has given an answer. */
  alternates: Map<string, AlternateState>;
  /** Dropouts whom the roster no longer lists as panelists, at most one for each seated alternate who took over. */
  succeeded: string[];
  widening: Widening;
}

function stateAfter(mark: Mark | undefined): AlternateState {
  return mark === 'seated' || mark === 'declined' || mark === 'dropped' ? mark : 'standby';
}

function wideningAfter(events: AttendanceEvent[]): Widening {
  const latestIs = (on: Mark, off: Mark): boolean =>
    events.findLast(({ mark }) => mark === on || mark === off)?.mark === on;
  return {
    fillEverySeat: latestIs('fill-every-seat', 'quotas-first'),
    fromPool: latestIs('from-pool', 'alternates-only'),
  };
}

/**
 * What was marked on the day outranks a roster that came later. Whoever took a seat as an alternate still fills that
 * vacancy if the roster now has them on the panel, and a dropout still leaves one if it now has them as withdrawn.
 */
export function rollCall(people: Person[], run: Run | null, events: AttendanceEvent[]): RollCall {
  const lastMarks = new Map<string, Mark>();
  const tookSeat = new Set<string>();
  for (const { personId, mark } of events) {
    lastMarks.set(personId, mark);
    if (mark === 'seated') tookSeat.add(personId);
    else if (mark !== 'dropped') tookSeat.delete(personId);
  }
  const [onStandby, extras] = [new Set(run?.alternates), new Set(run?.extras)];
  const roll: Pick<RollCall, 'panel' | 'alternates'> = { panel: new Map(), alternates: new Map() };
  for (const { id, standing, dropped } of people) {
    const mark = lastMarks.get(id);
    if (tookSeat.has(id)) roll.alternates.set(id, stateAfter(mark));
    else if (standing === 'panel') roll.panel.set(id, mark ? mark === 'dropped' : dropped);
    else if (standing === 'left-out') {
      if (mark === 'dropped' || extras.has(id)) roll.panel.set(id, true);
    } else if (extras.has(id)) roll.panel.set(id, mark === 'dropped');
    else if (onStandby.has(id) || mark === 'declined') roll.alternates.set(id, stateAfter(mark));
  }
  const seated = [...roll.alternates.values()].filter((state) => state === 'seated').length;
  const gone = [...lastMarks].filter(([id, mark]) => mark === 'dropped' && !tookSeat.has(id) && !roll.panel.has(id));
  return { ...roll, succeeded: gone.slice(0, seated).map(([id]) => id), widening: wideningAfter(events) };
}
