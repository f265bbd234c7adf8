import { t } from '../../../src-shared/language/translator.ts';
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import { byName, shortLists } from '../../../src-shared/short-lists.ts';
import type { ShortList } from '../../../src-shared/short-lists.ts';
import type { EncodedFile, PersonView } from '../../../src-shared/views.ts';
import { postalColumns } from '../../sheets/households.ts';
import { writeTable } from '../../sheets/write.ts';
import type { Store } from '../../store/store.ts';
import { encodeWritten, fileName } from '../core/index.ts';
import { meetingOf } from '../meetings/index.ts';

function titleOf(list: ShortList, meeting: number): string {
  if (list === 'sign-in') return t('Sign-in sheet, meeting {meeting}', { meeting });
  return list === 'sitting' ? t('Who sits') : list === 'standby' ? t('Who stands by') : t('Not selected');
}

/** One row for each person, under the roster's own headings, so that a mail merge can use it as it is. */
export function exportList(
  store: Store,
  { assemblyId, list, format, contact, address }: ValidRequest<'exports.list'>,
): Promise<EncodedFile> {
  const { name } = store.assemblies.get(assemblyId);
  const { data, people, whereabouts, schedule } = meetingOf(store, assemblyId);
  const { roster } = data;
  const isSigned = list === 'sign-in';
  const asked = isSigned ? [] : [...(contact ? roster.roles.contact : []), ...(address ? postalColumns(roster) : [])];
  const names = roster.roles.name;
  const details = [...new Set(asked)].filter((heading) => !names.includes(heading));
  const under = (headings: string[], { cells }: PersonView): string[] =>
    headings.map((heading) => cells[roster.columns.indexOf(heading)]);

  const rows = byName(shortLists([...people.values()], whereabouts.present, whereabouts.standby)[list]).map(
    (person) => {
      const own = under(names, person);
      // With no name, as after an erasure, the id is all that tells who is meant.
      if (own.every((part) => part.trim() === '')) own[0] = person.id;
      return [...own, ...under(details, person), ...(isSigned ? [''] : [])];
    },
  );
  const columns = [...(names.length > 0 ? names : [t('ID')]), ...details, ...(isSigned ? [t('Signature')] : [])];
  const title = titleOf(list, schedule.current);
  return encodeWritten(`${fileName(name)} - ${fileName(title)}.${format}`, (warnings) =>
    writeTable({ name: title, columns, rows }, format, warnings),
  );
}
