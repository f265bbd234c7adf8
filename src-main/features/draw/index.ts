// The panel's lottery, and quotas to draw it with.
import type { AssemblyData } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { t } from '../../../src-shared/language/translator.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type {
  ChanceRange,
  DRAW_ROUTES,
  DrawSettings,
  NumberedDraw,
  Suggestion,
  SuggestionSettings,
} from '../../../src-shared/routes/draw.ts';
import type { Rule } from '../../../src-shared/settings.ts';
import { writeQuotaSheet } from '../../sheets/export/quota-sheet.ts';
import { hashOf } from '../../solve/instance.ts';
import { changeAssembly } from '../assembly/index.ts';
import { encodeWritten, fileName, stillHolds } from '../core/index.ts';
import type { Context, Handlers } from '../core/index.ts';
import { startAfresh } from '../membership/index.ts';
import { compareRules, draw, drawFingerprint, entering, withDrawnPanel } from './draw.ts';
import { DRAW_KINDS, drawFile, drawRecord, listFile, refillRounds, storedDraw } from './record.ts';
import { refillStudy } from './refill-study.ts';
import { suggestionFingerprint, suggestQuotas } from './suggest.ts';

export { draw, withDrawnPanel, withoutExcluded } from './draw.ts';
export { quotaConflict } from './quota-conflict.ts';
export { drawStandIns, storedDraw } from './record.ts';
export { listedIds, refill } from './refill.ts';
export { suggestQuotas } from './suggest.ts';

function inputOfDraw(data: AssemblyData, { size, quotas }: DrawSettings): string {
  return hashOf([data.groups, quotas ?? data.groups].map((groups) => drawFingerprint(entering(data, groups), size)));
}

export function drawHandlers(context: Context): Handlers<keyof typeof DRAW_ROUTES> {
  const { store, workers } = context;
  const drawing = context.studies.handlers<'draw', DrawSettings, NumberedDraw>('draw', {
    fingerprint: inputOfDraw,
    async run(data, settings, control, assemblyId) {
      const drawn = await draw(workers, data, settings, control);
      const before = storedDraw(store, assemblyId, 'latest')?.result.draws ?? 0;
      return { ...drawn, draws: before + (drawn.lot ? 1 : 0) };
    },
  });
  const suggesting = context.studies.handlers<'drawQuotas', SuggestionSettings, Suggestion>('drawQuotas', {
    fingerprint: suggestionFingerprint,
    run: (data, settings, control) => suggestQuotas(workers, data, settings, control),
  });

  return {
    ...drawing,
    ...suggesting,
    ...context.studies.handlers<'rules', DrawSettings, Record<Rule, ChanceRange>>('rules', {
      fingerprint: inputOfDraw,
      run: (data, settings, control) => compareRules(workers.background(), data, settings, control),
    }),
    'draw.listFile': ({ assemblyId, which }) => listFile(store, assemblyId, storedDraw(store, assemblyId, which)),
    'draw.record': ({ assemblyId, which }) => drawRecord(store, assemblyId, which),
    'draw.file': ({ assemblyId, which }) => drawFile(store, assemblyId, drawRecord(store, assemblyId, which)),
    ...context.studies.handlers('refill', refillStudy(context)),
    'refill.rounds': ({ assemblyId }) => refillRounds(store, assemblyId),
    'refill.file': ({ assemblyId, round }) => drawFile(store, assemblyId, refillRounds(store, assemblyId)[round - 1]),

    'draw.adopt'({ assemblyId }) {
      const { latest } = drawing['draw.get']({ assemblyId });
      if (!latest?.result.lot) throw new Refusal(error('no-draw', msg('No panel has been drawn yet. Draw one first.')));
      // Someone may have declined or left since, and must not be seated by an older draw.
      if (!stillHolds(latest.fingerprint, () => inputOfDraw(context.dataOf(assemblyId), latest.settings))) {
        throw new Refusal(error('out-of-date', msg('The people or quotas have changed since this draw. Draw again.')));
      }
      const { panel } = latest.result.lot;
      return changeAssembly(context, assemblyId, (data) => {
        store.studies.add(assemblyId, DRAW_KINDS.adopted, latest);
        startAfresh(store, assemblyId, panel.length);
        return withDrawnPanel(data, panel);
      });
    },

    async 'drawQuotas.file'({ assemblyId, layout, format }) {
      const { latest } = suggesting['drawQuotas.get']({ assemblyId });
      if (!latest) throw new Refusal(error('not-found', msg('No quotas have been suggested yet. Ask for some first.')));
      const { groups, suggested } = latest.result;
      const assembly = fileName(store.assemblies.get(assemblyId).name);
      const name = t(/* The name of a file */ '{assembly} quotas for {seats}.{format}', {
        assembly,
        seats: suggested.size,
        format,
      });
      return encodeWritten(name, (warnings) => writeQuotaSheet(groups, suggested.size, layout, format, warnings));
    },
  };
}
