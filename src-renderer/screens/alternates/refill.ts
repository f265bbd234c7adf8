import type { Run } from '../../../src-shared/run.ts';
import type { AskedSettings } from '../../../src-shared/settings.ts';
import type { PersonView } from '../../../src-shared/views.ts';
import { candidates } from './plans.ts';

/** Those of a run's people who can be replaced one by one. */
export function replaceable({ settings, panel = [], extras, alternates }: Run): string[] {
  return extras ?? (settings.plan === 'panel' ? panel : alternates);
}

/** The run again without this person, and with all the others who can still be chosen. */
export function refillSettings(run: Run, declined: string, people: PersonView[]): AskedSettings {
  // The panel has been adopted by now, and must not be chosen again.
  const settings: AskedSettings =
    run.settings.plan === 'panel-and-alternates'
      ? { ...run.settings, plan: 'alternates', size: undefined, drawQuotas: undefined, alternatesDropOut: true }
      : run.settings;
  const eligible = new Set(candidates(people, settings.plan ?? 'alternates').map(({ id }) => id));
  return {
    ...settings,
    keep: replaceable(run).filter((id) => id !== declined && eligible.has(id)),
    exclude: [...(settings.exclude ?? []), declined].filter((id) => eligible.has(id)),
  };
}
