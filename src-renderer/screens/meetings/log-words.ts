import type { LogEntry } from '../../../src-shared/views.ts';

/** A step as a sentence. Without `names`, it says what part the person had instead of who they are. */
export function describeStep({ person, what }: LogEntry, names: boolean = true): string {
  return person ? `${names ? person.name : person.role} ${what}` : what;
}
