import type { Person } from '../../../src-shared/assembly.ts';
import type { Run } from '../../../src-shared/run.ts';
import type { AttendanceView, Mark, Widening } from '../../../src-shared/views.ts';
import type { AttendanceEvent } from '../../store/attendance.ts';

export type AlternateState = AttendanceView['alternates'][number]['state'];

/** How everyone stands on the day, by id, in the order of the roster. */
export interface Standings {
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
 * A dropout who is off the panel may have been replaced in the roster and not on the day, as when the panel is drawn
 * again. One who is back in the pool therefore counts only where a seating has no other explanation.
 */
function succeededIn(
  roll: Pick<Standings, 'panel' | 'alternates'>,
  people: Person[],
  events: AttendanceEvent[],
  tookSeat: Set<string>,
): string[] {
  const standings = new Map(people.map(({ id, standing }) => [id, standing]));
  const lastSteps = new Map(events.map(({ personId }, step) => [personId, step]));
  const stepOf = (id: string): number => lastSteps.get(id) ?? -1;
  const gone = [...lastSteps.keys()].filter(
    (id) => events[stepOf(id)].mark === 'dropped' && !roll.panel.has(id) && !tookSeat.has(id),
  );
  const seated = [...roll.alternates.keys()].filter((id) => roll.alternates.get(id) === 'seated');
  const leavings = [...roll.panel.keys()].filter((id) => roll.panel.get(id)).map(stepOf);
  const seatings = seated.map(stepOf).sort((a, b) => a - b);
  const unexplained = Math.max(
    seated.filter((id) => standings.get(id) === 'panel').length,
    ...seatings.map((step, earlier) => earlier + 1 - leavings.filter((left) => left < step).length),
  );
  const unlisted = gone.filter((id) => !standings.has(id));
  const count = Math.min(seated.length, Math.max(unlisted.length, unexplained));
  return [...unlisted, ...gone.filter((id) => standings.has(id))].slice(0, count);
}

/**
 * What was marked on the day outranks a roster that came later. Whoever took a seat as an alternate still fills that
 * vacancy if the roster now has them on the panel, and a dropout still leaves one if it now has them as withdrawn.
 */
export function standingsOf(people: Person[], run: Run | null, events: AttendanceEvent[]): Standings {
  const lastMarks = new Map<string, Mark>();
  const tookSeat = new Set<string>();
  for (const { personId, mark } of events) {
    lastMarks.set(personId, mark);
    if (mark === 'seated') tookSeat.add(personId);
    else if (mark !== 'dropped') tookSeat.delete(personId);
  }
  const [onStandby, extras] = [new Set(run?.alternates), new Set(run?.extras)];
  const roll: Pick<Standings, 'panel' | 'alternates'> = { panel: new Map(), alternates: new Map() };
  for (const { id, standing, dropped } of people) {
    const mark = lastMarks.get(id);
    if (tookSeat.has(id)) roll.alternates.set(id, stateAfter(mark));
    else if (standing === 'panel') roll.panel.set(id, mark ? mark === 'dropped' : dropped);
    else if (standing === 'left-out') {
      if (mark === 'dropped' || extras.has(id)) roll.panel.set(id, true);
    } else if (extras.has(id)) roll.panel.set(id, mark === 'dropped');
    else if (onStandby.has(id) || mark === 'declined') roll.alternates.set(id, stateAfter(mark));
  }
  return { ...roll, succeeded: succeededIn(roll, people, events, tookSeat), widening: wideningAfter(events) };
}
