import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { RunSettings } from '../../../src-shared/settings.ts';
import { rolesOf } from '../../engine/choice-problem.ts';
import { keptClasses } from '../../engine/classes.ts';
import type { ProblemForRun } from '../../engine/problem-for-run.ts';
import type { Workers } from '../../workers/workers.ts';

const NO_PANEL = error(
  'no-such-panel',
  msg(
    'No panel of that size meets the drawing quotas once the people who are kept or ruled out are allowed for. Keep or rule out fewer.',
  ),
);

const NO_EXTRAS = error(
  'no-such-panel',
  msg('The people who are kept exceed the upper quotas for extras. Keep fewer, or raise those quotas.'),
);

/** A valid set: Quota-Based's, or else a program's choice for any seats and Greedy's for the alternates. */
export async function firstSet(
  workers: Workers,
  { problem, alternates }: ProblemForRun,
  { method, seed }: RunSettings,
  signal?: AbortSignal,
): Promise<number[]> {
  const { classes, seating } = problem;
  const kept = keptClasses(classes);
  const places = alternates || (seating?.slots ?? 0);
  if (kept.length > places) {
    throw new Refusal(
      error(
        'no-such-panel',
        msg('More people are kept ({kept, number}) than there are places ({places, number}).', {
          kept: kept.length,
          places,
        }),
      ),
    );
  }
  if (method === 'quota') return workers.run('quotaBased', { problem, budget: alternates }, { signal });
  if (!seating)
    return workers.run('greedy', { ...problem, held: kept, count: alternates - kept.length, seed }, { signal });
  if (seating.slots === 0 && alternates === 0) return [];

  const held = await workers.run('firstSeating', { problem, alternates }, { signal });
  if (!held) throw new Refusal(seating.optional ? NO_EXTRAS : NO_PANEL);
  if (alternates === 0) return held;
  const panel = rolesOf(problem, held).seated.map((chosen) => classes[chosen]);
  return workers.run('greedy', { panel, classes, held, count: alternates - kept.length, seed }, { signal });
}
