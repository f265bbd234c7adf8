import { z } from 'zod';
import type { Group } from '../assembly.ts';
import { LIMITS } from '../limits.ts';
import type { Problem } from '../problems/problem.ts';
import type { AssemblyView, EncodedFile } from '../views.ts';
import { DRAW_QUOTA_REQUESTS } from './draw-quotas.ts';
import type { DrawQuotaResponses } from './draw-quotas.ts';
import type { ShellCommand } from './report.ts';
import { assembly, count, group, setting } from './shapes.ts';
import { studyRequests } from './study.ts';
import type { Study, StudyResponses } from './study.ts';

/** A group with the quota that it would have to take, and the one that it has. */
export interface RelaxedGroup extends Group {
  was: { min: number; max: number };
}

/** Why no panel of some size meets the quotas, and what would help. */
export interface QuotaConflict {
  problems: Problem[];
  /** The groups that the smallest relaxation changes. Null if no relaxation that is allowed would do. */
  relaxation: RelaxedGroup[] | null;
}

const drawSettings = z.object({
  size: setting.size,
  /** Default: a fresh one. */
  seed: count.optional(),
  /** Quotas to draw with, in place of the assembly's own. */
  quotas: z.array(group).min(1).max(LIMITS.groups).optional(),
  /** If no panel meets the quotas, take the smallest relaxation. */
  relax: z.boolean().optional(),
  /** Work out the chances, and draw nobody. */
  chancesOnly: z.boolean().optional(),
});
export type DrawSettings = z.infer<typeof drawSettings>;

/** Someone who was in a draw. */
export interface Entrant {
  id: string;
  /** Indexes into the draw's groups. */
  groups: number[];
  /** The same for housemates. Absent: they have none in the draw. */
  household?: number;
  /** 0 if no valid panel includes them. */
  chance: number;
}

/** A draw with all its input, so that it can be repeated whatever becomes of the roster. */
export interface Draw {
  size: number;
  /** The quotas that the panel meets, and those of them that are not the assembly's own. */
  groups: Group[];
  changes: RelaxedGroup[];
  /** In the order of their ids. */
  entrants: Entrant[];
  /** Null where only the chances were asked for. */
  lot: { seed: number; panel: string[] } | null;
  /** A hash of the size, the groups and the entrants. */
  fingerprint: string;
}

export interface NumberedDraw extends Draw {
  /** How many panels have been drawn for this assembly, up to and with this one. */
  draws: number;
}

/** What is needed to account for a draw. */
export interface DrawRecord extends Study<DrawSettings, NumberedDraw> {
  /** The workbook that `command` reads. Null before the lot, and once erasing ids has made it unrepeatable. */
  repeat: { file: string; command: ShellCommand } | null;
  /** How many panels have been drawn for this assembly by now. */
  drawsInAll: number;
}

/** The last draw that was made, or the last whose panel became the assembly's. */
const someDraw = assembly.extend({ which: z.enum(['latest', 'adopted']) });

export const DRAW_REQUESTS = {
  ...studyRequests('draw', drawSettings),
  /** Makes the latest draw's panel the assembly's, and everyone else in that draw the pool. */
  'draw.adopt': assembly,
  'draw.record': someDraw,
  /** Ids, groups, chances and quotas, with no names, contact details or addresses. */
  'draw.file': someDraw,
  ...DRAW_QUOTA_REQUESTS,
} as const;

export interface DrawResponses extends StudyResponses<'draw', DrawSettings, NumberedDraw>, DrawQuotaResponses {
  'draw.adopt': AssemblyView;
  'draw.record': DrawRecord | null;
  'draw.file': EncodedFile;
}

export type DrawCode =
  | 'too-few-people'
  | 'quota-conflict'
  | 'smallest-relaxation'
  | 'no-relaxation'
  | 'quotas-relaxed'
  | 'no-chance'
  | 'panel-ignored'
  | 'no-draw'
  | 'risk-assumed';
