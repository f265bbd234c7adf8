import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { choosesPanel } from '../../../src-shared/settings.ts';
import type { AskedSettings, Plan } from '../../../src-shared/settings.ts';
import type { AssemblyView, PersonView, Step } from '../../../src-shared/views.ts';
import { router, stepAddress } from '../../router.svelte.ts';
import { OpenAssembly } from '../assembly/open-assembly.svelte.ts';

export const PLAN_WORDS: Record<Plan, { name: Message; how: Message; action: Message }> = {
  alternates: {
    name: msg('Keep alternates on standby'),
    how: msg('They step in when someone leaves.'),
    action: msg('Choose alternates'),
  },
  extra: {
    name: msg('Seat extra panelists'),
    how: msg('They take part from the start.'),
    action: msg('Choose extras'),
  },
  panel: {
    name: msg('Choose a robust panel'),
    how: msg('Those most likely to keep the quotas.'),
    action: msg('Choose the panel'),
  },
  'panel-and-alternates': {
    name: msg('Choose a robust panel and alternates'),
    how: msg('Both are picked to suit each other.'),
    action: msg('Choose both'),
  },
};

/** The first step that has to be done before this plan can be followed. */
export function stepNeeded({ steps }: AssemblyView, plan: Plan): Step | undefined {
  const earlier: Step[] = choosesPanel({ plan }) ? ['people', 'quotas'] : ['people', 'quotas', 'panel', 'dropout'];
  return earlier.find((step) => steps[step].state !== 'done');
}

/** Everyone whom a plan could choose. */
export function candidates(people: PersonView[], plan: Plan): PersonView[] {
  return people.filter(
    ({ standing, dropped }) => standing === 'pool' || (choosesPanel({ plan }) && standing === 'panel' && !dropped),
  );
}

/** Starts a choice, and goes to where its result will be. */
export async function chooseAndShow({ view, choosing }: OpenAssembly, settings: AskedSettings): Promise<void> {
  const started = choosing.start(settings);
  router.go(stepAddress(view.id, 'alternates'));
  await started;
}
