import { t } from '../../../src-shared/language/translator.ts';
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import type { BackupsView, Opened } from '../../../src-shared/routes/library.ts';
import { findBackup, listBackups } from '../../store/backups/backup-files.ts';
import { contentsOf, listSetAside, readBackup, readDamaged } from '../../store/backups/recovery.ts';
import type { Store, Tables } from '../../store/store.ts';
import type { Context } from '../core/index.ts';
import { savedAssembly, savedHistory } from './saved/contents.ts';
import type { Saved } from './saved/contents.ts';
import { packAssembly, packHistory } from './saved/packing.ts';
import { unpack } from './saved/unpacking.ts';

export function backupsView(folder: string): BackupsView {
  const backups = listBackups(folder).map((backup) => {
    const { id, madeAt, beforeUpgrade } = backup;
    return { id, madeAt, beforeUpgrade, contents: contentsOf(backup) };
  });
  return { backups, setAside: listSetAside(folder) };
}

export function bringBack(
  { store, dataFolder }: Context,
  { backupId, assemblyId }: ValidRequest<'library.bringBack'>,
): Opened {
  const saved = readBackup(findBackup(dataFolder, backupId), (tables): Saved => {
    return assemblyId === null
      ? { kind: 'history', content: packHistory(tables) }
      : { kind: 'assembly', content: packAssembly(tables, assemblyId) };
  });
  return unpack(store, saved);
}

function ifPossible(work: () => void): void {
  try {
    work();
  } catch {
    // Whatever cannot be read stays in the file that was set aside.
  }
}

/** Adds what can still be read of a damaged library and is newer than the one in use. Gives the assemblies' names. */
export function rescue(store: Store, path: string): string[] {
  const restored = new Map(store.assemblies.heads().map(({ id, updatedAt }) => [id, updatedAt]));
  const names: string[] = [];

  function rescueAssembly(tables: Tables, id: string): void {
    const content = savedAssembly.parse(packAssembly(tables, id));
    const name = t(/* An assembly that was read out of a damaged library */ '{name} (rescued)', { name: content.name });
    const { opening } = unpack(store, { kind: 'assembly', content: { ...content, name } });
    if (opening.kind === 'assembly') names.push(opening.name);
  }

  ifPossible(() =>
    readDamaged(path, (tables) => {
      // The history comes first, as an assembly's risks may come from it.
      ifPossible(() => unpack(store, { kind: 'history', content: savedHistory.parse(packHistory(tables)) }));
      for (const { id, updatedAt } of tables.assemblies.heads()) {
        if (restored.get(id) !== updatedAt) ifPossible(() => rescueAssembly(tables, id));
      }
    }),
  );
  return names;
}
