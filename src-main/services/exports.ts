import { awaitsAdoption } from '../../src-shared/adoption.ts';
import type { ValidRequest } from '../../src-shared/contract.ts';
import { error, Refusal } from '../../src-shared/problems/problem.ts';
import type { EncodedFile } from '../../src-shared/views.ts';
import { writePeopleCsv, writeTemplate, writeWorkbook } from '../sheets/write.ts';
import type { Store } from '../store/store.ts';
import { currentData } from './risk.ts';
import { isStale } from './staleness.ts';

const LISTS = { 'alternates-csv': 'alternates', 'selected-csv': 'selected', 'remaining-csv': 'remaining' } as const;

/** In characters. At up to four bytes each, this leaves room within the 255 bytes that file systems allow. */
const NAME_LENGTH = 56;

/** Without the characters that Windows, the strictest of the systems, refuses in a file's name. */
export function fileName(name: string): string {
  const plain = name.replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ').replace(/^[. ]+/, '');
  return [...plain].slice(0, NAME_LENGTH).join('').trim() || 'Assembly';
}

export function encode(name: string, bytes: Uint8Array): EncodedFile {
  return { name, base64: Buffer.from(bytes).toString('base64') };
}

export async function exportAssembly(
  store: Store,
  { assemblyId, kind }: ValidRequest<'exports.assembly'>,
): Promise<EncodedFile> {
  const { name } = store.assemblies.get(assemblyId);
  const data = currentData(store, assemblyId);
  const latest = store.runs.latest(assemblyId);
  // A run says nothing of the present panel if it proposes another.
  const run = latest && awaitsAdoption(latest, data.roster.people) ? null : latest;
  const request = { ...data, name, run, stale: run !== null && isStale(run, data) };
  if (kind === 'workbook') return encode(`${fileName(name)}.xlsx`, await writeWorkbook(request));
  if (kind === 'alternates-csv' && !request.run) {
    throw new Refusal(error('no-alternates', 'There are no alternates to export yet. Choose them first.'));
  }
  return encode(`${LISTS[kind]}.csv`, writePeopleCsv(request, LISTS[kind]));
}

export async function exportTemplate(): Promise<EncodedFile> {
  return encode('Understudy template.xlsx', await writeTemplate());
}
