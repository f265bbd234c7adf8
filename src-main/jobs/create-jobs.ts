import { availableParallelism } from 'node:os';
import { chooseAlternates } from './choose.ts';
import { dayJobs } from './day-jobs.ts';
import { decisionJobs } from './decision-jobs.ts';
import { drawJobs } from './draw-jobs.ts';
import type { Jobs } from './jobs.ts';
import { Pool } from './pool.ts';
import type { Spawn } from './process.ts';
import { scoreAlternates } from './score.ts';

/** A standard search has work for no more, and each process costs some 60 MB. */
const DEFAULT_MOST = 4;

/** Choosing and scoring use at most one process for each core. */
export function createJobs({ spawn, processes = DEFAULT_MOST }: { spawn: Spawn; processes?: number }): Jobs {
  const pool = new Pool(spawn, Math.min(processes, availableParallelism()));
  return {
    choose: (instance, settings, control) => chooseAlternates(pool, instance, settings, control),
    score: (instance, request, control) => scoreAlternates(pool, instance, request, control),
    ...dayJobs(pool),
    ...decisionJobs(pool),
    ...drawJobs(pool),
    read: (request) => pool.run('read', request, { urgent: true }),
    readHistory: (request) => pool.run('readHistory', request, { urgent: true }),
    warmUp: () => pool.warmUp(),
    close: () => pool.close(),
  };
}
