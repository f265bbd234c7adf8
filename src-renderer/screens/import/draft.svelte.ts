import type { FilePurpose, ImportPreview, ReadingChoices, SheetChoice } from '../../../src-shared/reading.ts';
import type { EncodedFile, Step } from '../../../src-shared/views.ts';
import { call } from '../../backend.ts';
import { notices } from '../../notices.svelte.ts';
import { HOME, IMPORT, router, stepAddress } from '../../router.svelte.ts';

const STORAGE_KEY = 'understudy-draft';
const PURPOSES: Partial<Record<Step, FilePurpose>> = { quotas: 'quotas', panel: 'panel' };

/** The assembly that an import updates, and the step that it was started from. */
interface Target {
  id: string;
  step: Step;
}

/** Files that have been read and are being checked. Nothing is stored until `commit`. */
class Draft {
  preview: ImportPreview | null = $state.raw(null);
  choices: ReadingChoices = $state.raw({});
  target: Target | null = $state.raw(null);
  #pending = $state(0);
  #turn: Promise<unknown> = Promise.resolve();

  get busy(): boolean {
    return this.#pending > 0;
  }

  /** What files are for depends on the open screen: a new assembly, this step of an assembly, or this import. */
  async take(given: EncodedFile[]): Promise<void> {
    if (given.length === 0) return;
    notices.clear();
    const { route } = router;
    const target = route.screen === 'assembly' ? { id: route.id, step: route.step } : null;
    const files = given.map((file) => ({ ...file, purpose: (target && PURPOSES[target.step]) ?? 'any' }));
    await this.#inTurn(async () => {
      if (route.screen === 'import' && this.preview) {
        const { draftId } = this.preview;
        return this.#show(await call('imports.revise', { draftId, choices: this.choices, files }), this.choices);
      }
      const preview = await call('imports.open', { files, assemblyId: target?.id });
      this.target = target;
      this.#show(preview, {});
      router.go(IMPORT);
    });
  }

  correct(correction: (choices: ReadingChoices) => ReadingChoices): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.preview) return;
      const choices = { ...this.choices, ...correction(this.choices) };
      this.#show(await call('imports.revise', { draftId: this.preview.draftId, choices }), choices);
    });
  }

  correctSheet(key: string, correction: (choice: SheetChoice) => SheetChoice): Promise<void> {
    return this.correct(({ sheets = [] }) => ({
      sheets: [
        ...sheets.filter((sheet) => sheet.key !== key),
        correction(sheets.find((sheet) => sheet.key === key) ?? { key }),
      ],
    }));
  }

  commit(name: string): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.preview) return;
      const { draftId } = this.preview;
      const { id } = await call('imports.commit', this.target ? { draftId } : { draftId, name });
      this.#forget();
      router.replace(stepAddress(id, this.target?.step ?? 'people'));
    });
  }

  /** After a reload the backend still has the files, and the tab's storage has the corrections. */
  async resume(): Promise<void> {
    if (this.preview) return;
    const stored = sessionStorage.getItem(STORAGE_KEY);
    if (stored === null) return router.replace(HOME);
    const { draftId, choices, target } = JSON.parse(stored);
    this.target = target;
    await call('imports.revise', { draftId, choices }).then(
      (preview) => this.#show(preview, choices),
      () => router.replace(HOME),
    );
  }

  async discard(): Promise<void> {
    const draftId = this.preview?.draftId;
    this.#forget();
    if (draftId) await call('imports.discard', { draftId });
  }

  /** Each correction builds on the one before, so they wait for each other. */
  #inTurn(work: () => Promise<void>): Promise<void> {
    this.#pending += 1;
    const done = this.#turn.then(work).finally(() => (this.#pending -= 1));
    this.#turn = done.catch(() => undefined);
    // A promise of its own, so that a failure which the caller ignores still reaches App.
    return done.then();
  }

  #show(preview: ImportPreview, choices: ReadingChoices): void {
    this.preview = preview;
    this.choices = choices;
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ draftId: preview.draftId, choices, target: this.target }));
  }

  #forget(): void {
    this.preview = null;
    sessionStorage.removeItem(STORAGE_KEY);
  }
}

export const draft = new Draft();
