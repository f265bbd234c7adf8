/** The pages of the Alternates step. The first has no `part` in its address. */
export const PARTS = [
  { part: undefined, title: 'Who?' },
  { part: 'how-many', title: 'How many?' },
  { part: 'plans', title: 'Which plan?' },
  { part: 'compared', title: 'Compared with what?' },
  { part: 'estimates', title: 'What if the estimates are wrong?' },
] as const;

export type Part = (typeof PARTS)[number]['part'];
