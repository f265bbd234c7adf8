import { problemsOf } from '../../../src-shared/problems/problem.ts';
import type { LibraryStatus, Recovery } from '../../../src-shared/routes/library.ts';
import { call, onLibraryFault } from '../../backend.ts';
import { notices } from '../../notices.svelte.ts';

/** Whether the library can be used. No other screen is shown while it cannot. */
class Library {
  /** Null until the backend has first answered. */
  status: LibraryStatus | null = $state.raw(null);
  /** What became of a damaged library, until the organiser has read it. */
  recovery: Recovery | null = $state.raw(null);
  /** Goes up when the open screen has to read the library afresh. */
  edition = $state(0);

  constructor() {
    onLibraryFault(() => void this.check());
  }

  async check(): Promise<void> {
    this.status = await call('library.status', {}).catch((thrown): LibraryStatus => {
      return { state: 'refused', problems: problemsOf(thrown) };
    });
    // The screen that takes over says the same, with what to do about it.
    if (this.status.state !== 'open') notices.clear();
  }
}

export const library = new Library();
