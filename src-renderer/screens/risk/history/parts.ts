import type { HistoryPart } from '../../../router.svelte.ts';

/** The pages down the side. An import is only passed through. */
export const LISTED_PARTS = ['assemblies', 'matching', 'findings'] as const satisfies HistoryPart[];
export type ListedPart = (typeof LISTED_PARTS)[number];

export const PART_WORDS: Record<ListedPart, { title: string; question: string }> = {
  assemblies: { title: 'Past assemblies', question: 'What is there to learn from?' },
  matching: { title: 'Matching', question: 'Which groups are the same under different names?' },
  findings: { title: 'Findings', question: 'Who dropped out, and does that predict who will?' },
};
