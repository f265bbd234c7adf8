import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { ValidRequest } from '../../src-shared/contract.ts';
import type { HistoryView, PastPreview, PastRecord } from '../../src-shared/history.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { error, hasErrors, Refusal, warning } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import { canBeKept } from '../sheets/history/columns.ts';
import { keeping } from '../sheets/history/record.ts';
import type { GivenFile, PastReading } from '../sheets/requests.ts';
import { quoted } from '../sheets/wording.ts';
import type { Context } from './context.ts';
import { changeHistory } from './history.ts';
import { decode, DRAFTS_KEPT, NAME_LENGTH } from './imports.ts';

interface Draft {
  /** All that were opened together, and which of the past assemblies in them this is. */
  files: GivenFile[];
  index: number;
  reading: PastReading;
  /** The organiser's choice of columns. */
  kept?: string[];
}

function recordOf({ reading, kept }: Draft): PastRecord {
  const usual = reading.columns.filter(({ kind }) => kind === 'groups').map(({ heading }) => heading);
  return keeping(reading.record, kept ?? usual);
}

/** Past assemblies that have been read and shown to the organiser. Nothing reaches the library before `commit`. */
export class HistoryImports {
  readonly #context: Context;
  readonly #drafts = new Map<string, Draft>();
  /** Revisions take their turn, so that those made in quick succession end on the last one. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(context: Context) {
    this.#context = context;
  }

  async open(request: ValidRequest<'history.open'>): Promise<PastPreview[]> {
    const files = decode(request.files);
    const readings = await this.#context.jobs.readHistory({ files });
    const previews = readings.map((reading, index) => {
      const draftId = randomUUID();
      this.#drafts.set(draftId, { files, index, reading });
      return this.#preview(draftId);
    });
    const recent = [...new Set([...this.#drafts.values()].map((draft) => draft.files))].slice(-DRAFTS_KEPT);
    for (const [draftId, draft] of this.#drafts) if (!recent.includes(draft.files)) this.#drafts.delete(draftId);
    return previews;
  }

  revise({ draftId, outcome, kept }: ValidRequest<'history.revise'>): Promise<PastPreview> {
    const revised = this.#turn.then(async () => {
      const draft = this.#find(draftId);
      if (outcome !== undefined && outcome !== draft.reading.outcome) {
        draft.reading = (await this.#context.jobs.readHistory({ files: draft.files, outcome }))[draft.index];
      }
      draft.kept = kept ?? draft.kept;
      return this.#preview(draftId);
    });
    this.#turn = Promise.allSettled([revised]);
    return revised;
  }

  /** Stores all of the drafts or, if one has an error, none. */
  async commit({ drafts }: ValidRequest<'history.commit'>): Promise<HistoryView> {
    await this.#turn;
    const { store } = this.#context;
    const names = new Map(drafts.map(({ draftId, name }) => [draftId, name]));
    const problems = [...names.keys()].flatMap((draftId) => this.#preview(draftId).problems);
    if (hasErrors(problems)) throw new Refusal(problems);
    return changeHistory(store, () => {
      for (const [draftId, name] of names) {
        store.history.add({ name, note: '', included: true }, recordOf(this.#find(draftId)), null);
      }
      for (const draftId of names.keys()) this.#drafts.delete(draftId);
    });
  }

  discard(draftId: string): null {
    this.#drafts.delete(draftId);
    return null;
  }

  discardAll(): void {
    this.#drafts.clear();
  }

  #find(draftId: string): Draft {
    const draft = this.#drafts.get(draftId);
    if (!draft) throw new Refusal(error('not-found', 'This import is no longer open. Choose the files again.'));
    return draft;
  }

  #objections(record: PastRecord): Problem[] {
    const { history } = this.#context.store;
    const problems: Problem[] = [];
    if (record.features.length > LIMITS.features) {
      const message = `More than ${LIMITS.features} columns are kept, which is the limit. Keep fewer.`;
      problems.push(error('over-limit', message));
    }
    const twin = history
      .list()
      .find(
        ({ id, panel }) => panel === record.panel.length && isDeepStrictEqual(history.record(id).panel, record.panel),
      );
    if (twin) {
      const message = `The history already has this panel, as ${quoted(twin.name)}. Added again, it would count twice.`;
      problems.push(warning('repeated-assembly', message));
    }
    return problems;
  }

  #preview(draftId: string): PastPreview {
    const draft = this.#find(draftId);
    const { name, outcome, columns, leftOut, problems } = draft.reading;
    const record = recordOf(draft);
    const { features, panel, pool, quotas } = record;
    return {
      draftId,
      suggestedName: (name.charAt(0).toUpperCase() + name.slice(1)).slice(0, NAME_LENGTH) || 'Past assembly',
      outcome,
      columns: columns.map(({ heading, kind, examples }) => ({
        heading,
        kept: features.includes(heading),
        keepable: canBeKept(kind),
        personal: kind === 'personal',
        examples,
      })),
      counts: {
        panel: panel.length,
        dropped: panel.filter(({ dropped }) => dropped).length,
        pool: pool.length,
        leftOut,
        quotas: quotas.length,
      },
      problems: [...problems, ...this.#objections(record)],
    };
  }
}
