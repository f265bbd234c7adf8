import { msg } from '../../../../src-shared/language/message.ts';
import type { Message } from '../../../../src-shared/language/message.ts';
import type { HistoryPart } from '../../../router.svelte.ts';

/** The pages down the side. An import is only passed through. */
export const LISTED_PARTS = ['assemblies', 'matching', 'findings'] as const satisfies HistoryPart[];
export type ListedPart = (typeof LISTED_PARTS)[number];

export const PART_WORDS: Record<ListedPart, { title: Message; question: Message }> = {
  assemblies: { title: msg('Past assemblies'), question: msg('What is there to learn from?') },
  matching: { title: msg('Matching'), question: msg('Which groups are the same under different names?') },
  findings: { title: msg('Findings'), question: msg('Who dropped out, and does that predict who will?') },
};
