import { countStandings } from '../../../../src-shared/assembly.ts';
import type { DerivedColumn, RiskSource } from '../../../../src-shared/assembly.ts';
import { describePlace, hasErrors } from '../../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../../src-shared/problems/problem.ts';
import { hasShares } from '../../../../src-shared/quotas.ts';
import type { SheetPreview, Unused } from '../../../../src-shared/reading/reading.ts';
import { saveTable } from '../../../features/report/index.ts';
import { counted } from '../counted.ts';
import { missingInput, readInput, saved } from '../roster-command.ts';
import type { RosterOptions } from '../roster-command.ts';
import { layOut } from '../tables.ts';
import type { Report } from '../terminal.ts';

function describeUnused({ kind, label, rows = [] }: Unused): string {
  return kind === 'rows' ? describePlace({ row: rows[0], rows }) : `“${label}”`;
}

function describeSheet(
  { file, name, block, role, headerRow, rows, columns }: SheetPreview,
  unused: Unused[],
): string[] {
  const place = [describePlace({ file, sheet: name }), block && `cells ${block}`].filter(Boolean).join(', ');
  if (role === 'ignored') return [`${place}: not used`];
  const used = Map.groupBy(
    columns.filter((column) => column.role !== 'detail'),
    (column) => column.role,
  );
  const [, top = 0, bottom = Infinity] = (/(\d+):\D+(\d+)/.exec(block ?? '') ?? []).map(Number);
  const isHere = ({ kind, label, rows: [row] = [] }: Unused): boolean =>
    kind === 'rows'
      ? row >= top && row <= bottom
      : kind === 'column' && columns.some(({ heading }) => heading === label);
  const parts = unused.filter((part) => part.file === file && part.sheet === name && isHere(part));
  return [
    `${place}: ${role}, ${counted(rows, 'row')} under the headings in row ${headerRow}`,
    ...[...used].map(([use, its]) => `  ${use}: ${its.map(({ heading }) => heading).join(', ')}`),
    ...(parts.length > 0 ? [`  not used: ${[...new Set(parts.map(describeUnused))].join(', ')}`] : []),
  ];
}

function describeDerived({ column, from, by }: DerivedColumn, ageOn?: string): string {
  const sources = from.map((heading) => `“${heading}”`).join(' and ');
  if (by === 'birth') return `${column} is worked out from ${sources}, on ${ageOn}.`;
  return by === 'lookup' ? `${column} is looked up from ${sources}.` : `${column} is taken from ${sources}.`;
}

function describeRiskSource(dropout: RiskSource): string {
  if (dropout.kind === 'history') return 'estimated from past assemblies';
  if (dropout.kind === 'column') return `from the column “${dropout.column}”`;
  return `${Number((dropout.rate * 100).toFixed(2))}% for everyone`;
}

export async function inspect(options: RosterOptions): Promise<Report> {
  const reading = await readInput(options);
  const { data, groups, sheets, unused, questions } = reading;
  const { derived = [] } = data.roster.roles;
  const counts = countStandings(data.roster);
  const missing = missingInput(reading).map((problem): Problem => ({ ...problem, severity: 'warning' }));
  const table = {
    name: 'Quotas',
    columns: ['feature', 'value', 'min', 'max', 'panel', 'pool'],
    rows: groups.map(({ feature, value, min, max, panel, pool }) => [feature, value, min, max, panel, pool]),
  };
  return saved(
    {
      fields: {
        groups: groups.map((group) => ({ ...group, share: undefined, minShare: undefined, maxShare: undefined })),
        shares: groups
          .filter(hasShares)
          .map(({ feature, value, share, minShare, maxShare }) => ({ feature, value, share, minShare, maxShare })),
        ...questions,
        derived,
        unused,
        counts,
        dropout: data.dropout,
        sheets: sheets.map(({ file, name, block, role, headerRow, rows, columns }) => ({
          file,
          name,
          block,
          role,
          headerRow,
          rows,
          columns,
        })),
      },
      lines: [
        ...sheets.flatMap((sheet) => describeSheet(sheet, unused)),
        '',
        ...derived.map((column) => describeDerived(column, questions.ageOn)),
        ...(questions.size ? [`The shares are turned into ${counted(questions.size, 'seat')}.`] : []),
        `${counts.panel} on the panel, ${counts.pool} in the pool, ${counts.leftOut} left out.`,
        `Dropout risk: ${describeRiskSource(data.dropout)}.`,
        ...layOut(table),
      ],
      problems: [...reading.problems, ...missing],
      save: (path) => saveTable(path, table),
    },
    hasErrors(reading.problems) ? undefined : options.out,
  );
}
