import { countStandings, DEFAULT_RISK, EMPTY_ROSTER } from '../../../src-shared/assembly.ts';
import type { AssemblyData, RiskSource } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { t } from '../../../src-shared/language/translator.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { AssemblySummary, AssemblyView } from '../../../src-shared/views.ts';
import type { Store } from '../../store/store.ts';
import type { Context } from '../core/index.ts';
import { withSpread } from './risk-source.ts';

export const EMPTY_ASSEMBLY: AssemblyData = {
  roster: EMPTY_ROSTER,
  groups: [],
  dropout: { kind: 'rate', rate: DEFAULT_RISK },
};

export function createAssembly(
  { store, viewOf }: Context,
  name: string,
  data: AssemblyData,
  spread: RiskSource['spread'],
): AssemblyView {
  return store.transaction(() => {
    const id = store.assemblies.add(name, { ...data, dropout: withSpread(data.dropout, spread) });
    store.attendance.reschedule(id, { seats: countStandings(data.roster).panel || null });
    return viewOf(id);
  });
}

export function requireUnfinished(store: Store, id: string): void {
  if (store.attendance.schedule(id).finishedAt === null) return;
  throw new Refusal(error('finished', msg('This assembly is finished, so it cannot be changed. Reopen it first.')));
}

/** The store counts by the roster, which the record may have overtaken. */
export function listAssemblies({ store, dataOf }: Context): AssemblySummary[] {
  return store.assemblies.list().map((summary) => {
    if (store.attendance.log(summary.id).length === 0) return summary;
    const { panel, pool } = countStandings(dataOf(summary.id).roster);
    return { ...summary, panel, pool };
  });
}

/** Stores what `change` makes of the assembly's data, unless it refuses. */
export function changeAssembly(
  { store, viewOf }: Context,
  id: string,
  change: (data: AssemblyData) => AssemblyData,
): AssemblyView {
  return store.transaction(() => {
    requireUnfinished(store, id);
    store.assemblies.update(id, change(store.assemblies.get(id).data));
    return viewOf(id);
  });
}

export function renameAssembly({ store, viewOf }: Context, id: string, name: string): AssemblyView {
  return store.transaction(() => {
    store.assemblies.rename(id, name);
    return viewOf(id);
  });
}

/** This name or, if an assembly has it, that of a copy. */
export function freeName(store: Store, name: string): string {
  const taken = new Set(store.assemblies.heads().map((assembly) => assembly.name));
  let free = name;
  for (let number = 1; taken.has(free); number++)
    free = number > 1 ? t('{name} (copy {number})', { name, number }) : t('{name} (copy)', { name });
  return free;
}

export function duplicateAssembly({ store, viewOf }: Context, id: string): AssemblyView {
  return store.transaction(() => {
    const { name, data } = store.assemblies.get(id);
    const copy = store.assemblies.add(freeName(store, name), data);
    store.records.set(copy, store.records.get(id));
    return viewOf(copy);
  });
}

export function deleteAssembly(store: Store, id: string, fromBackups: boolean): null {
  // Should it be deleted by mistake, it can then be brought back as it was.
  if (!fromBackups) store.backups.flush();
  store[fromBackups ? 'erasure' : 'transaction'](() => store.assemblies.delete(id));
  return null;
}
