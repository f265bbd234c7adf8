import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Opened, Opening } from '../../../src-shared/routes/library.ts';
import { SAVED_EXTENSION } from '../../../src-shared/views.ts';
import type { EncodedFile } from '../../../src-shared/views.ts';
import { call } from '../../backend.ts';
import { notices } from '../../notices.svelte.ts';
import { historyAddress, router, stepAddress } from '../../router.svelte.ts';
import { pastAssemblies } from '../../wording.ts';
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
  const address =
    isAssembly && assemblyId
      ? stepAddress(assemblyId, opening.runs > 0 ? 'alternates' : 'people')
      : historyAddress('assemblies');
  const added = isAssembly ? `“${opening.name}”` : `${pastAssemblies(opening.added.length)} to the history`;
  const confirm = (): void => notices.confirm(`Added ${added}.`);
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
  opening: Opening;
}

async function offerOf(file: EncodedFile): Promise<Offer> {
  return { file, opening: await call('saved.preview', { file }) };
}

/** Files that Understudy saved, offered one after another. Nothing is stored until the organiser agrees. */
class SavedFiles {
  offer: Offer | null = $state.raw(null);
  #waiting: EncodedFile[] = [];

  async take(files: EncodedFile[]): Promise<void> {
    const message = 'Understudy saved this file, so it cannot be read together with spreadsheets. Open it on its own.';
    if (!files.every(isSavedFile)) {
      throw new Refusal(files.filter(isSavedFile).map(({ name }) => error('wrong-file-type', message, { file: name })));
    }
    const offers = await Promise.all(files.map(offerOf));
    // A history comes first, as an assembly's risks may come from it.
    const isHistory = ({ opening }: Offer): number => Number(opening.kind === 'history');
    const [first, ...others] = offers.sort((a, b) => isHistory(b) - isHistory(a));
    this.offer = first;
    this.#waiting = others.map(({ file }) => file);
  }

  async next(): Promise<void> {
    this.offer = null;
    const file = this.#waiting.shift();
    if (file) this.offer = await offerOf(file);
  }
}

export const savedFiles = new SavedFiles();
