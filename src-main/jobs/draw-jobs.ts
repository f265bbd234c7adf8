import type { Conflict } from '../engine/panels/conflict.ts';
import type { Range } from '../engine/panels/relax-quotas.ts';
import type { Pool } from './pool.ts';
import type { PanelRequest } from './tasks/draw.ts';

/** These take the instance's pool to be everyone who could be on the panel. */
export interface DrawJobs {
  /** Null if a panel can meet the quotas. */
  findConflict(request: PanelRequest, cancel?: AbortSignal): Promise<Conflict | null>;
  /** The nearest quotas that a panel can meet, each within its `furthest`. Null if there are none. */
  relaxQuotas(request: PanelRequest & { furthest: Range[] }, cancel?: AbortSignal): Promise<Range[] | null>;
}

export function drawJobs(pool: Pool): DrawJobs {
  return {
    findConflict: (request, signal) => pool.run('findConflict', request, { signal }),
    relaxQuotas: (request, signal) => pool.run('relaxQuotas', request, { signal }),
  };
}
