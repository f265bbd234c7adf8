import type { EncodedFile, PersonView } from '../../../src-shared/views.ts';
import { withIds } from '../../sheets/export/as-used.ts';
import { tableTab, xlsxBytes } from '../../sheets/export/xlsx.ts';
import type { Store } from '../../store/store.ts';
import { encodeWritten, fileName } from '../core/index.ts';
import { describeLog } from './log.ts';
import { meetingOf } from './meeting.ts';

function inUtc(iso: string | null): string | null {
  return iso && iso.slice(0, 19).replace('T', ' ');
}

/** Who holds a seat now, and the log of how that came about. */
export async function exportAttendance(store: Store, assemblyId: string): Promise<EncodedFile> {
  const meeting = meetingOf(store, assemblyId);
  const { columns, people } = withIds(meeting.data.roster);
  const present = new Set(meeting.whereabouts.present);
  const since = ({ id }: Pick<PersonView, 'id'>): string =>
    !meeting.roll.joined.has(id) ? 'The start' : meeting.roll.panel.has(id) ? 'A refill' : 'Called in';
  const seated = people.filter(({ id }) => present.has(id)).map((person) => [since(person), ...person.cells]);
  const log = describeLog(meeting).map(({ step, markedAt, person, what, undoneAt, meeting: stage, note }) => [
    step,
    inUtc(markedAt),
    person ? `${person.role} ${what}` : what,
    person?.id ?? null,
    person?.name ?? null,
    inUtc(undoneAt),
    stage || 'Before the first',
    note || null,
  ]);
  const tabs = [
    tableTab('Seated now', ['Seated since', ...columns], seated),
    tableTab('Log', ['Step', 'When (UTC)', 'What happened', 'Id', 'Name', 'Undone (UTC)', 'Meeting', 'Note'], log),
  ];
  return encodeWritten(`${fileName(store.assemblies.get(assemblyId).name)} attendance.xlsx`, (warnings) =>
    xlsxBytes(tabs, warnings),
  );
}
