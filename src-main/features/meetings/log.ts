import { WIDENING_MARKS } from '../../../src-shared/record.ts';
import type { LogEntry, Mark, Part, RecordEntry } from '../../../src-shared/record.ts';
import type { Meeting } from './meeting.ts';

// `role` and `what` are released in English. What a person reads comes from `logLine`.
const ROLES: Record<Part, string> = {
  extra: 'An extra panelist',
  panelist: 'A panelist',
  alternate: 'An alternate',
  volunteer: 'A volunteer from the pool',
};
const WORDS: Record<Mark, string> = {
  dropped: 'dropped out',
  seated: 'took a seat',
  declined: 'cannot come',
  cleared: 'is available again',
  confirmed: 'confirmed their seat',
  'turned-down': 'declined their seat',
  agreed: 'agreed to stand by',
  'no-answer': 'has not answered yet',
  drawn: 'was drawn for a vacant seat',
  added: 'was added to the pool',
  reset: 'no longer holds the seat that they took',
  absent: 'was absent',
  present: 'was present after all',
  'fill-every-seat': 'Chose to fill every seat',
  'quotas-first': 'Chose to leave a seat empty where that is better for the quotas',
  'from-pool': 'Chose to call on the rest of the pool',
  'alternates-only': 'Chose to call on the alternates only',
};

/** Steps about the same thing build on each other, so they can only be undone from the last backwards. */
function subjectOf({ personId, mark }: RecordEntry): string {
  const widening = Object.entries(WIDENING_MARKS).find(([, marks]) => marks.some((one) => one === mark));
  return widening ? widening[0] : `person ${personId}`;
}

function partOf({ run, roll, chosen }: Meeting, id: string): Part {
  if (run?.extras?.includes(id)) return 'extra';
  if (roll.panel.has(id) || roll.succeeded.includes(id)) return 'panelist';
  return chosen.has(id) ? 'alternate' : 'volunteer';
}

/** Oldest first. A step's number is its place in the log, which never changes. */
export function describeLog(meeting: Meeting): LogEntry[] {
  const steps = meeting.log;
  const latest = new Map(steps.filter(({ undoneAt }) => undoneAt === null).map((step) => [subjectOf(step), step]));
  return steps.map((step, index) => {
    const { personId: id, ...entry } = step;
    const { mark } = entry;
    const part = partOf(meeting, id);
    return {
      ...entry,
      step: index + 1,
      person: id === '' ? null : { id, name: meeting.people.get(id)?.name ?? id, part, role: ROLES[part] },
      what: mark === 'cleared' && meeting.roll.panel.has(id) ? 'is coming after all' : WORDS[mark],
      undoable: latest.get(subjectOf(step)) === step,
    };
  });
}
