import { z } from 'zod';
import { ALTERNATES_REQUESTS } from './calls/alternates.ts';
import type { AlternatesResponses } from './calls/alternates.ts';
import { ATTENDANCE_REQUESTS } from './calls/attendance.ts';
import type { AttendanceResponses } from './calls/attendance.ts';
import { DECISIONS_REQUESTS } from './calls/decisions.ts';
import type { DecisionsResponses } from './calls/decisions.ts';
import { DRAW_REQUESTS } from './calls/draw.ts';
import type { DrawResponses } from './calls/draw.ts';
import { LIBRARY_REQUESTS, RECOVERY_REQUESTS } from './calls/library.ts';
import type { LibraryResponses } from './calls/library.ts';
import { PLANS_REQUESTS } from './calls/plans.ts';
import type { PlansResponses } from './calls/plans.ts';
import { REPORT_REQUESTS } from './calls/report.ts';
import type { ReportResponses } from './calls/report.ts';
import { assembly, columnRoles, count, group, name, nothing, probability, readingRules, text } from './calls/shapes.ts';
import type { HistoryUse, HistoryView, MatchingView, PastPreview, RiskExplanation } from './history.ts';
import type { Outcome } from './problems/problem.ts';
import { FILE_PURPOSES, SHEET_ROLES } from './reading.ts';
import type { ImportPreview } from './reading.ts';
import type { AssemblySummary, AssemblyView, EncodedFile, PersonView } from './views.ts';

const draft = z.object({ draftId: text });

const files = z.array(z.object({ name: text, base64: text, purpose: z.enum(FILE_PURPOSES) })).min(1);

const choices = readingRules.extend({
  sheets: z
    .array(
      z.object({
        key: text,
        role: z.enum(SHEET_ROLES).optional(),
        headerRow: z.int().min(1).optional(),
        columns: columnRoles.optional(),
      }),
    )
    .optional(),
  featureColumns: z.array(z.object({ feature: text, column: text })).optional(),
  household: z.array(text).optional(),
});

const dropoutSource = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('rate'), rate: probability }),
  z.object({ kind: z.literal('column'), column: text }),
  z.object({ kind: z.literal('history'), predictors: z.array(text).optional(), plain: z.boolean().default(false) }),
]);

const past = z.object({ pastId: text });
const matches = z.array(z.object({ feature: text, value: text.optional(), as: name }));

