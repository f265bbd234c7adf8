import type { Roster } from '../../src-shared/assembly.ts';
import { error, Refusal } from '../../src-shared/problems/problem.ts';

export function requireColumns(roster: Roster, columns: string[]): void {
  const problems = columns
    .filter((column) => !roster.columns.includes(column))
    .map((column) => error('no-such-column', `The roster has no column “${column}”. Choose one of its own.`));
  if (problems.length > 0) throw new Refusal(problems);
}
