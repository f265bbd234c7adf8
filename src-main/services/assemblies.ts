import { DEFAULT_DROPOUT_RATE } from '../../src-shared/assembly.ts';
import type { AssemblyData } from '../../src-shared/assembly.ts';
import type { AssemblyView } from '../../src-shared/views.ts';
import type { Store } from '../store/store.ts';
import { assemblyView } from './assembly-view.ts';

export const EMPTY_ASSEMBLY: AssemblyData = {
  roster: {
    columns: [],
    roles: { id: null, status: [], probability: null, household: [], name: [], contact: [] },
    people: [],
  },
  groups: [],
  dropout: { kind: 'rate', rate: DEFAULT_DROPOUT_RATE },
};

export function createAssembly(store: Store, name: string, data: AssemblyData): AssemblyView {
  return store.transaction(() => assemblyView(store, store.assemblies.add(name, data)));
}

/** Stores what `change` makes of the assembly's data, unless it refuses. */
export function changeAssembly(store: Store, id: string, change: (data: AssemblyData) => AssemblyData): AssemblyView {
  return store.transaction(() => {
    store.assemblies.update(id, change(store.assemblies.get(id).data));
    return assemblyView(store, id);
  });
}

export function renameAssembly(store: Store, id: string, name: string): AssemblyView {
  return store.transaction(() => {
    store.assemblies.rename(id, name);
    return assemblyView(store, id);
  });
}

/** This name or, if an assembly has it, that of a copy. */
export function freeName(store: Store, name: string): string {
  const taken = new Set(store.assemblies.heads().map((assembly) => assembly.name));
  let free = name;
  for (let number = 1; taken.has(free); number++) free = `${name} (copy${number > 1 ? ` ${number}` : ''})`;
  return free;
}

export function duplicateAssembly(store: Store, id: string): AssemblyView {
  return store.transaction(() => {
    const { name, data } = store.assemblies.get(id);
    const copy = store.assemblies.add(freeName(store, name), data);
    store.records.set(copy, store.records.get(id));
    return assemblyView(store, copy);
  });
}

export function deleteAssembly(store: Store, id: string, fromBackups: boolean): null {
  // Should it be deleted by mistake, it can then be brought back as it was.
  if (!fromBackups) store.backups.flush();
  store[fromBackups ? 'erasure' : 'transaction'](() => store.assemblies.delete(id));
  return null;
}
