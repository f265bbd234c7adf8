import type { AssemblyData } from '../../../src-shared/assembly.ts';
import { problemsOf } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { LibraryStatus, Recovery } from '../../../src-shared/routes/library.ts';
import { findBackup } from '../../store/backups/backup-files.ts';
import { replaceLibrary } from '../../store/backups/recovery.ts';
import { explained, isDamage } from '../../store/faults.ts';
import { openStore } from '../../store/store.ts';
import type { Workers } from '../../workers/workers.ts';
import { Drafts, Studies } from '../core/index.ts';
import type { Context } from '../core/index.ts';
import { assemblyView } from '../report/index.ts';
import { presentData } from '../risk/index.ts';
import { rescue } from './recovery.ts';

/** The library in a data folder. It is opened when it is needed, so that one which cannot be leaves the app running. */
export class Library {
  readonly folder: string;
  readonly #workers: Workers;
  #context: Context | undefined;

  constructor(folder: string, workers: Workers) {
    this.folder = folder;
    this.#workers = workers;
  }

  /** The same object for as long as the library stays open. Throws if it cannot be opened. */
  open(): Context {
    if (this.#context?.store.isCurrent()) return this.#context;
    this.close();
    const store = openStore(this.folder);
    const dataOf = (id: string, step?: number): AssemblyData => presentData(store, id, step);
    this.#context = {
      store,
      workers: this.#workers,
      dataFolder: this.folder,
      studies: new Studies(store, dataOf),
      drafts: new Drafts(),
      dataOf,
      viewOf: (id) => assemblyView(store, id),
    };
    return this.#context;
  }

  close(): void {
    this.#context?.studies.cancel();
    this.#context?.store.close();
    this.#context = undefined;
  }

  /** What to say of anything that a call threw. A library that has turned out to be damaged is not used further. */
  problemsOf(thrown: unknown): Problem[] {
    if (isDamage(thrown)) {
      this.#context?.store.backups.cancel();
      this.close();
    }
    return problemsOf(explained(thrown, this.folder));
  }

  status(): LibraryStatus {
    // A backup reads every row, so it can be the first to come upon damage.
    if (this.#context?.store.backups.problems.some(({ code }) => code === 'library-damaged')) this.close();
    try {
      return { state: 'open', problems: this.open().store.backups.problems };
    } catch (thrown) {
      return { state: isDamage(thrown) ? 'damaged' : 'refused', problems: this.problemsOf(thrown) };
    }
  }

  /** Only a damaged library is ever replaced. It may have been already, from another window. */
  recover(backupId: string | null): Recovery {
    if (this.status().state !== 'damaged') {
      this.open();
      return { setAside: null, rescued: [] };
    }
    const setAside = replaceLibrary(this.folder, backupId === null ? null : findBackup(this.folder, backupId));
    const { store } = this.open();
    return { setAside, rescued: setAside === null ? [] : rescue(store, setAside) };
  }
}
