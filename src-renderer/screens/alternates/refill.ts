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
  const keep = replaceable(run).filter((id) => id !== declined && eligible.has(id));
  // The places of alternates who have been seated since are for a top-up to fill.
  const used = people.filter(({ id, moved }) => moved && moved.by !== 'declined' && run.alternates.includes(id)).length;
  return {
    ...settings,
    budget: run.settings.budget - used,
    keep,
    exclude: [...(settings.exclude ?? []), declined].filter((id) => eligible.has(id)),
  };
}

/** The run again for the panel as it now is, with those who still stand by. */
export function topUpSettings(run: Run, standby: string[], budget: number, people: PersonView[]): AskedSettings {
  const eligible = new Set(candidates(people, 'alternates').map(({ id }) => id));
  const { exclude = [], plan, alternatesDropOut } = run.settings;
  return {
    ...run.settings,
    ...{ plan: 'alternates', size: undefined, drawQuotas: undefined, budget },
    alternatesDropOut: plan === 'panel-and-alternates' || alternatesDropOut,
    keep: standby.filter((id) => eligible.has(id)),
    exclude: exclude.filter((id) => eligible.has(id)),
  };
}

/** They are still among the run's alternates, and count in its figures. */
export function whoDeclined({ alternates }: Run, people: PersonView[]): PersonView[] {
  return people.filter(({ id, moved }) => moved?.by === 'declined' && alternates.includes(id));
}
