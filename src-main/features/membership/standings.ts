import type { Person } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { error } from '../../../src-shared/problems/problem.ts';
import { PERSON_MARKS } from '../../../src-shared/record.ts';
import type { Mark, PersonMark, RecordEntry, Schedule, Widening } from '../../../src-shared/record.ts';
import type { Run } from '../../../src-shared/run.ts';
import type { AttendanceView } from '../../../src-shared/views.ts';

export type AlternateState = AttendanceView['alternates'][number]['state'];

/** How everyone stands, by id, in the order of the roster. */
export interface Standings {
  /** With the extras, and those drawn in a refill. True for those who have left or declined. */
  panel: Map<string, boolean>;
  /** With anyone else from the pool who has given an answer. */
  alternates: Map<string, AlternateState>;
  /** Dropouts whom the roster no longer lists as panelists, at most one for each newcomer who took over. */
  succeeded: string[];
  sitting: string[];
  /** Seats that were left and not filled again. Below 0 where more are seated than that. */
  open: number;
  /** The entries by which people have left or declined, and by which they took a seat. */
  gone: Map<string, RecordEntry>;
  joined: Map<string, RecordEntry>;
  widening: Widening;
}

/** An entry that changes where someone stands, with the plain mark that it comes to. */
interface Move {
  personId: string;
  mark: PersonMark;
  entry: RecordEntry;
}

export function inForce(log: readonly RecordEntry[]): RecordEntry[] {
  return log.filter(({ undoneAt }) => undoneAt === null);
}

/** The late volunteers of the whole log whom these entries do not add. */
export function notAdded(log: readonly RecordEntry[], entries: readonly RecordEntry[]): Set<string> {
  const addedIn = (some: readonly RecordEntry[]): Set<string> =>
    new Set(some.flatMap(({ personId, mark }) => (mark === 'added' ? personId : [])));
  const added = addedIn(entries);
  return new Set([...addedIn(log)].filter((id) => !added.has(id)));
}

function movesIn(entries: RecordEntry[]): Move[] {
  const lastResets = new Map(entries.flatMap(({ personId, mark }, at) => (mark === 'reset' ? [[personId, at]] : [])));
  const [drawn, refused] = [new Set<string>(), new Set<string>()];
  return entries.flatMap((entry, at): Move[] => {
    const { personId, mark: own } = entry;
    if (at <= (lastResets.get(personId) ?? -1)) return [];
    if (own === 'drawn') drawn.add(personId);
    const takesBack = refused.has(personId) && (own === 'confirmed' || own === 'agreed' || own === 'no-answer');
    const plain = own === 'drawn' ? 'seated' : own === 'turned-down' ? 'dropped' : takesBack ? 'cleared' : own;
    const mark = PERSON_MARKS.find((one) => one === plain);
    if (!mark) return [];
    refused[own === 'turned-down' || own === 'declined' ? 'add' : 'delete'](personId);
    // Someone who was drawn goes back to their seat, and an alternate to standby.
    return [{ personId, mark: mark === 'cleared' && drawn.has(personId) ? 'seated' : mark, entry }];
  });
}

function stateAfter(mark: Mark | undefined): AlternateState {
  return mark === 'seated' || mark === 'declined' || mark === 'dropped' ? mark : 'standby';
}

function wideningAfter(events: RecordEntry[]): Widening {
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
  events: Move[],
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
 * The one function that decides who sits. The record outranks a roster that came later: whoever took a seat still fills
 * that vacancy if the roster now has them on the panel, and a dropout still leaves one if it now has them as withdrawn.
 */
export function standingsOf(people: Person[], run: Run | null, log: readonly RecordEntry[]): Standings {
  const entries = inForce(log);
  const moves = movesIn(entries);
  const lastMoves = new Map(moves.map((move) => [move.personId, move]));
  const joined = new Map<string, RecordEntry>();
  for (const { personId, mark, entry } of moves) {
    if (mark === 'seated') joined.set(personId, joined.get(personId) ?? entry);
    else if (mark !== 'dropped') joined.delete(personId);
  }

  const [onStandby, extras] = [new Set(run?.alternates), new Set(run?.extras)];
  for (const id of notAdded(log, entries)) [onStandby, extras].forEach((chosen) => chosen.delete(id));
  const [panel, alternates] = [new Map<string, boolean>(), new Map<string, AlternateState>()];
  for (const { id, standing, dropped } of people) {
    const mark = lastMoves.get(id)?.mark;
    if (joined.has(id)) alternates.set(id, stateAfter(mark));
    else if (standing === 'panel') panel.set(id, mark ? mark === 'dropped' : dropped);
    else if (standing === 'left-out') {
      if (mark === 'dropped' || extras.has(id)) panel.set(id, true);
    } else if (extras.has(id)) panel.set(id, mark === 'dropped');
    else if (mark === 'declined' || (onStandby.has(id) && mark !== 'dropped')) alternates.set(id, stateAfter(mark));
  }
  const succeeded = succeededIn({ panel, alternates }, people, moves, new Set(joined.keys()));
  const seated = [...alternates.keys()].filter((id) => alternates.get(id) === 'seated');
  const stayed = [...panel.keys()].filter((id) => !panel.get(id));
  const open = panel.size - stayed.length + succeeded.length - seated.length;
  for (const [id, state] of alternates) {
    if (joined.get(id)?.mark !== 'drawn') continue;
    alternates.delete(id);
    panel.set(id, state === 'dropped');
  }
  const sitting = [...stayed, ...seated];
  const seats = new Set(sitting);
  const leavings = [...lastMoves.values()].filter(
    ({ personId, mark }) => (mark === 'dropped' || mark === 'declined') && !seats.has(personId),
  );
  const gone = new Map(leavings.map(({ personId, entry }) => [personId, entry]));
  return { panel, alternates, succeeded, sitting, open, gone, joined, widening: wideningAfter(entries) };
}

export function vacantSeats({ open, sitting }: Standings, { seats }: Schedule): number {
  return Math.max(0, open, (seats ?? 0) - sitting.length);
}

export const NO_NEWCOMERS = error(
  'no-newcomers',
  msg('Newcomers can no longer join at this meeting. To allow it, change the plan of the meetings.'),
);
