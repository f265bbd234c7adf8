import { joinedBy, weightOf } from '../deviation.ts';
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

export interface Circumstances {
  /** Indexes of the alternates who have dropped out themselves. */
  absent?: ReadonlySet<number>;
  /** By group: seats that may lie outside its quota. The answer is then any replacement within these, if there is one. */
  leeway?: readonly number[];
}

export type Replacer = (vacancy: Vacancy, circumstances?: Circumstances) => Promise<Replacement>;

function widened(quotas: readonly Quota[], leeway: readonly number[] = []): Quota[] {
  return quotas.map((quota, group) => {
    const seats = leeway[group] ?? 0;
    return { ...quota, min: quota.min - seats, max: quota.max + seats, weight: weightOf(quota) };
  });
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
): Replacer {
  const alike = [...Map.groupBy(alternates.keys(), (alternate) => alternates[alternate].join()).values()];
  const profiles = alike.map(([first]) => alternates[first]);
  const sizes = alike.map((same) => same.length);
  const search = new BranchAndBound(quotas, profiles, sizes, workLimit);
  return async (vacancy, { absent, leeway } = {}) => {
    const present = absent?.size ? alike.map((same) => same.filter((alternate) => !absent.has(alternate))) : alike;
    const available = present === alike ? sizes : present.map((same) => same.length);
    const counts =
      search.solve(vacancy, { available, leeway }) ??
      (await solveReplacementProgram(widened(quotas, leeway), profiles, available, vacancy));
    const called: number[] = [];
    counts.forEach((count, profile) => {
      for (let taken = 0; taken < count; taken++) called.push(present[profile][taken]);
    });
    const joining = called.map((alternate) => alternates[alternate]);
    return { called, heads: joinedBy(vacancy.heads, joining) };
  };
}
