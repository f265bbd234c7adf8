import type { Profile, Quota } from '../instance.ts';
import { solveFromPoolProgram } from '../programs/from-pool-program.ts';
import type { Vacancy } from '../scenarios.ts';

export interface Candidate {
  profile: Profile;
  /** They are in the pool, and not among the alternates. */
  outside?: boolean;
  /** At most one person is called among those with the same number. */
  household?: number;
}

export interface ReplacementFromPool {
  /** Indexes into the candidates. */
  called: number[];
  /** False if the work ran out first: this is then the best that was found. */
  proven: boolean;
}

/** Adds people in their order, one from each household, until there are `size`. */
function filledUp(candidates: readonly Candidate[], start: readonly number[], size: number): number[] {
  const called = new Set(start);
  const taken = new Set(start.map((at) => candidates[at].household));
  candidates.forEach(({ household }, at) => {
    if (called.size >= size || (household !== undefined && taken.has(household))) return;
    called.add(at);
    taken.add(household);
  });
  return [...called];
}

/**
 * The best replacement where people outside the alternates may be called, or every seat has to be filled that can
 * be. It has the least linear deviation; among ties it fills most seats, and then calls the fewest outsiders. `start`
 * is a replacement to improve on.
 */
export async function replacementFromPool(
  quotas: readonly Quota[],
  candidates: readonly Candidate[],
  vacancy: Vacancy,
  { fillEverySeat, start }: { fillEverySeat: boolean; start: readonly number[] },
): Promise<ReplacementFromPool> {
  const first = new Set(fillEverySeat ? filledUp(candidates, start, vacancy.seats) : start);
  // In a large pool two people from one household are seldom both wanted, so only those that clash get a constraint.
  const clashing = new Set<number | undefined>();
  for (;;) {
    const tie = ({ household }: Candidate): number | undefined => (clashing.has(household) ? household : undefined);
    const key = (candidate: Candidate): string => [candidate.outside, tie(candidate), ...candidate.profile].join();
    const alike = [...Map.groupBy(candidates.keys(), (at) => key(candidates[at])).values()];
    const kinds = alike.map((members) => {
      const candidate = candidates[members[0]];
      const { profile, outside = false } = candidate;
      return { profile, outside, most: members.length, household: tie(candidate) };
    });
    const { counts, proven } = await solveFromPoolProgram(
      { ...vacancy, quotas, kinds, least: fillEverySeat ? first.size : 0 },
      alike.map((members) => members.filter((at) => first.has(at)).length),
    );

    const called: number[] = [];
    const taken = new Set<number | undefined>();
    const known = clashing.size;
    alike.forEach((members, kind) => {
      const blocked: number[] = [];
      let wanted = counts[kind];
      for (const at of members) {
        if (wanted === 0) break;
        const { household } = candidates[at];
        if (household !== undefined && taken.has(household)) {
          blocked.push(household);
        } else {
          called.push(at);
          taken.add(household);
          wanted--;
        }
      }
      if (wanted > 0) for (const household of blocked) clashing.add(household);
    });
    if (clashing.size === known) return { called, proven };
  }
}
