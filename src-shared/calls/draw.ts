import type { Group } from '../assembly.ts';
import type { Problem } from '../problems/problem.ts';

/** A group with the quota that it would have to take, and the one that it has. */
export interface RelaxedGroup extends Group {
  was: { min: number; max: number };
}

/** Why no panel of some size meets the quotas, and what would help. */
export interface QuotaConflict {
  problems: Problem[];
  /** The groups that the smallest relaxation changes. Null if no relaxation that is allowed would do. */
  relaxation: RelaxedGroup[] | null;
}

export const DRAW_REQUESTS = {} as const;

export type DrawResponses = Record<never, never>;

export type DrawCode = 'too-few-people' | 'quota-conflict' | 'smallest-relaxation' | 'no-relaxation';
