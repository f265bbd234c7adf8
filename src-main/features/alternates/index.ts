// Choosing alternates, extras or a robust panel, and scoring them.
import type {
  ALTERNATES_ROUTES,
  Certified,
  Stakeholder,
  StakesSettings,
} from '../../../src-shared/routes/alternates.ts';
import type { Run } from '../../../src-shared/run.ts';
import type { AskedSettings } from '../../../src-shared/settings.ts';
import { assumptionsOf, hashOf, instanceFor } from '../../solve/instance.ts';
import type { Context, Handlers } from '../core/index.ts';
import { withRoundedRisks } from '../risk/index.ts';
import { whomToKeepWarm } from './keep-warm.ts';
import { chooseAlternates, runFingerprint } from './run.ts';
import { certifyRun, keepInput } from './run-input.ts';

export { asChosen } from './chosen-panel.ts';
export { evaluateAlternates, sharedHouseholds } from './evaluate.ts';
export type { EvaluationRequest } from './evaluate.ts';
export { readLimitFile } from './limit-files.ts';
export { inputOfRun } from './run-input.ts';
export { chooseAlternates, isStale, runFingerprint } from './run.ts';

export function alternatesHandlers(context: Context): Handlers<keyof typeof ALTERNATES_ROUTES> {
  const { store, workers, studies } = context;
  const run = studies.handlers<'run', AskedSettings, Run>('run', {
    fingerprint: runFingerprint,
    admit: instanceFor,
    run(data, settings, control) {
      control.onProgress?.({ stage: 'searching', fraction: 0 });
      return chooseAlternates(workers, withRoundedRisks(data), settings, control);
    },
    table: {
      add(assemblyId, _, { result, step }, input) {
        store.runs.add(assemblyId, { ...result, step });
        keepInput(store, assemblyId, result, withRoundedRisks(input));
        store.attendance.setCalls(assemblyId, []);
        store.assemblies.touch(assemblyId);
      },
      latest(assemblyId) {
        const result = store.runs.latest(assemblyId);
        if (!result) return null;
        const { settings, version, fingerprint, createdAt, step } = result;
        return { settings, result, version, fingerprint, createdAt, step };
      },
    },
  });
  return {
    ...run,
    ...studies.handlers<'stakes', StakesSettings, Stakeholder[]>('stakes', {
      fingerprint: (data, settings) => runFingerprint(data, assumptionsOf(settings)),
      run: (data, settings, control) => whomToKeepWarm(workers.background(), data, settings, control),
    }),
    ...studies.handlers<'certificate', { run: string }, Certified>('certificate', {
      // A run is a fact about its day, and so is its certificate.
      fingerprint: () => hashOf(null),
      run: (_, settings, control, assemblyId) => certifyRun(context, assemblyId, settings.run, control),
    }),
    'alternates.stop': ({ assemblyId }) => studies.stop(assemblyId, 'run'),
    'alternates.start': (request) => run['run.start'](request).status,
    'alternates.status': ({ assemblyId }) => studies.status(assemblyId, 'run'),
    'alternates.cancel': ({ assemblyId }) => studies.cancel(assemblyId, 'run'),
  };
}
