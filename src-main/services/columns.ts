import type { Roster } from '../../src-shared/assembly.ts';
import { Refusal } from '../../src-shared/problems/problem.ts';
import { unknownColumn } from '../sheets/suggest.ts';

/** `use` says what the columns are wanted for. */
export function requireColumns({ columns }: Roster, wanted: string[], use: string): void {
  const unknown = wanted.filter((column) => !columns.includes(column));
  if (unknown.length > 0) throw new Refusal(unknown.map((column) => unknownColumn(column, use, columns)));
}
