import { t } from '../../../../src-shared/language/translator.ts';
import type {
  FilePurpose,
  ImportPreview,
  ReadingChoices,
  SheetChoice,
} from '../../../../src-shared/reading/reading.ts';
import type { Request } from '../../../../src-shared/routes/index.ts';
import type { EncodedFile, Step } from '../../../../src-shared/views.ts';
import { call } from '../../../backend.ts';
import { drafting } from '../../../drafting.svelte.ts';
import { encodeFiles } from '../../../encoding.ts';
import { languages } from '../../../language.svelte.ts';
import { notices } from '../../../notices.svelte.ts';
import { HOME, IMPORT, router, stepAddress } from '../../../router.svelte.ts';
import { isSavedFile, savedFiles } from '../../library/saved-files.svelte.ts';
import { pastDrafts } from '../../risk/history/past-drafts.svelte.ts';
import { nextTask } from '../steps.ts';

const STORAGE_KEY = 'understudy-draft';
const PURPOSES: Partial<Record<Step, FilePurpose>> = { quotas: 'quotas', panel: 'panel' };

/** The assembly that an import updates, and the step that it was started from. */
interface Target {
  id: string;
  step: Step;
}

type GivenFiles = Request<'imports.open'>['files'];

/** Files that have been read and are being checked. Nothing is stored until `commit`. */
class Draft {
  preview: ImportPreview | null = $state.raw(null);
  choices: ReadingChoices = $state.raw({});
  target: Target | null = $state.raw(null);
  /** Null while the suggested name stands. */
  typedName: string | null = $state(null);
  /** The files given since the page was loaded, by name. One given again replaces its namesake. */
  #given: Record<string, GivenFiles[number]> = $state.raw({});

  /** The rules that the assembly has already, with the organiser's corrections in their place. */
  get inForce(): ReadingChoices {
    return { ...this.preview?.remembered, ...this.choices };
  }

  /** Whether leaving would lose anything that the organiser has said. */
  get corrected(): boolean {
    const isSaid = (choice: unknown): boolean => (Array.isArray(choice) ? choice.length > 0 : Boolean(choice));
    return this.preview !== null && Object.values(this.choices).some(isSaid);
  }

  /** What files are for depends on the open screen: a new assembly, this step, this import, or the history. */
  async take(given: EncodedFile[]): Promise<void> {
    if (given.length === 0) return;
    notices.clear();
    if (given.some(isSavedFile)) return drafting.inTurn(() => savedFiles.take(given));
    const { route } = router;
    if (route.screen === 'history') return drafting.inTurn(() => pastDrafts.take(given, route.assemblyId));
    const target = route.screen === 'assembly' ? { id: route.id, step: route.step } : null;
    const files = given.map((file) => ({ ...file, purpose: (target && PURPOSES[target.step]) ?? 'any' }));
    await drafting.inTurn(async () => {
      if (route.screen !== 'import' || !this.preview) {
        await this.#open(files, target);
        router.go(IMPORT);
      } else if (this.preview.sheets.length === 0) {
        // Nothing could be read so far, and a file that cannot be read would only block the next.
        await this.#open(files, this.target);
      } else {
        const { choices } = this;
        this.#show(await call('imports.revise', { draftId: this.preview.draftId, choices, files }), choices);
        this.#remember(files);
      }
    });
  }

  /** Rows copied from a spreadsheet arrive as tab-separated text. */
  async paste(text: string): Promise<void> {
    const name = this.preview ? t('Pasted rows {number}', { number: this.preview.files.length + 1 }) : t('Pasted rows');
    await this.take(await encodeFiles([new File([text], name)]));
  }

  /** Taking a file out means reading the others again, and after a reload the page no longer has them. */
  get canRemove(): boolean {
    const names = this.preview?.files ?? [];
    return names.length > 1 && names.every((name) => name in this.#given);
  }

  async remove(name: string): Promise<void> {
    const { choices } = this;
    const others = Object.values(this.#given).filter((file) => file.name !== name);
    await drafting.inTurn(() => this.#open(others, this.target));
    await this.correct(() => choices);
  }

  correct(correction: (choices: ReadingChoices) => ReadingChoices): Promise<void> {
    return drafting.inTurn(async () => {
      if (!this.preview) return;
      const choices = { ...this.choices, ...correction(this.inForce) };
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
    return drafting.inTurn(async () => {
      if (!this.preview) return;
      const { draftId } = this.preview;
      const view = await call('imports.commit', this.target ? { draftId } : { draftId, name, spread: 'usual' });
      // The day on which ages count was asked for as that of the first meeting.
      const { ageOn } = this.choices;
      if (ageOn && !this.target) await call('meetings.plan', { assemblyId: view.id, dates: [ageOn] });
      this.#forget();
      router.replace(this.target ? stepAddress(view.id, this.target.step) : nextTask(view).address);
    });
  }

  /** After a reload the backend still has the files, and the tab's storage has the corrections. */
  async resume(): Promise<void> {
    // Part of a preview is worded by the backend, in the language that it was asked in.
    if (this.preview) return languages.isRedrawing ? this.correct(() => ({})) : undefined;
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

  async #open(files: GivenFiles, target: Target | null): Promise<void> {
    const replaced = this.preview?.draftId;
    const preview = await call('imports.open', { files, assemblyId: target?.id });
    this.target = target;
    this.#given = {};
    this.#remember(files);
    this.#show(preview, {});
    if (replaced) await call('imports.discard', { draftId: replaced });
  }

  #remember(files: GivenFiles): void {
    this.#given = { ...this.#given, ...Object.fromEntries(files.map((file) => [file.name, file])) };
  }

  #show(preview: ImportPreview, choices: ReadingChoices): void {
    this.preview = preview;
    this.choices = choices;
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ draftId: preview.draftId, choices, target: this.target }));
  }

  #forget(): void {
    this.preview = null;
    this.typedName = null;
    this.#given = {};
    sessionStorage.removeItem(STORAGE_KEY);
  }
}

export const draft = new Draft();
