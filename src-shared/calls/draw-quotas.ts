// Quotas to draw a slightly larger panel with, so that those who stay are near the true ones (Assos et al., F.5).
import { z } from 'zod';
import type { Group } from '../assembly.ts';
import type { Problem } from '../problems/problem.ts';
import type { Score } from '../run.ts';
import type { EncodedFile } from '../views.ts';
import { assembly, count, setting } from './shapes.ts';
import { studyRequests } from './study.ts';
import type { StudyResponses } from './study.ts';

/** Whose headings a quota sheet has. */
export const QUOTA_LAYOUTS = ['sortition', 'opendlp', 'leximin'] as const;
export type QuotaLayout = (typeof QUOTA_LAYOUTS)[number];

const suggestionSettings = z.object({
  size: setting.size,
  /** The size that the true quotas are meant for. Default: the panel's, or else as many of `size` as will stay. */
  originalSize: setting.size.optional(),
  /** For the simulation. The quotas are the same for every seed. */
  seed: count.optional(),
  testScenarios: setting.testScenarios.optional(),
});
export type SuggestionSettings = z.infer<typeof suggestionSettings>;

/** What comes of drawing `size` people by leximin to some quotas. Those who stay are held against the true quotas. */
export interface DrawOutcome {
  size: number;
  score: Score;
  /** The lowest chance of selection above 0, and how many people have none. */
  lowestChance: number;
  withoutChance: number;
}

export interface Suggestion {
  /** The drawing quotas, and the true ones in the same order. */
  groups: Group[];
  trueGroups: Group[];
  suggested: DrawOutcome;
  original: DrawOutcome;
  /** The true quotas at the suggested size. Null where that is the original size, or they allow no such panel. */
  enlarged: DrawOutcome | null;
  seed: number;
  problems: Problem[];
}

export const DRAW_QUOTA_REQUESTS = {
  ...studyRequests('drawQuotas', suggestionSettings),
  'drawQuotas.file': assembly.extend({ layout: z.enum(QUOTA_LAYOUTS), format: z.enum(['csv', 'xlsx']) }),
} as const;

export interface DrawQuotaResponses extends StudyResponses<'drawQuotas', SuggestionSettings, Suggestion> {
  'drawQuotas.file': EncodedFile;
}
