import type { StudyProgress } from '../../src-shared/calls/study.ts';
import type { Conflict } from '../engine/panels/conflict.ts';
import type { Range } from '../engine/panels/relax-quotas.ts';
import type { SuggestedQuotas, SuggestionRequest } from '../engine/panels/suggest-quotas.ts';
import type { Control } from './control.ts';
import type { Pool } from './pool.ts';
import type { DrawnPanel, PanelRequest } from './tasks/draw.ts';

/** These take the instance's pool to be everyone who could be on the panel. */
export interface DrawJobs {
  /** By leximin. Some panel must meet the quotas. */
  drawPanel(request: PanelRequest & { seed: number }, control: Control<StudyProgress<never>>): Promise<DrawnPanel>;
  suggestQuotas(request: SuggestionRequest, control: Control<StudyProgress<never>>): Promise<SuggestedQuotas>;
  /** Null if a panel can meet the quotas. */
  findConflict(request: PanelRequest, cancel?: AbortSignal): Promise<Conflict | null>;
  /** The nearest quotas that a panel can meet, each within its `furthest`. Null if there are none. */
  relaxQuotas(request: PanelRequest & { furthest: Range[] }, cancel?: AbortSignal): Promise<Range[] | null>;
}

export function drawJobs(pool: Pool): DrawJobs {
  return {
    drawPanel: (request, { cancel, onProgress }) =>
      pool.run('drawPanel', request, { signal: cancel, onReport: (fraction) => onProgress?.({ fraction }) }),
    suggestQuotas: (request, { cancel, onProgress }) =>
      pool.run('suggestQuotas', request, { signal: cancel, onReport: (fraction) => onProgress?.({ fraction }) }),
    findConflict: (request, signal) => pool.run('findConflict', request, { signal }),
    relaxQuotas: (request, signal) => pool.run('relaxQuotas', request, { signal }),
  };
}
