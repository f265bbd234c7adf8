import type { HistoryView, PastPreview } from '../../../../src-shared/history.ts';
import { hasErrors } from '../../../../src-shared/problems/problem.ts';
import type { Request } from '../../../../src-shared/routes/index.ts';
import type { EncodedFile } from '../../../../src-shared/views.ts';
import { call } from '../../../backend.ts';
import { drafting } from '../../../drafting.svelte.ts';
import { historyAddress, router } from '../../../router.svelte.ts';

export interface PastDraft {
  preview: PastPreview;
  name: string;
  /** The organiser has changed its name, its outcome or its columns. */
  corrected?: boolean;
}

/** Past assemblies that have been read and are being checked. Nothing is stored until `commit`. */
class PastDrafts {
  all: PastDraft[] = $state([]);

  async take(given: EncodedFile[], assemblyId: string | undefined): Promise<void> {
    const previews = await call('history.open', { files: given.map((file) => ({ ...file, purpose: 'any' })) });
    const fresh = previews.map((preview) => ({ preview, name: preview.suggestedName }));
    // A file that was put right and given again takes the place of its faulty self.
    const replaced = this.all.filter(
      ({ preview }) =>
        hasErrors(preview.problems) && previews.some(({ suggestedName }) => suggestedName === preview.suggestedName),
    );
    this.all.push(...fresh);
    router.go(historyAddress('import', assemblyId));
    await this.discard(replaced);
  }

  rename(draft: PastDraft, name: string): void {
    Object.assign(draft, { name, corrected: true });
  }

  async revise(draft: PastDraft, correction: Omit<Request<'history.revise'>, 'draftId'>): Promise<void> {
    draft.corrected = true;
    draft.preview = await drafting.inTurn(() =>
      call('history.revise', { draftId: draft.preview.draftId, ...correction }),
    );
  }

  async commit(): Promise<HistoryView> {
    const drafts = this.all.map(({ preview, name }) => ({
      draftId: preview.draftId,
      name: name.trim() || preview.suggestedName,
    }));
    const view = await drafting.inTurn(() => call('history.commit', { drafts }));
    this.all = [];
    return view;
  }

  async discard(drafts: PastDraft[] = this.all): Promise<void> {
    this.all = this.all.filter((draft) => !drafts.includes(draft));
    await Promise.all(drafts.map(({ preview }) => call('history.discard', { draftId: preview.draftId })));
  }
}

export const pastDrafts = new PastDrafts();