/** Every call that the screens can make, with the shape of its request. */
export const REQUESTS = {
  'app.info': nothing,

  'assemblies.list': nothing,
  'assemblies.get': assembly,
  /** An assembly with nobody in it yet. */
  'assemblies.create': z.object({ name }),
  'assemblies.createExample': nothing,
  'assemblies.rename': assembly.extend({ name }),
  'assemblies.duplicate': assembly,
  /** With `fromBackups`, the backups are cleared as after an erasure. */
  'assemblies.delete': assembly.extend({ fromBackups: z.boolean().default(false) }),

  /** Reads files into a draft, and stores nothing. With an assembly, they update its people, panel or quotas. */
  'imports.open': z.object({ files, assemblyId: text.optional() }),
  /** Reads the draft again with the organiser's corrections, and with any further files. */
  'imports.revise': draft.extend({ choices, files: files.optional() }),
  /** Stores the draft as last previewed. `name` names a new assembly. */
  'imports.commit': draft.extend({ name: name.optional() }),
  'imports.discard': draft,

  'people.list': assembly,
  'people.setStanding': assembly.extend({ ids: z.array(text), standing: z.enum(['panel', 'pool', 'left-out']) }),
  'people.setHousehold': assembly.extend({ columns: z.array(text) }),
  /** Leaves out the pool members who have a blank feature. */
  'people.skipIncomplete': assembly,

  'quotas.set': assembly.extend({ groups: z.array(group) }),
  /** Holds these columns at the panel's own head counts, give or take `slack`. */
  'quotas.fromPanel': assembly.extend({ features: z.array(text).min(1), slack: count }),
  /** Works the seats out again from the shares. */
  'quotas.resize': assembly.extend(readingRules.pick({ size: true, slack: true }).required({ size: true }).shape),
  /** Works the ages out again from the dates of birth. */
  'quotas.setAgeOn': assembly.extend(readingRules.pick({ ageOn: true }).required().shape),

  'dropout.set': assembly.extend({ source: dropoutSource }),
  /** Null takes the organiser's own figure back. */
  'dropout.override': assembly.extend({ personId: text, probability: probability.nullable() }),
  'dropout.explain': assembly.extend({ personId: text }),
  /** Whatever the source in force. */
  'dropout.historyUse': assembly,

  'history.get': nothing,
  /** A draft for each past assembly in the files, and nothing is stored. A file of quotas goes with the others. */
  'history.open': z.object({ files }),
  'history.revise': draft.extend({ outcome: text.optional(), kept: z.array(text).optional() }),
  'history.commit': z.object({ drafts: z.array(draft.extend({ name })).min(1) }),
  'history.discard': draft,
  /** Adds an assembly as its attendance stands, in place of any earlier copy of it. */
  'history.addAssembly': assembly,
  'history.update': past.extend({
    name: name.optional(),
    note: text.max(2000).optional(),
    included: z.boolean().optional(),
  }),
  'history.delete': past,
  'history.matching': z.object({ assemblyId: text.optional() }),
  'history.match': z.object({
    assemblyId: text.optional(),
    remember: matches.default([]),
    forget: matches.default([]),
  }),

  ...ALTERNATES_REQUESTS,
  ...ATTENDANCE_REQUESTS,
  ...DECISIONS_REQUESTS,
  ...DRAW_REQUESTS,
  ...LIBRARY_REQUESTS,
  ...RECOVERY_REQUESTS,
  ...PLANS_REQUESTS,
  ...REPORT_REQUESTS,

  'exports.assembly': assembly.extend({
    kind: z.enum(['workbook', 'alternates-csv', 'selected-csv', 'remaining-csv']),
  }),
  'exports.template': nothing,
} as const;

export interface Responses
  extends
    AlternatesResponses,
    AttendanceResponses,
    DecisionsResponses,
    DrawResponses,
    LibraryResponses,
    PlansResponses,
    ReportResponses {
  'app.info': { version: string; dataFolder: string };
  'assemblies.list': AssemblySummary[];
  'assemblies.get': AssemblyView;
  'assemblies.create': AssemblyView;
  'assemblies.createExample': AssemblyView;
  'assemblies.rename': AssemblyView;
  'assemblies.duplicate': AssemblyView;
  'assemblies.delete': null;
  'imports.open': ImportPreview;
  'imports.revise': ImportPreview;
  'imports.commit': AssemblyView;
  'imports.discard': null;
  'people.list': PersonView[];
  'people.setStanding': AssemblyView;
  'people.setHousehold': AssemblyView;
  'people.skipIncomplete': AssemblyView;
  'quotas.set': AssemblyView;
  'quotas.fromPanel': AssemblyView;
  'quotas.resize': AssemblyView;
  'quotas.setAgeOn': AssemblyView;
  'dropout.set': AssemblyView;
  'dropout.override': AssemblyView;
  'dropout.explain': RiskExplanation;
  'dropout.historyUse': HistoryUse;
  'history.get': HistoryView;
  'history.open': PastPreview[];
  'history.revise': PastPreview;
  'history.commit': HistoryView;
  'history.discard': null;
  'history.addAssembly': HistoryView;
  'history.update': HistoryView;
  'history.delete': HistoryView;
  'history.matching': MatchingView;
  'history.match': MatchingView;
  'exports.assembly': EncodedFile;
  'exports.template': EncodedFile;
}

export type CallName = keyof typeof REQUESTS;
/** A request as the screens send it, and as a service gets it after validation. */
export type Request<Name extends CallName> = z.input<(typeof REQUESTS)[Name]>;
export type ValidRequest<Name extends CallName> = z.output<(typeof REQUESTS)[Name]>;

export type Call = <Name extends CallName>(name: Name, request: Request<Name>) => Promise<Outcome<Responses[Name]>>;
