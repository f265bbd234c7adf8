import { joinedBy } from '../deviation.ts';
import type { Profile, Quota } from '../instance.ts';
import { solveReplacementProgram } from '../programs/replacement-program.ts';
import type { Vacancy } from '../scenarios.ts';
import { BranchAndBound } from './branch-and-bound.ts';

/** About a second of branch and bound. Past it, HiGHS's cuts are the better bet. */
const WORK_LIMIT = 2e9;

export interface Replacement {
  /** Indexes into the alternates. */
  called: number[];
  /** Head counts once they have joined. */
  heads: number[];
}

/**
 * The alternates who best restore the quotas, at most one per vacant seat (Assos et al., B.1). It has the least linear
 * deviation, and so the least binary one too; among ties it fills most seats. The order of `alternates` settles what
 * is still tied.
 */
export function replacer(
  quotas: readonly Quota[],
  alternates: readonly Profile[],
  workLimit: number = WORK_LIMIT,
): (vacancy: Vacancy) => Promise<Replacement> {
  const alike = [...Map.groupBy(alternates.keys(), (alternate) => alternates[alternate].join()).values()];
  const profiles = alike.map(([first]) => alternates[first]);
  const available = alike.map((same) => same.length);
  const search = new BranchAndBound(quotas, profiles, available, workLimit);
  return async (vacancy) => {
    const counts = search.solve(vacancy) ?? (await solveReplacementProgram(quotas, profiles, available, vacancy));
    const called: number[] = [];
    counts.forEach((count, profile) => {
      for (let taken = 0; taken < count; taken++) called.push(alike[profile][taken]);
    });
    const joining = called.map((alternate) => alternates[alternate]);
    return { called, heads: joinedBy(vacancy.heads, joining) };
  };
}
