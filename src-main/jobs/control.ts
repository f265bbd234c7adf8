/** How long work is watched and ended. */
export interface Control<Progress> {
  /** Kills its processes; it rejects with the problem `cancelled`. */
  cancel?: AbortSignal;
  /** Ends a search; the best set so far is scored and returned. */
  stop?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}
