/** The pages of the Alternates step. The first has no `part` in its address. */
export const PARTS = [{ part: undefined, title: 'Who?' }] as const;

export type Part = (typeof PARTS)[number]['part'];
