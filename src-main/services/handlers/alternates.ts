import type { ALTERNATES_REQUESTS } from '../../../src-shared/calls/alternates.ts';
import type { Run } from '../../../src-shared/run.ts';
import type { AskedSettings } from '../../../src-shared/settings.ts';
import { chooseAlternates } from '../choose.ts';
import type { Context, Handlers } from '../context.ts';
import { instanceFor } from '../instance.ts';
import { runFingerprint } from '../staleness.ts';

export function alternatesHandlers({ store, jobs, studies }: Context): Handlers<keyof typeof ALTERNATES_REQUESTS> {
  const run = studies.handlers<'run', AskedSettings, Run>('run', {
    fingerprint: runFingerprint,
    admit: instanceFor,
    run(data, settings, control) {
      control.onProgress?.({ stage: 'searching', fraction: 0 });
      return chooseAlternates(jobs, data, settings, control);
    },
    table: {
      add(assemblyId, _, { result }) {
        store.runs.add(assemblyId, result);
        store.attendance.setCalls(assemblyId, []);
        store.assemblies.touch(assemblyId);
      },
      latest(assemblyId) {
        const result = store.runs.latest(assemblyId);
        if (!result) return null;
        const { settings, version, fingerprint, createdAt } = result;
        return { settings, result, version, fingerprint, createdAt };
      },
    },
  });
  return {
    ...run,
    'alternates.stop': ({ assemblyId }) => studies.stop(assemblyId, 'run'),
    'alternates.start': (request) => run['run.start'](request).status,
    'alternates.status': ({ assemblyId }) => studies.status(assemblyId, 'run'),
    'alternates.cancel': ({ assemblyId }) => studies.cancel(assemblyId, 'run'),
  };
}
