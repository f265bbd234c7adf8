/** Past any of these the answer is a quick refusal that names it. */
export const LIMITS = {
  people: 100_000,
  columns: 500,
  /** The United Kingdom has about 1.8 million postcodes in use. */
  lookupRows: 2_000_000,
  fileBytes: 50 * 1024 * 1024,
  unzippedBytes: 500 * 1024 * 1024,
  meetings: 200,
  features: 30,
  groups: 500,
  panelists: 1_000,
  alternates: 1_000,
  listedPanels: 10_000,
  scenarios: 1_000_000,
} as const;
