import type { Pool } from './pool.ts';

export type DecisionJobs = Record<never, never>;

export const decisionJobs: (pool: Pool) => DecisionJobs = () => ({});
