// An exported workbook says in words what its columns mean, and the reader takes its word for it.
import type { Group, Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { say } from '../../../src-shared/language/translator.ts';
import type { ColumnRole } from '../../../src-shared/reading/rules.ts';
import type { Grid } from '../files/grid.ts';
import { findColumn } from '../match-key.ts';
import { peopleHeading } from '../words/headings.ts';
import { statusRole } from '../people/status.ts';
import { readAs, shownAs } from './own-words.ts';
import type { TableWords } from './own-words.ts';
import { notesTab } from './xlsx.ts';
import type { Line, Section, Tab } from './xlsx.ts';

export interface Notes {
  name: string;
  sections: Section[];
}

export interface ColumnNotes {
  roles: { heading: string; role: ColumnRole }[];
  household: string[];
}

const TITLE = msg('How Understudy reads this workbook');

export const TEMPLATE_NOTES = msg('How to fill this in');

const HOUSEHOLD = msg('Household column');
const LABELS: [ColumnRole, Message][] = [
  ['id', msg('Id column')],
  ['status', msg('Status column')],
  ['probability', msg('Dropout probability column')],
  ['name', msg('Name column')],
  ['contact', msg('Contact column')],
  ['detail', msg('Column kept for reference only')],
];

/** Label and heading, for each column that has a role, or that would be given one by its heading. */
function columnNotes({ columns, roles }: Roster, features: string[]): [Message, string][] {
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
      (headings[role] ?? []).flatMap((heading): [Message, string][] => (heading ? [[label, heading]] : [])),
    ),
    ...household.map((heading): [Message, string] => [HOUSEHOLD, heading]),
  ];
}

/** These notes, and then those on the roster's columns. */
export function aboutTab({ name, sections }: Notes, roster: Roster, groups: Group[], words: TableWords): Tab {
  const notes = columnNotes(
    roster,
    groups.map(({ feature }) => roster.columns[findColumn(roster.columns, feature)]),
  );
  const lines = notes.map(([label, heading]): Line => [say(label), shownAs(words, heading)]);
  const english = [[TITLE.text], ...notes.map(([label, heading]) => [label.text, readAs(words, heading)])];
  return { ...notesTab(name, [...sections, { title: say(TITLE), lines }]), english: { notes: english } };
}

/** Null for any other sheet. */
export function readColumnNotes({ rows }: Grid): ColumnNotes | null {
  const title = rows.slice(0, 100).findIndex(({ cells }) => cells[0] === TITLE.text);
  if (title < 0) return null;
  const under = (label: Message): string[] =>
    rows.slice(title).flatMap(({ cells }) => (cells[0] === label.text && cells[1] ? [cells[1]] : []));
  return {
    roles: LABELS.flatMap(([role, label]) =>
      under(label).map((heading) => ({ heading, role: role === 'status' ? statusRole(heading) : role })),
    ),
    household: under(HOUSEHOLD),
  };
}
