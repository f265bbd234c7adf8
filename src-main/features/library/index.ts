// The library as a whole: backups, saved files and erasure.
import { t } from '../../../src-shared/language/translator.ts';
import type { LIBRARY_ROUTES, RECOVERY_ROUTES } from '../../../src-shared/routes/library.ts';
import { VERSION } from '../../../src-shared/version.ts';
import type { Context, Handlers } from '../core/index.ts';
import { erase, previewErasure } from './erasure/erase.ts';
import type { Library } from './library.ts';
import { chosenLanguage, rememberLanguage } from './preferences.ts';
import { backupsView, bringBack } from './recovery.ts';
import { readSaved, writeSaved } from './saved/file.ts';
import { packAssembly, packHistory } from './saved/packing.ts';
import { previewUnpacking, unpack } from './saved/unpacking.ts';

export { holdsLibrary } from '../../store/folder.ts';
export { Library } from './library.ts';
export { chosenLanguage } from './preferences.ts';

export function recoveryHandlers(library: Library): Handlers<keyof typeof RECOVERY_ROUTES> {
  return {
    'app.info': () => ({ version: VERSION, dataFolder: library.folder }),
    'language.get': () => ({ chosen: chosenLanguage(library.folder) }),
    'language.set': ({ chosen }) => rememberLanguage(library.folder, chosen),
    'library.status': () => library.status(),
    'library.backups': () => backupsView(library.folder),
    'library.recover': ({ backupId }) => library.recover(backupId),
  };
}

export function libraryHandlers(context: Context): Handlers<keyof typeof LIBRARY_ROUTES> {
  const { store } = context;
  return {
    'library.backUp'() {
      store.backups.makeNow();
      return null;
    },
    'library.clearBackups': () => store.erasure(() => null),
    'library.bringBack': (request) => bringBack(context, request),

    'saved.assembly'({ assemblyId, password }) {
      const content = store.snapshot(() => packAssembly(store, assemblyId));
      return writeSaved(content.name, { kind: 'assembly', content }, password);
    },
    'saved.history': ({ password }) =>
      writeSaved(
        t(/* The name of a file */ 'Understudy history'),
        { kind: 'history', content: store.snapshot(() => packHistory(store)) },
        password,
      ),
    'saved.preview': async ({ file, password }) => previewUnpacking(store, await readSaved(file, password)),
    'saved.open': async ({ file, password }) => unpack(store, await readSaved(file, password)),

    'erasure.preview': (request) => previewErasure(context, request),
    'erasure.erase'(request) {
      context.drafts.discard();
      return erase(context, request);
    },
  };
}
