import { logLine } from '../../../src-shared/language/log-line.ts';
import { say, t } from '../../../src-shared/language/translator.ts';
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
  const since = ({ id }: Pick<PersonView, 'id'>): string => {
    if (!meeting.roll.joined.has(id)) return t(/* Under “Seated since” */ 'The start');
    return meeting.roll.panel.has(id)
      ? t(/* Under “Seated since” */ 'A refill')
      : t(/* Under “Seated since” */ 'Called in');
  };
  const seated = people.filter(({ id }) => present.has(id)).map((person) => [since(person), ...person.cells]);
  const log = describeLog(meeting).map((entry) => [
    entry.step,
    inUtc(entry.markedAt),
    say(logLine(entry, false)),
    entry.person?.id ?? null,
    entry.person?.name ?? null,
    inUtc(entry.undoneAt),
    entry.meeting || t(/* Under “Meeting” */ 'Before the first'),
    entry.note || null,
  ]);
  const headings = [
    t(/* The number of a line of the log */ 'Step'),
    t('When (UTC)'),
    t('What happened'),
    t('Id'),
    t('Name'),
    t('Undone (UTC)'),
    t('Meeting'),
    t('Note'),
  ];
  const tabs = [tableTab(t('Seated now'), [t('Seated since'), ...columns], seated), tableTab(t('Log'), headings, log)];
  const name = t(/* A file’s name */ '{assembly} attendance', {
    assembly: fileName(store.assemblies.get(assemblyId).name),
  });
  return encodeWritten(`${name}.xlsx`, (warnings) => xlsxBytes(tabs, warnings));
}
