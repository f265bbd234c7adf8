import { msg } from '../../../src-shared/language/message.ts';
import { t } from '../../../src-shared/language/translator.ts';
import { error, problemsOf, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Opened, Opening } from '../../../src-shared/routes/library.ts';
import { SAVED_EXTENSION } from '../../../src-shared/views.ts';
import type { EncodedFile } from '../../../src-shared/views.ts';
import { call } from '../../backend.ts';
import { notices } from '../../notices.svelte.ts';
import { assemblyAddress, historyAddress, router } from '../../router.svelte.ts';
import { library } from './library.svelte.ts';

/** Twelve bytes, which makes its base64 the start of the whole file's. */
const OWN_START = btoa('{"understudy');

/** By its start too, as a mail program may have given it another ending. */
export function isSavedFile({ name, base64 }: EncodedFile): boolean {
  return name.toLowerCase().endsWith(`.${SAVED_EXTENSION}`) || base64.startsWith(OWN_START);
}

/** Goes to what has been added to the library, and says so. */
export function showOpened({ opening, assemblyId }: Opened): void {
  const isAssembly = opening.kind === 'assembly';
  const address = isAssembly && assemblyId ? assemblyAddress(assemblyId) : historyAddress('assemblies');
  const added = isAssembly
    ? t('Added “{name}”.', { name: opening.name })
    : t('Added {count, plural, one {# past assembly} other {# past assemblies}} to the history.', {
        count: opening.added.length,
      });
  const confirm = (): void => notices.confirm(added);
  if (location.hash === address) {
    library.edition += 1;
    return confirm();
  }
  // Arriving clears the notices.
  addEventListener('hashchange', confirm, { once: true });
  router.go(address);
}

interface Offer {
  file: EncodedFile;
  password?: string;
  /** Null while the file is locked. */
  opening: Opening | null;
}

async function offerOf(file: EncodedFile, password?: string): Promise<Offer> {
  try {
    return { file, password, opening: await call('saved.preview', { file, password }) };
  } catch (thrown) {
    if (problemsOf(thrown)[0].code === 'password-needed') return { file, opening: null };
    throw thrown;
  }
}

/** A history comes before an assembly, whose risks may come from it. A locked file may be either. */
function turnOf({ opening }: Offer): number {
  return [undefined, 'history', 'assembly'].indexOf(opening?.kind);
}

/** Files that Understudy saved, offered one after another. Nothing is stored until the organiser agrees. */
class SavedFiles {
  offer: Offer | null = $state.raw(null);
  #waiting: Offer[] = [];

  async take(files: EncodedFile[]): Promise<void> {
    const message = msg(
      'Understudy saved this file, so it cannot be read together with spreadsheets. Open it on its own.',
    );
    if (!files.every(isSavedFile)) {
      throw new Refusal(files.filter(isSavedFile).map(({ name }) => error('wrong-file-type', message, { file: name })));
    }
    const offers = await Promise.all(files.map((file) => offerOf(file)));
    [this.offer, ...this.#waiting] = offers.sort((a, b) => turnOf(a) - turnOf(b));
  }

  async unlock(file: EncodedFile, password: string): Promise<void> {
    const asked = this.offer;
    const offer = await offerOf(file, password);
    // Cancel may have been pressed meanwhile.
    if (this.offer === asked) this.#waiting = [...this.#waiting, offer].sort((a, b) => turnOf(a) - turnOf(b));
  }

  /** What a file would add depends on those before it, so it is looked at afresh. */
  async next(): Promise<void> {
    this.offer = null;
    const waiting = this.#waiting.shift();
    if (waiting) this.offer = await offerOf(waiting.file, waiting.password);
  }
}

export const savedFiles = new SavedFiles();
