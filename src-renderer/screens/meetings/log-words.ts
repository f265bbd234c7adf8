import type { LogEntry, Schedule } from '../../../src-shared/record.ts';
import { day } from '../../wording.ts';

/** A step as a sentence. Without `names`, it says what part the person had instead of who they are. */
export function describeStep({ person, what, mark, meeting }: LogEntry, names: boolean = true): string {
  if (person && mark === 'absent') return `${names ? person.name : person.role} was absent from meeting ${meeting}`;
  return person ? `${names ? person.name : person.role} ${what}` : what;
}

export function meetingName({ dates }: Schedule, meeting: number): string {
  const date = dates[meeting - 1];
  return date ? `Meeting ${meeting}, ${day(date)}` : `Meeting ${meeting}`;
}

export function stageName(meeting: number | null): string {
  return meeting === null ? 'At first' : meeting === 0 ? 'After the calls' : `Meeting ${meeting}`;
}
