import type { ALTERNATES_REQUESTS } from '../../../src-shared/calls/alternates.ts';
import type { Progress } from '../../../src-shared/run.ts';
import { requireSound } from '../checks.ts';
import { chooseAlternates } from '../choose.ts';
import type { Context, Handlers } from '../context.ts';
import { currentData } from '../risk.ts';

const KIND = 'alternates';

export function alternatesHandlers({ store, jobs, attempts }: Context): Handlers<keyof typeof ALTERNATES_REQUESTS> {
  return {
    'alternates.start'({ assemblyId, settings }) {
      const data = currentData(store, assemblyId);
      requireSound(data);
      attempts.start<Progress>(assemblyId, KIND, { stage: 'searching', fraction: 0 }, async (control) => {
        const run = await chooseAlternates(jobs, data, settings, control);
        if (control.cancel.aborted) return;
        store.transaction(() => {
          store.runs.add(assemblyId, run);
          store.attendance.setCalls(assemblyId, []);
          store.assemblies.touch(assemblyId);
        });
      });
      return attempts.status(assemblyId, KIND);
    },
    'alternates.status': ({ assemblyId }) => attempts.status(assemblyId, KIND),
    'alternates.stop': ({ assemblyId }) => attempts.stop(assemblyId, KIND),
    'alternates.cancel': ({ assemblyId }) => attempts.cancel(assemblyId, KIND),
  };
}
