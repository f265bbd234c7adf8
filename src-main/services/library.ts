import type { LibraryStatus, Recovery } from '../../src-shared/calls/library.ts';
import { problemsOf } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import type { Jobs } from '../jobs/jobs.ts';
import { findBackup } from '../store/backup-files.ts';
import { explained, isDamage } from '../store/faults.ts';
import { replaceLibrary } from '../store/recovery.ts';
import { openStore } from '../store/store.ts';
import type { Context } from './context.ts';
import { Drafts } from './drafts.ts';
import { rescue } from './recovery.ts';
import { currentData } from './risk.ts';
import { Studies } from './studies.ts';

/** The library in a data folder. It is opened when it is needed, so that one which cannot be leaves the app running. */
export class Library {
  readonly folder: string;
  readonly #jobs: Jobs;
  #context: Context | undefined;

  constructor(folder: string, jobs: Jobs) {
    this.folder = folder;
    this.#jobs = jobs;
  }

  /** The same object for as long as the library stays open. Throws if it cannot be opened. */
  open(): Context {
    if (this.#context?.store.isCurrent()) return this.#context;
    this.close();
    const store = openStore(this.folder);
    this.#context = {
      store,
      jobs: this.#jobs,
      dataFolder: this.folder,
      studies: new Studies(store, (id) => currentData(store, id)),
      drafts: new Drafts(),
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
