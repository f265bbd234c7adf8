// The record: one dated list of what happened to each person. The statuses in the roster stand before its first entry.

/** `dropped`: a member has left. `declined`: an alternate cannot come. `cleared` takes either back. */
export const PERSON_MARKS = ['dropped', 'seated', 'declined', 'cleared'] as const;
export type PersonMark = (typeof PERSON_MARKS)[number];

/** To the offer of a seat, and of a place on standby. Whoever is `turned-down` was never a member, so is no dropout. */
export const ANSWERS = ['confirmed', 'turned-down', 'agreed', 'declined', 'no-answer'] as const;
export type Answer = (typeof ANSWERS)[number];

/** The two ways to widen the advice, each with the marks that turn it on and off. Their person's id is empty. */
export const WIDENING_MARKS = {
  fillEverySeat: ['fill-every-seat', 'quotas-first'],
  fromPool: ['from-pool', 'alternates-only'],
} as const;
export type Widening = Record<keyof typeof WIDENING_MARKS, boolean>;

/** `drawn` in a refill, `added` to the pool late, and `reset` to what the roster says, as by a new panel. */
const OTHER_MARKS = ['drawn', 'added', 'reset', 'absent', 'present'] as const;
export const MARKS = [...PERSON_MARKS, ...ANSWERS, ...OTHER_MARKS, ...Object.values(WIDENING_MARKS).flat()] as const;
export type Mark = (typeof MARKS)[number];

/** Entries are added, or dated as undone. Only an erasure changes one. */
export interface RecordEntry {
  personId: string;
  mark: Mark;
  /** ISO 8601. */
  markedAt: string;
  undoneAt: string | null;
  /** Counted from 1; 0 is the time before the first. */
  meeting: number;
  note: string;
}

export type Part = 'panelist' | 'extra' | 'alternate' | 'volunteer';

export interface LogEntry extends Omit<RecordEntry, 'personId'> {
  /** Counted from 1. */
  step: number;
  /** `role` is their `part` in English, as in “A panelist”. */
  person: { id: string; name: string; part: Part; role: string } | null;
  /** In English: what follows the person's name or, with no person, a whole sentence. `logLine` is for any language. */
  what: string;
  /** It is in force, and no later step builds on it. */
  undoable: boolean;
}

export interface Schedule {
  /** One for each meeting, as 2027-03-06; null where it is not known. */
  dates: (string | null)[];
  /** The meeting that new marks belong to, counted from 1. */
  current: number;
  /** The last meeting at which a newcomer may join. Null: any. */
  joinUntil: number | null;
  /** As the panel was drawn or imported, so that a member who is taken off it leaves a vacancy. */
  seats: number | null;
  /** ISO 8601. Until it is reopened, the assembly cannot be changed. */
  finishedAt: string | null;
}

export const FIRST_SCHEDULE: Schedule = { dates: [null], current: 1, joinUntil: null, seats: null, finishedAt: null };

export function takesNewcomers({ joinUntil, current }: Schedule, meeting: number = current): boolean {
  return meeting <= (joinUntil ?? meeting);
}

/** How the panel stood at the end of one stage. */
export interface TimelinePoint {
  /** Null for the panel as it was drawn, and 0 after the confirmation calls. */
  meeting: number | null;
  filled: number;
  absent: number;
  quotasMet: number;
  left: number;
  joined: number;
}
