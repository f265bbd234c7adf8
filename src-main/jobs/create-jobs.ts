import { availableParallelism } from 'node:os';
import { chooseAlternates } from './choose.ts';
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
    replace({ quotas, panel, pool: volunteers }, { dropped, seated, available, seed }) {
      const gone = new Set(dropped);
      const present = [...panel.filter((_, at) => !gone.has(at)), ...seated.map((member) => volunteers[member])];
      const morning = {
        quotas,
        present: present.map(({ profile }) => profile),
        seats: Math.max(0, panel.length - present.length),
        available: available.map((number) => ({ number, profile: volunteers[number].profile })),
        seed,
      };
      return pool.run('advise', morning, { urgent: true });
    },
    read: (request) => pool.run('read', request, { urgent: true }),
    readHistory: (request) => pool.run('readHistory', request, { urgent: true }),
    warmUp: () => pool.warmUp(),
    close: () => pool.close(),
  };
}
