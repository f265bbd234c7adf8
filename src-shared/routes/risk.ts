import { z } from 'zod';
import type { HistoryUse, HistoryView, MatchingView, PastPreview, RiskExplanation } from '../history.ts';
import type { AssemblyView } from '../views.ts';
import { assembly, draft, files, name, nothing, probability, route, spread, text } from './shapes.ts';

export const riskSource = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('rate'), rate: probability, spread }),
  z.object({ kind: z.literal('column'), column: text, spread }),
  z.object({
    kind: z.literal('history'),
    predictors: z.array(text).optional(),
    plain: z.boolean().default(false),
    spread,
  }),
]);

const past = z.object({ pastId: text });
const matches = z.array(z.object({ feature: text, value: text.optional(), as: name }));

export const RISK_ROUTES = {
  'dropout.set': route(assembly.extend({ source: riskSource })).gives<AssemblyView>(),
  /** Null takes the organiser's own figure back. */
  'dropout.override': route(
    assembly.extend({ personId: text, probability: probability.nullable() }),
  ).gives<AssemblyView>(),
  'dropout.explain': route(assembly.extend({ personId: text })).gives<RiskExplanation>(),
  /** Whatever the source in force. */
  'dropout.historyUse': route(assembly).gives<HistoryUse>(),

  'history.get': route(nothing).gives<HistoryView>(),
  /** A draft for each past assembly in the files, and nothing is stored. A file of quotas goes with the others. */
  'history.open': route(z.object({ files })).gives<PastPreview[]>(),
  'history.revise': route(
    draft.extend({ outcome: text.optional(), kept: z.array(text).optional() }),
  ).gives<PastPreview>(),
  'history.commit': route(z.object({ drafts: z.array(draft.extend({ name })).min(1) })).gives<HistoryView>(),
  'history.discard': route(draft).gives<null>(),
  /** Adds an assembly as its attendance stands, in place of any earlier copy of it. */
  'history.addAssembly': route(assembly).gives<HistoryView>(),
  'history.update': route(
    past.extend({
      name: name.optional(),
      note: text.max(2000).optional(),
      included: z.boolean().optional(),
    }),
  ).gives<HistoryView>(),
  'history.delete': route(past).gives<HistoryView>(),
  'history.matching': route(z.object({ assemblyId: text.optional() })).gives<MatchingView>(),
  'history.match': route(
    z.object({
      assemblyId: text.optional(),
      remember: matches.default([]),
      forget: matches.default([]),
    }),
  ).gives<MatchingView>(),
};
