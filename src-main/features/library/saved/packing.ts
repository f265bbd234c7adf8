import { hashOf } from '../../../solve/instance.ts';
import type { Tables } from '../../../store/store.ts';
import { presentData } from '../../risk/index.ts';
import type { SavedAssembly, SavedHistory } from './contents.ts';

/** The history itself stays behind: only the risks that it gives go with the assembly. */
export function packAssembly(tables: Tables, assemblyId: string): SavedAssembly {
  const { id, name, data } = tables.assemblies.get(assemblyId);
  const copy = tables.history.list().find((past) => past.assemblyId === id);
  return {
    id,
    name,
    data,
    risks: presentData(tables, id).estimate?.probabilities ?? null,
    pastCopy: copy ? hashOf(tables.history.record(copy.id)) : null,
    records: tables.records.get(id),
  };
}

export function packHistory({ history }: Tables): SavedHistory {
  return {
    assemblies: history.list().map(({ id, name, note, included, assemblyId }) => {
      return { name, note, included, assemblyId, record: history.record(id) };
    }),
    matches: history.matches(),
  };
}
