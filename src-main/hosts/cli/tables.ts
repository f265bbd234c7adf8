import type { Roster } from '../../../src-shared/assembly.ts';
import type { Estimate, Measure, Score } from '../../../src-shared/run.ts';
import type { ResultTable } from '../../services/result-files.ts';
import { harmless } from './terminal.ts';

export function counted(count: number, one: string): string {
  return `${count} ${one}${count === 1 ? '' : 's'}`;
}

/** Text to the left and numbers to the right, after an empty line. Nothing for a table with no rows. */
export function layOut({ columns, rows }: Pick<ResultTable, 'columns' | 'rows'>): string[] {
  if (rows.length === 0) return [];
  const texts = [columns, ...rows].map((row) => row.map((cell) => harmless(String(cell))));
  const widths = columns.map((_, column) => Math.max(...texts.map((row) => row[column].length)));
  const pad = (text: string, column: number): string =>
    typeof rows[0][column] === 'number' ? text.padStart(widths[column]) : text.padEnd(widths[column]);
  return ['', ...texts.map((row) => row.map(pad).join('  ').trimEnd())];
}

/** These people with the given columns of the roster, and their id first unless it is among those. */
export function peopleTable(roster: Roster, ids: string[], wanted: string[]): Pick<ResultTable, 'columns' | 'rows'> {
  const columns = [...new Set(wanted)].filter(
    (column) => column !== roster.roles.id && roster.columns.includes(column),
  );
  const indexes = columns.map((column) => roster.columns.indexOf(column));
  const cellsOf = new Map(roster.people.map(({ id, cells }) => [id, cells]));
  return {
    columns: [roster.roles.id ?? 'Row', ...columns],
    rows: ids.map((id) => [id, ...indexes.map((index) => cellsOf.get(id)?.[index] ?? '')]),
  };
}

export function describeEstimate({ mean, standardError }: Estimate): string {
  return `${mean.toFixed(4)} ± ${standardError.toFixed(4)}`;
}

export function describeScores(alternates: number, score: Score, without: Score, loss: Measure): string[] {
  const quotas = counted(score.groups.length, 'quota');
  const met = `expect ${score.quotasMet.toFixed(1)} of your ${quotas} to be met`;
  return [
    alternates === 0
      ? `With no alternates, ${met}.`
      : `With ${counted(alternates, 'alternate')}, ${met}; with none, ${without.quotasMet.toFixed(1)}.`,
    ...layOut({
      columns: ['', 'With these', 'With none'],
      rows: [
        ['Seats short of the minimums', score.seatsShort.toFixed(2), without.seatsShort.toFixed(2)],
        [`Loss (${loss}) ± standard error`, describeEstimate(score.loss), describeEstimate(without.loss)],
      ],
    }),
  ];
}
