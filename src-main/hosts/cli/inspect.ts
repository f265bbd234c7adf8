import type { DropoutSource } from '../../../src-shared/assembly.ts';
import { describePlace, hasErrors } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { SheetPreview } from '../../../src-shared/reading.ts';
import { headCounts } from '../../services/head-counts.ts';
import { saveTable } from '../../services/result-files.ts';
import { missingInput, readInput, saved } from './roster-command.ts';
import type { RosterOptions } from './roster-command.ts';
import { counted, layOut } from './tables.ts';
import type { Report } from './terminal.ts';

function describeSheet({ file, name, role, headerRow, rows, columns }: SheetPreview): string[] {
  const place = describePlace({ file, sheet: name });
  if (role === 'ignored') return [`${place}: not used`];
  const used = Map.groupBy(
    columns.filter((column) => column.role !== 'detail'),
    (column) => column.role,
  );
  return [
    `${place}: ${role}, ${counted(rows, 'row')} under the headings in row ${headerRow}`,
    ...[...used].map(([use, its]) => `  ${use}: ${its.map(({ heading }) => heading).join(', ')}`),
  ];
}

function describeDropout(dropout: DropoutSource): string {
  if (dropout.kind === 'history') return 'estimated from past assemblies';
  if (dropout.kind === 'column') return `from the column “${dropout.column}”`;
  return `${Number((dropout.rate * 100).toFixed(2))}% for everyone`;
}

export async function inspect(options: RosterOptions): Promise<Report> {
  const reading = await readInput(options);
  const { data, groups, sheets } = reading;
  const counts = headCounts(data.roster);
  const missing = missingInput(reading).map((problem): Problem => ({ ...problem, severity: 'warning' }));
  const table = {
    name: 'Quotas',
    columns: ['feature', 'value', 'min', 'max', 'panel', 'pool'],
    rows: groups.map(({ feature, value, min, max, panel, pool }) => [feature, value, min, max, panel, pool]),
  };
  return saved(
    {
      fields: {
        groups,
        counts,
        dropout: data.dropout,
        sheets: sheets.map(({ file, name, role, headerRow, rows, columns }) => ({
          file,
          name,
          role,
          headerRow,
          rows,
          columns,
        })),
      },
      lines: [
        ...sheets.flatMap(describeSheet),
        '',
        `${counts.panel} on the panel, ${counts.pool} in the pool, ${counts.leftOut} left out.`,
        `Dropout risk: ${describeDropout(data.dropout)}.`,
        ...layOut(table),
      ],
      problems: [...reading.problems, ...missing],
      save: (path) => saveTable(path, table),
    },
    hasErrors(reading.problems) ? undefined : options.out,
  );
}
