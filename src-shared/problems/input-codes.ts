/** Faults in the organiser's files and data. Scripts rely on these names: add to them, and rename none. */
export type InputCode = 'unreadable-file' | 'over-limit' | 'unknown-value' | 'blank-value';
