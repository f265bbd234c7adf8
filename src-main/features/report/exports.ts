import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import { awaitsAdoption } from '../../../src-shared/run.ts';
import type { EncodedFile } from '../../../src-shared/views.ts';
import { writePeopleCsv, writeTemplate, writeWorkbook } from '../../sheets/write.ts';
import type { Store } from '../../store/store.ts';
import { isStale } from '../alternates/index.ts';
import { encode, fileName } from '../core/index.ts';
import { presentData } from '../risk/index.ts';
import { changedSince } from './assembly-view.ts';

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
    changed: run ? changedSince(store, assemblyId, run) : 0,
  };
  if (kind === 'workbook') return encode(`${fileName(name)}.xlsx`, await writeWorkbook(request));
  if (kind === 'alternates-csv' && !request.run) {
    throw new Refusal(error('no-alternates', 'There are no alternates to export yet. Choose them first.'));
  }
  // Whoever has left stands for a vacancy in the workbook, and is on no list of those who sit.
  const roster = { ...data.roster, people: data.roster.people.filter(({ dropped }) => !dropped) };
  return encode(`${LISTS[kind]}.csv`, writePeopleCsv({ ...request, roster }, LISTS[kind]));
}

export async function exportTemplate(): Promise<EncodedFile> {
  return encode('Understudy template.xlsx', await writeTemplate());
}
