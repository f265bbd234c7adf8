// An exported workbook says in words what its columns mean, and the reader takes its word for it.
import type { ColumnRoles } from '../../../src-shared/assembly.ts';
import type { ColumnRole } from '../../../src-shared/reading/rules.ts';
import type { Grid } from '../files/grid.ts';
import { peopleHeading } from '../words/headings.ts';
import { statusRole } from '../people/status.ts';

export interface ColumnNotes {
  roles: { heading: string; role: ColumnRole }[];
  household: string[];
}

export const COLUMN_NOTES_TITLE = 'How Understudy reads this workbook';

export const TEMPLATE_NOTES = 'How to fill this in';

const HOUSEHOLD = 'Household column';
const LABELS: [ColumnRole, string][] = [
  ['id', 'Id column'],
  ['status', 'Status column'],
  ['probability', 'Dropout probability column'],
  ['name', 'Name column'],
  ['contact', 'Contact column'],
  ['detail', 'Column kept for reference only'],
];

/** Label and heading, for each column that has a role, or that would be given one by its heading. */
export function writeColumnNotes(columns: string[], roles: ColumnRoles, features: string[]): [string, string][] {
  const { id, status, probability, name, contact, household } = roles;
  const meant = [id, probability, ...status, ...name, ...contact, ...features];
  const detail = columns.filter((heading) => !meant.includes(heading) && peopleHeading(heading) !== 'detail');
  const headings: Partial<Record<ColumnRole, (string | null)[]>> = {
    id: [id],
    status,
    probability: [probability],
    name,
    contact,
    detail,
  };
  return [
    ...LABELS.flatMap(([role, label]) =>
      (headings[role] ?? []).flatMap((heading): [string, string][] => (heading ? [[label, heading]] : [])),
    ),
    ...household.map((heading): [string, string] => [HOUSEHOLD, heading]),
  ];
}

/** Null for any other sheet. */
export function readColumnNotes({ rows }: Grid): ColumnNotes | null {
  const title = rows.slice(0, 100).findIndex(({ cells }) => cells[0] === COLUMN_NOTES_TITLE);
  if (title < 0) return null;
  const under = (label: string): string[] =>
    rows.slice(title).flatMap(({ cells }) => (cells[0] === label && cells[1] ? [cells[1]] : []));
  return {
    roles: LABELS.flatMap(([role, label]) =>
      under(label).map((heading) => ({ heading, role: role === 'status' ? statusRole(heading) : role })),
    ),
    household: under(HOUSEHOLD),
  };
}
