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

function nameOfCopy(store: Store, name: string): string {
  const taken = new Set(store.assemblies.list().map((assembly) => assembly.name));
  let copy = `${name} (copy)`;
  for (let number = 2; taken.has(copy); number++) copy = `${name} (copy ${number})`;
  return copy;
}

export function duplicateAssembly(store: Store, id: string): AssemblyView {
  return store.transaction(() => {
    const { name, data } = store.assemblies.get(id);
    const copy = store.assemblies.add(nameOfCopy(store, name), data);
    store.runs.copy(id, copy);
    store.studies.copy(id, copy);
    store.attendance.copy(id, copy);
    return assemblyView(store, copy);
  });
}

export function deleteAssembly(store: Store, id: string): null {
  store.transaction(() => store.assemblies.delete(id));
  return null;
}
