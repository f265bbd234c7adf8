import type { Instance } from '../engine/instance.ts';
import type { Advice } from '../engine/replacement/advice.ts';
import type { Pool } from './pool.ts';

/** `dropped` indexes the panel; `seated` and `available` index the pool. */
export interface ReplaceRequest {
  dropped: readonly number[];
  seated: readonly number[];
  available: readonly number[];
  seed: number;
}

export interface DayJobs {
  replace(instance: Instance, request: ReplaceRequest): Promise<Advice>;
}

export function dayJobs(pool: Pool): DayJobs {
  return {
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
  };
}
