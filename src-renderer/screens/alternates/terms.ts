// An assembly has one set of assumptions, and one sample of dropouts, so that a figure is the same wherever it stands.
import type { Basis } from '../../../src-shared/routes/analyses.ts';
import type { Run } from '../../../src-shared/run.ts';
import type { AssemblyView } from '../../../src-shared/views.ts';
import { featuresOf } from '../../groups.ts';
import { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
import { spreadAsked } from '../risk/spread.ts';

export type Terms = Basis & { seed: number; testScenarios: number };

/** The id was made by lot, so this is too. Choosing again cannot then be used to try one's luck. */
function seedOf({ id }: AssemblyView): number {
  return [...id].reduce((seed, letter) => (31 * seed + letter.charCodeAt(0)) % 999_999_937, 0);
}

/** Few enough for a curve to be scored on them too. Each costs more with more seats and features. */
export function scenariosFor({ panel, groups }: AssemblyView): number {
  const bySeats = panel <= 60 ? 4000 : panel <= 200 ? 2000 : 500;
  return Math.max(500, featuresOf(groups).length < 8 ? bySeats : bySeats / 4);
}

/** The latest run, unless something that it assumed has changed. */
export function currentRun({ run, steps, rateSpread }: AssemblyView): Run | null {
  return steps.alternates.state === 'done' && (run?.settings.rateSpread ?? 0) === rateSpread ? run : null;
}

/** Those of the latest choice, which are set under its options. */
export function termsOf({ view, people }: Pick<OpenAssembly, 'view' | 'people'>): Terms {
  const { seed = seedOf(view), plan, exclude, alternatesDropOut, alternateRate } = view.run?.settings ?? {};
  const ruledOut = new Set(exclude);
  const stillOut = people.flatMap(({ id, standing }) => (standing === 'pool' && ruledOut.has(id) ? id : []));
  return {
    seed,
    testScenarios: currentRun(view)?.score.scenarios ?? scenariosFor(view),
    rateSpread: spreadAsked(view),
    exclude: stillOut.length > 0 ? stillOut : undefined,
    alternatesDropOut:
      ((alternatesDropOut || plan === 'panel-and-alternates') && alternateRate === undefined) || undefined,
    alternateRate,
  };
}

/** Who is ruled out is no part of this: it changes who can be chosen, and not what any set can expect. */
export function sameAssumptions(one: Basis, other: Basis): boolean {
  const assumed = ({ seed, testScenarios, rateSpread, alternatesDropOut, alternateRate }: Basis): string =>
    JSON.stringify([seed, testScenarios, rateSpread ?? 0, alternateRate ?? Boolean(alternatesDropOut)]);
  return assumed(one) === assumed(other);
}

/** The study, if its data and its assumptions are still the assembly's. */
export function onTerms<Latest extends { stale: boolean; settings: Basis }>(
  latest: Latest | null | undefined,
  terms: Basis,
): Latest | null {
  return latest && !latest.stale && sameAssumptions(latest.settings, terms) ? latest : null;
}

/** There is a study, and it is out of date. */
export function offTerms(
  latest: { stale: boolean; settings: Basis } | null | undefined,
  assembly: OpenAssembly,
): boolean {
  return Boolean(latest) && !onTerms(latest, termsOf(assembly));
}
