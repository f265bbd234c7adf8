import type { Basis } from '../../../src-shared/routes/analyses.ts';
import type { ReportView } from '../../../src-shared/routes/report.ts';
import type { Run } from '../../../src-shared/run.ts';
import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';

/** What a further study, or a choice, takes over from the one that it builds on. */
export function basisOf({ exclude, alternatesDropOut, alternateRate, rateSpread }: Basis = {}): Basis {
  const ownRisks = alternatesDropOut && alternateRate === undefined;
  return {
    exclude: exclude?.length ? exclude : undefined,
    alternatesDropOut: ownRisks || undefined,
    alternateRate,
    rateSpread: rateSpread || undefined,
  };
}

function sameBasis(one: Basis, other: Basis): boolean {
  return JSON.stringify(basisOf(one)) === JSON.stringify(basisOf(other));
}

/** The study, if it is up to date and goes with a curve that has this basis. */
export function buildsOn<Latest extends { stale: boolean; settings: Basis }>(
  latest: Latest | null | undefined,
  basis: Basis,
): Latest | null {
  return latest && !latest.stale && latest.settings.seed === basis.seed && sameBasis(latest.settings, basis)
    ? latest
    : null;
}

/** The study, if it asks about the same data, on the same terms, as the choice that is reported. */
export function backing<Latest extends { stale: boolean; settings: Basis }>(
  latest: Latest | null | undefined,
  { settings }: Run,
  { input }: ReportView,
): Latest | null {
  const comparable = input !== null && (settings.plan ?? 'alternates') === 'alternates';
  // People are often ruled out afterwards, as they decline, which leaves the grounds for the choice as they were.
  const onSameTerms = (asked: Basis): boolean => sameBasis(asked, { ...settings, exclude: asked.exclude });
  return comparable && latest && !latest.stale && onSameTerms(latest.settings) ? latest : null;
}

/** Those whom the latest choice ruled out, and who are still in the pool. */
export function ruledOut({ view, people }: OpenAssembly): string[] {
  const ids = new Set(view.run?.settings.exclude);
  return people.filter(({ id, standing }) => standing === 'pool' && ids.has(id)).map(({ id }) => id);
}
