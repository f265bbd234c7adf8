import type { PLANS_REQUESTS, PlansCompared, PlansSettings } from '../../../src-shared/calls/plans.ts';
import { adoptPanel, robustOrigin } from '../adopt-panel.ts';
import { comparePlans, plansFingerprint } from '../compare-plans.ts';
import type { Context, Handlers } from '../context.ts';

export function plansHandlers(context: Context): Handlers<keyof typeof PLANS_REQUESTS> {
  const { store, jobs } = context;
  return {
    ...context.studies.handlers<'plans', PlansSettings, PlansCompared>('plans', {
      fingerprint: plansFingerprint,
      run: (data, settings, control) => comparePlans(jobs, data, settings, control),
    }),
    'plans.adopt': ({ assemblyId }) => adoptPanel(store, assemblyId),
    'plans.origin': ({ assemblyId }) => robustOrigin(store, assemblyId),
  };
}
