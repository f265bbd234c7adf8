import type { Advice, Cover, Morning } from '../engine/replacement/advice.ts';
import type { Pool } from './pool.ts';

export interface DayJobs {
  /** It goes ahead of all other work. */
  replace(morning: Morning): Promise<Advice>;
  /** The same for advice that is only on offer, which must not hold up the real thing. */
  tryReplacing(morning: Morning): Promise<Advice>;
  coverEachSeat(morning: Morning): Promise<Cover[][]>;
}

export function dayJobs(pool: Pool): DayJobs {
  return {
    replace: (morning) => pool.run('advise', morning, { urgent: true }),
    tryReplacing: (morning) => pool.run('advise', morning),
    coverEachSeat: (morning) => pool.run('coverEachSeat', morning, { urgent: true }),
  };
}
