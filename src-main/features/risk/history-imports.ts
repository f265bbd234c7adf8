import { isDeepStrictEqual } from 'node:util';
import type { HistoryView, PastPreview, PastRecord } from '../../../src-shared/history.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { t } from '../../../src-shared/language/translator.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { error, hasErrors, Refusal, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import { canBeKept } from '../../sheets/history/columns.ts';
import { keeping } from '../../sheets/history/record.ts';
import type { PastReading } from '../../sheets/requests.ts';
import type { Store } from '../../store/store.ts';
import { decode, nameFrom } from '../core/index.ts';
import type { Context, Draft } from '../core/index.ts';
import { changeHistory } from './history.ts';

interface PastDraft extends Draft {
  kind: 'history';
  /** Which of the past assemblies in the files this is. */
  index: number;
  reading: PastReading;
  /** The organiser's choice of columns. */
  kept?: string[];
}

function recordOf({ reading, kept }: PastDraft): PastRecord {
  const usual = reading.columns.filter(({ kind }) => kind === 'groups').map(({ heading }) => heading);
  return keeping(reading.record, kept ?? usual);
}

function objections({ history }: Store, record: PastRecord): Problem[] {
  const problems: Problem[] = [];
  if (record.features.length > LIMITS.features) {
    const message = msg('More than {limit, number} columns are kept, which is the limit. Keep fewer.', {
      limit: LIMITS.features,
    });
    problems.push(error('over-limit', message));
  }
  const twin = history
    .list()
    .find(
      ({ id, panel }) => panel === record.panel.length && isDeepStrictEqual(history.record(id).panel, record.panel),
    );
  if (twin) {
    const message = msg('The history already has this panel, as {name}. Added again, it would count twice.', {
      name: quote(twin.name),
    });
    problems.push(warning('repeated-assembly', message));
  }
  return problems;
}

function preview({ store, drafts }: Context, draftId: string): PastPreview {
  const draft = drafts.find<PastDraft>('history', draftId);
  const { name, outcome, columns, leftOut, problems } = draft.reading;
  const record = recordOf(draft);
  const { features, panel, pool, quotas } = record;
  return {
    draftId,
    suggestedName: nameFrom(name, t('Past assembly')),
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
    problems: [...problems, ...objections(store, record)],
  };
}

export async function openPast(context: Context, request: ValidRequest<'history.open'>): Promise<PastPreview[]> {
  const files = decode(request.files);
  const readings = await context.workers.run('readHistory', { files }, { urgent: true });
  const opened = readings.map((reading, index): PastDraft => ({ kind: 'history', files, index, reading }));
  return context.drafts.add(opened).map((draftId) => preview(context, draftId));
}

export async function revisePast(
  context: Context,
  { draftId, outcome, kept }: ValidRequest<'history.revise'>,
): Promise<PastPreview> {
  const draft = context.drafts.find<PastDraft>('history', draftId);
  if (outcome !== undefined && outcome !== draft.reading.outcome) {
    draft.reading = (await context.workers.run('readHistory', { files: draft.files, outcome }, { urgent: true }))[
      draft.index
    ];
  }
  draft.kept = kept ?? draft.kept;
  return preview(context, draftId);
}

/** Stores all of the drafts or, if one has an error, none. */
export function commitPast(context: Context, request: ValidRequest<'history.commit'>): HistoryView {
  const { store, drafts } = context;
  const names = new Map(request.drafts.map(({ draftId, name }) => [draftId, name]));
  const problems = [...names.keys()].flatMap((draftId) => preview(context, draftId).problems);
  if (hasErrors(problems)) throw new Refusal(problems);
  return changeHistory(store, () => {
    for (const [draftId, name] of names) {
      store.history.add({ name, note: '', included: true }, recordOf(drafts.find<PastDraft>('history', draftId)), null);
    }
    for (const draftId of names.keys()) drafts.discard(draftId);
  });
}
