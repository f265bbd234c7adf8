import type { Score } from '../../../src-shared/run.ts';
import { choosesPanel } from '../../../src-shared/settings.ts';
import type { Plan } from '../../../src-shared/settings.ts';
import type { AssemblyView, PersonView, Step } from '../../../src-shared/views.ts';

/** The plans that a run follows, and drawing a larger panel by lot. */
export type Way = Plan | 'larger-draw';

export const QUESTION = 'How do you want to prepare for dropouts?';

export const WAYS: Record<Way, { name: string; how: string }> = {
  alternates: { name: 'Keep alternates on standby', how: 'They step in when someone leaves.' },
  extra: { name: 'Seat extra panelists', how: 'They take part from the start.' },
  'larger-draw': { name: 'Draw a larger panel', how: 'A new lottery, with quotas that allow for dropout.' },
  panel: { name: 'Choose a robust panel', how: 'Those most likely to keep the quotas.' },
  'panel-and-alternates': {
    name: 'Choose a robust panel and alternates',
    how: 'Both are picked to suit each other.',
  },
};

/** The first step that has to be done before this way can be taken. The risks have a default. */
export function stepNeeded({ steps }: AssemblyView, way: Way): Step | undefined {
  const needsPanel = way === 'alternates' || way === 'extra';
  const earlier: Step[] = needsPanel ? ['people', 'quotas', 'panel', 'dropout'] : ['people', 'quotas'];
  return earlier.find((step) => steps[step].state !== 'done');
}

/** Everyone whom a plan could choose. */
export function candidates(people: PersonView[], way: Way): PersonView[] {
  return people.filter(
    ({ standing, dropped }) => standing === 'pool' || (choosesPanel({ plan: way }) && standing === 'panel' && !dropped),
  );
}

/** The average seats short in the tenth of scenarios that have most. Null for a run from before this was kept. */
export function shortWithBadLuck({ shortfall }: Score): number | null {
  if (!shortfall) return null;
  let [left, sum] = [0.1, 0];
  for (let seats = shortfall.length - 1; seats > 0; seats--) {
    const share = Math.min(left, shortfall[seats]);
    sum += share * seats;
    left -= share;
  }
  return sum / 0.1;
}
