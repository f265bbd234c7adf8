import type { Group, Roster } from '../../../src-shared/assembly.ts';
import type { Place, Problem } from '../../../src-shared/problems/problem.ts';
import { candidateFeatures, quotasFromPanel } from '../head-counts.ts';
import { matchKey } from '../match-key.ts';
import { recoverQuotaBands, recoverRosterBands } from '../values/repair.ts';

const BAND = /^\d+(-\d+|\+)$/;

/** Restores bands that became dates where no quota says what they were, by the other bands of their column. */
export function recoverDatedBands(roster: Roster): Problem[] {
  const banded = candidateFeatures(roster).filter(({ values }) => values.some((value) => BAND.test(matchKey(value))));
  const columns = banded.map(({ column }) => column);
  const groups = quotasFromPanel(roster, columns, 0);
  recoverQuotaBands(groups, roster, new Map<Group, Place>(groups.map((group) => [group, {}])));
  return recoverRosterBands(groups, roster);
}
