import { z } from 'zod';
import type { Group } from '../assembly.ts';
import { LIMITS } from '../limits.ts';
import type { Problem } from '../problems/problem.ts';
import { QUOTA_LAYOUTS } from '../quotas.ts';
import type { Score } from '../run.ts';
import { RULES } from '../settings.ts';
import type { Effort, Rule } from '../settings.ts';
import type { AssemblyView, EncodedFile, ShellCommand } from '../views.ts';
import { study } from './core.ts';
import type { Study } from './core.ts';
import { assembly, count, group, route, setting, text } from './shapes.ts';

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
  /** As `chancesOnly`, if the lottery is not proven fairest, or has hardly any panels. */
  cautious: z.boolean().optional(),
  /** Default: leximin. */
  rule: z.enum(RULES).optional(),
  effort: setting.effort.optional(),
  /** Seats by which every quota is widened either way, for this draw. */
  widen: count.max(LIMITS.panelists).optional(),
  /** Make a list of so many panels. Nobody is drawn until `number` picks one, counted from 0. */
  panels: count.min(1).max(LIMITS.listedPanels).optional(),
  number: count.optional(),
  /** The fingerprint of the list that was published. Any other list is refused. */
  published: text.optional(),
});
export type DrawSettings = z.infer<typeof drawSettings>;

/** Someone who was in a draw. */
export interface Entrant {
  id: string;
  /** Indexes into the draw's groups. */
  groups: number[];
  /** The same for housemates. Absent: they have none in the draw. */
  household?: number;
  /** 0 if no valid panel includes them, or else none was found. */
  chance: number;
  /** They have no chance, and nothing proves that no panel can include them. */
  unproven?: true;
}

/** Equally likely panels, of which a number drawn in public picks one. People are indexes into the entrants. */
export interface PanelList {
  panels: number[][];
  /** By entrant: the id that stands for them in public, and how many of the panels they are on. */
  standIns: string[];
  counts: number[];
  /** The SHA-256 of the published panels, one to a line. */
  fingerprint: string;
}

/** Chances under one rule, among those who have one. */
export interface ChanceRange {
  lowest: number;
  highest: number;
  /** How many people have the highest. */
  atHighest: number;
  /** Missing from what version 0.3 stored. */
  atLowest?: number;
}

/** A draw with all its input, so that it can be repeated whatever becomes of the roster. */
export interface Draw {
  size: number;
  /** The quotas that the panel meets, and those of them that are not the assembly's own. */
  groups: Group[];
  changes: RelaxedGroup[];
  /** In the order of their ids. */
  entrants: Entrant[];
  /** In a refill: those who kept their seats. They are no entrants, and `lot` has only those who joined them. */
  staying?: Pick<Entrant, 'id' | 'groups'>[];
  /** Null where only the chances were asked for. */
  lot: { seed?: number; number?: number; panel: string[] } | null;
  /** These are absent from the draws of versions before 0.3, which were by leximin, and proven. */
  rule?: Rule;
  effort?: Effort;
  /** No lottery is fairer by its rule. */
  proven?: boolean;
  /** The most that the lowest chance could be, if people could be divided. */
  lowestBound?: number;
  /** Where it is hardly a lottery: how many panels were found, and the widening that makes it one, if any was found. */
  few?: { panels: number; widen: number | null };
  list?: PanelList;
  /** Warnings. */
  problems?: Problem[];
  /** A hash of the size, the groups and the entrants. */
  fingerprint: string;
}

export interface NumberedDraw extends Draw {
  /** How many panels have been drawn for this assembly, up to and with this one. */
  draws: number;
}

/** What is needed to account for a draw. */
export interface DrawRecord extends Study<Partial<DrawSettings>, NumberedDraw> {
  /** The workbook that `command` reads. Null before the lot. */
  repeat: { file: string; command: ShellCommand } | null;
  /** Where the workbook has stand-in ids: the fingerprint that `command` then shows. */
  standInFingerprint: string | null;
  /** How many panels have been drawn for this assembly by now. */
  drawsInAll: number;
}

/** Quotas to draw a slightly larger panel with, so that those who stay are near the true ones (Assos et al., F.5). */
const suggestionSettings = z.object({
  size: setting.size,
  /** The size that the true quotas are meant for. Default: the panel's, or else as many of `size` as will stay. */
  originalSize: setting.size.optional(),
  /** For the simulation. The quotas are the same for every seed. */
  seed: count.optional(),
  testScenarios: setting.testScenarios.optional(),
  rateSpread: setting.rateSpread.optional(),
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

/** The last draw that was made, or the last whose panel became the assembly's. */
const someDraw = assembly.extend({ which: z.enum(['latest', 'adopted']) });

export const DRAW_ROUTES = {
  ...study('draw', drawSettings).gives<NumberedDraw>(),
  /** The chances under each rule. It draws nobody, and gives way to all other work. */
  ...study('rules', drawSettings.pick({ size: true, quotas: true, effort: true, widen: true })).gives<
    Record<Rule, ChanceRange>
  >(),
  /** Makes the latest draw's panel the assembly's, and everyone else in that draw the pool. */
  'draw.adopt': route(assembly).gives<AssemblyView>(),
  /** Draws the vacant seats, and seats those drawn at once. */
  ...study('refill', drawSettings.pick({ seed: true, relax: true, rule: true })).gives<NumberedDraw>(),
  /** Oldest first. */
  'refill.rounds': route(assembly).gives<DrawRecord[]>(),
  'refill.file': route(assembly.extend({ round: z.int().min(1) })).gives<EncodedFile>(),
  'draw.record': route(someDraw).gives<DrawRecord | null>(),
  /** Ids, groups, chances and quotas, with no names, contact details or addresses. */
  'draw.file': route(someDraw).gives<EncodedFile>(),
  /** A list as it is published: with stand-in ids only. */
  'draw.listFile': route(someDraw).gives<EncodedFile>(),
  ...study('drawQuotas', suggestionSettings).gives<Suggestion>(),
  'drawQuotas.file': route(
    assembly.extend({ layout: z.enum(QUOTA_LAYOUTS), format: z.enum(['csv', 'xlsx']) }),
  ).gives<EncodedFile>(),
};
