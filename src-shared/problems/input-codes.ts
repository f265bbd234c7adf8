/** Faults in the organiser's files and data. Scripts rely on these names: add to them, and rename none. */
export type InputCode =
  // Files
  | 'unreadable-file'
  | 'empty-file'
  | 'wrong-file-type'
  | 'password-protected'
  | 'cut-off-file'
  | 'over-limit'
  | 'guessed-encoding'
  | 'unclosed-quote'
  // Sheets, rows and columns
  | 'no-table'
  | 'unused-sheet'
  | 'guessed-panel'
  | 'missing-column'
  | 'duplicate-column'
  | 'extra-cells'
  | 'skipped-row'
  // People
  | 'no-people'
  | 'blank-id'
  | 'duplicate-id'
  | 'duplicate-row'
  | 'unknown-person'
  | 'sheets-disagree'
  | 'unknown-status'
  | 'dropped-not-on-panel'
  | 'left-out'
  | 'unknown-value'
  | 'blank-value'
  | 'skipped-incomplete'
  | 'date-recovered'
  | 'bad-probability'
  | 'empty-pool'
  // Quotas
  | 'no-quotas'
  | 'bad-quota'
  | 'min-above-max'
  | 'duplicate-quota'
  | 'quotas-cannot-hold'
  | 'nobody-in-pool'
  // Past assemblies
  | 'no-outcome'
  | 'blank-outcome'
  // The panel
  | 'no-panel'
  | 'panel-misses-quota'
  | 'shared-household';
