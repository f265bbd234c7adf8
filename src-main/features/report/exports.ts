import { msg } from '../../../src-shared/language/message.ts';
import { t } from '../../../src-shared/language/translator.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import { awaitsAdoption } from '../../../src-shared/run.ts';
import type { EncodedFile } from '../../../src-shared/views.ts';
import { namer } from '../../sheets/names.ts';
import { writePeopleCsv, writeTable, writeTemplate, writeWorkbook } from '../../sheets/write.ts';
import type { Store } from '../../store/store.ts';
import { isStale } from '../alternates/index.ts';
import { encode, encodeWritten, fileName } from '../core/index.ts';
import { drawStandIns } from '../draw/index.ts';
import { presentData } from '../risk/index.ts';
import { changedSince } from './assembly-view.ts';
import { runStandIns } from './report.ts';

const LISTS = { 'alternates-csv': 'alternates', 'selected-csv': 'selected', 'remaining-csv': 'remaining' } as const;

export async function exportAssembly(
  store: Store,
  { assemblyId, kind }: ValidRequest<'exports.assembly'>,
): Promise<EncodedFile> {
  const { name } = store.assemblies.get(assemblyId);
  const data = presentData(store, assemblyId);
  const latest = store.runs.latest(assemblyId);
  // A run says nothing of the present panel if it proposes another.
  const run = latest && awaitsAdoption(latest, data.roster.people) ? null : latest;
  const request = {
    ...data,
    name,
    run,
    stale: run !== null && isStale(store, assemblyId, run),
    changed: run ? changedSince(store, assemblyId, run).length : 0,
  };
  if (kind === 'workbook')
    return encodeWritten(`${fileName(name)}.xlsx`, (warnings) => writeWorkbook(request, warnings));
  if (kind === 'alternates-csv' && !request.run) {
    throw new Refusal(error('no-alternates', msg('There are no alternates to export yet. Choose them first.')));
  }
  // Whoever has left stands for a vacancy in the workbook, and is on no list of those who sit.
  const roster = { ...data.roster, people: data.roster.people.filter(({ dropped }) => !dropped) };
  return encode(`${LISTS[kind]}.csv`, writePeopleCsv({ ...request, roster }, LISTS[kind]));
}

/** Who is who in the auditor's files. It is for the organiser alone. */
export function exportStandIns(store: Store, assemblyId: string): Promise<EncodedFile> {
  const { name, data } = store.assemblies.get(assemblyId);
  const nameOf = namer(data.roster);
  const names = new Map(data.roster.people.map((person) => [person.id, nameOf(person)]));
  const rows = [...runStandIns(store, assemblyId), ...drawStandIns(store, assemblyId)].flatMap(([file, standIns]) =>
    [...standIns].map(([id, standIn]) => [file, standIn, id, names.get(id) ?? '']),
  );
  if (rows.length === 0)
    throw new Refusal(error('not-found', msg('The auditor’s files have your own ids, so they need no key.')));
  const table = {
    name: t(/* A sheet that says whom each stand-in id stands for */ 'Key'),
    columns: [t('File'), t(/* An id that takes the place of a real one */ 'Stand-in'), t('Id'), t('Name')],
    rows,
  };
  const file = t(/* The name of a file */ '{assembly} private key to ids', { assembly: fileName(name) });
  return encodeWritten(`${file}.xlsx`, (warnings) => writeTable(table, 'xlsx', warnings));
}

export async function exportTemplate(): Promise<EncodedFile> {
  return encode(`${t(/* The name of a file */ 'Understudy template')}.xlsx`, await writeTemplate());
}
