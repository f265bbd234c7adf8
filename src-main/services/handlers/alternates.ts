import type { ALTERNATES_REQUESTS } from '../../../src-shared/calls/alternates.ts';
import type { Progress } from '../../../src-shared/run.ts';
import { chooseAlternates } from '../choose.ts';
import type { Context, Handlers } from '../context.ts';
import { instanceFor } from '../instance.ts';
import { currentData } from '../risk.ts';

const KIND = 'alternates';

export function alternatesHandlers({ store, jobs, attempts }: Context): Handlers<keyof typeof ALTERNATES_REQUESTS> {
  return {
    'alternates.start'({ assemblyId, settings }) {
      const data = currentData(store, assemblyId);
      // What can be refused at once is, rather than as a run that failed.
      instanceFor(data, settings);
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
