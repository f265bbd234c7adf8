import { z } from 'zod';
import type { HistoryUse, HistoryView, MatchingView, PastPreview, RiskExplanation } from './history.ts';
import { LIMITS } from './limits.ts';
import type { Outcome } from './problems/problem.ts';
import { FILE_PURPOSES, PEOPLE_COLUMN_ROLES, QUOTA_COLUMN_ROLES, SHEET_ROLES } from './reading.ts';
import type { ImportPreview } from './reading.ts';
import { EFFORTS, MEASURES, METHODS } from './run.ts';
import { MARKS } from './views.ts';
import type {
  AssemblySummary,
  AssemblyView,
  AttendanceView,
  ChoosingStatus,
  EncodedFile,
  PersonView,
} from './views.ts';

const text = z.string();
const name = text.trim().min(1).max(200);
const count = z.int().min(0);
const scenarios = z.int().min(1).max(LIMITS.scenarios);
const nothing = z.object({});
const assembly = z.object({ assemblyId: text });
const draft = z.object({ draftId: text });

const files = z.array(z.object({ name: text, base64: text, purpose: z.enum(FILE_PURPOSES) })).min(1);

const choices = z.object({
  sheets: z
    .array(
      z.object({
        key: text,
        role: z.enum(SHEET_ROLES).optional(),
        headerRow: z.int().min(1).optional(),
        columns: z
          .array(z.object({ heading: text, role: z.enum([...PEOPLE_COLUMN_ROLES, ...QUOTA_COLUMN_ROLES]) }))
          .optional(),
      }),
    )
    .optional(),
  mappings: z.array(z.object({ column: text, from: text, to: text })).optional(),
  featureColumns: z.array(z.object({ feature: text, column: text })).optional(),
  household: z.array(text).optional(),
  skipIncomplete: z.boolean().optional(),
});

const group = z.object({
  feature: text,
  value: text,
  min: count,
  max: count,
  minFlex: count.optional(),
  maxFlex: count.optional(),
});

const dropoutSource = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('rate'), rate: z.number().min(0).max(1) }),
  z.object({ kind: z.literal('column'), column: text }),
  z.object({ kind: z.literal('history'), predictors: z.array(text).optional(), plain: z.boolean().default(false) }),
]);

const past = z.object({ pastId: text });
const matches = z.array(z.object({ feature: text, value: text.optional(), as: name }));

const runSettings = z.object({
  budget: count,
  method: z.enum(METHODS).default('auto'),
  loss: z.enum(MEASURES).default('linear'),
  effort: z.enum(EFFORTS).default('standard'),
  /** Default: a fresh one. */
  seed: count.optional(),
  scenarios: scenarios.optional(),
  testScenarios: scenarios.optional(),
  timeLimit: z.number().positive().optional(),
});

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
  'assemblies.delete': assembly,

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

  'dropout.set': assembly.extend({ source: dropoutSource }),
  /** Null takes the organiser's own figure back. */
  'dropout.override': assembly.extend({ personId: text, probability: z.number().min(0).max(1).nullable() }),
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

  /** Returns at once. The run is stored when it finishes; ask `alternates.status` meanwhile. */
  'alternates.start': assembly.extend({ settings: runSettings }),
  'alternates.status': assembly,
  /** Ends the search, and scores and stores the best set so far. */
  'alternates.stop': assembly,
  /** Ends the run, and stores nothing. */
  'alternates.cancel': assembly,

  'attendance.get': assembly,
  'attendance.mark': assembly.extend({ personId: text, mark: z.enum(MARKS) }),

  'exports.assembly': assembly.extend({
    kind: z.enum(['workbook', 'alternates-csv', 'selected-csv', 'remaining-csv']),
  }),
  'exports.template': nothing,
} as const;

export interface Responses {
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
  'alternates.start': ChoosingStatus;
  'alternates.status': ChoosingStatus;
  'alternates.stop': null;
  'alternates.cancel': null;
  'attendance.get': AttendanceView;
  'attendance.mark': AttendanceView;
  'exports.assembly': EncodedFile;
  'exports.template': EncodedFile;
}

export type CallName = keyof typeof REQUESTS;
/** A request as the screens send it, and as a service gets it after validation. */
export type Request<Name extends CallName> = z.input<(typeof REQUESTS)[Name]>;
export type ValidRequest<Name extends CallName> = z.output<(typeof REQUESTS)[Name]>;

export type Call = <Name extends CallName>(name: Name, request: Request<Name>) => Promise<Outcome<Responses[Name]>>;
