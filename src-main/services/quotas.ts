import type { AssemblyData } from '../../src-shared/assembly.ts';
import { error, Refusal } from '../../src-shared/problems/problem.ts';
import { quotasFromPanel } from '../sheets/head-counts.ts';
import { headCounts } from './head-counts.ts';

/** Holds these columns at the panel's own head counts, give or take `slack`. */
export function withQuotasFromPanel(data: AssemblyData, features: string[], slack: number): AssemblyData {
  if (headCounts(data.roster).panel === 0) {
    throw new Refusal(error('no-panel', 'Nobody is on the panel, so it has no head counts. Set the panel first.'));
  }
  return { ...data, groups: quotasFromPanel(data.roster, features, slack) };
}
