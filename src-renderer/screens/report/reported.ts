import type { Basis } from '../../../src-shared/routes/analyses.ts';
import type { ReportView } from '../../../src-shared/routes/report.ts';
import type { Run } from '../../../src-shared/run.ts';
import { onTerms } from '../alternates/terms.ts';
import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';

/** What each section on the latest choice is given. */
export interface Reported {
  assembly: OpenAssembly;
  run: Run;
  report: ReportView;
  /** The organiser has asked for personal details. Otherwise no section may name anyone. */
  personal: boolean;
}

/** The study, if it asks about the same data, on the same terms, as the choice that is reported. */
export function backing<Latest extends { stale: boolean; settings: Basis }>(
  latest: Latest | null | undefined,
  { run, report }: Pick<Reported, 'run' | 'report'>,
): Latest | null {
  const isComparable = report.input !== null && !run.extras && !run.panel;
  // Version 0.3 and earlier left the number of scenarios to each study.
  const testScenarios = latest?.settings.testScenarios && run.score.scenarios;
  return isComparable ? onTerms(latest, { ...run.settings, testScenarios }) : null;
}
