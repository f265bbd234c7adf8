import type { Roster } from '../../../src-shared/assembly.ts';
import type { Estimate, Score } from '../../../src-shared/run.ts';
import type { Measure } from '../../../src-shared/settings.ts';
import type { ResultTable } from '../../features/report/index.ts';
import { counted } from './counted.ts';
import { harmless } from './terminal.ts';

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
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

/** `one` names one of those who were chosen. With none of them there is nothing to set the score against. */
export function describeScores(
  { count, one }: { count: number; one: string },
  score: Score,
  without: Score,
  loss: Measure,
): string[] {
  const met = `expect ${score.quotasMet.toFixed(1)} of your ${counted(score.groups.length, 'quota')} to be met`;
  const shown = count === 0 ? [score] : [score, without];
  return [
    count === 0
      ? `With no ${one}s, ${met}.`
      : `With ${counted(count, one)}, ${met}; with none, ${without.quotasMet.toFixed(1)}.`,
    ...layOut({
      columns: count === 0 ? ['', 'Expected'] : ['', 'With these', 'With none'],
      rows: [
        ['Seats short of the minimums', ...shown.map(({ seatsShort }) => seatsShort.toFixed(2))],
        [`Loss (${loss}) ± standard error`, ...shown.map((each) => describeEstimate(each.loss))],
        ['Loss in the worst tenth', ...shown.map(({ spread }) => (spread ? describeEstimate(spread.worstTenth) : ''))],
      ],
    }),
  ];
}
