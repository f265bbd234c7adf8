import { randomInt } from 'node:crypto';
/** How long work is watched and ended. */
export interface Control<Progress> {
  /** Kills its processes; it rejects with the problem `cancelled`. */
  cancel?: AbortSignal;
  /** Ends a search; the best set so far is scored and returned. */
  stop?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** At most nine digits, so that it can be read out and typed in again. */
export function freshSeed(): number {
  return randomInt(1_000_000_000);
}
