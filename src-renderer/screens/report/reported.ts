import type { ReportView } from '../../../src-shared/routes/report.ts';
import type { Run } from '../../../src-shared/run.ts';
import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';

/** What each section of the report is given. */
export interface Reported {
  assembly: OpenAssembly;
  run: Run;
  report: ReportView;
  /** The organiser has asked for personal details. Otherwise no section may name anyone. */
  personal: boolean;
}
