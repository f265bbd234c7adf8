import type { Pool } from './pool.ts';

export type DrawJobs = Record<never, never>;

export const drawJobs: (pool: Pool) => DrawJobs = () => ({});
