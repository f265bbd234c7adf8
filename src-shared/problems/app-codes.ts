/** Problems with a request, a run or the library. Scripts rely on these names: add to them, and rename none. */
export type AppCode =
  | 'unexpected'
  | 'cancelled'
  | 'solver-failed'
  | 'stopped-early'
  | 'time-limit'
  | 'out-of-memory'
  | 'chose-by-linear-loss'
  | 'fewer-alternates';
