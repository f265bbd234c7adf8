// The history of past assemblies, and the estimates of risk that it gives.
import type { RISK_ROUTES } from '../../../src-shared/routes/risk.ts';
import { changeAssembly } from '../assembly/index.ts';
import type { Context, Handlers } from '../core/index.ts';
import { addToHistory, changeHistory, historyView } from './history.ts';
import { commitPast, openPast, revisePast } from './history-imports.ts';
import { changeMatches, matchingFor } from './matching.ts';
import { explainRisk, historyUse, withRiskSource, withOverride } from './risk.ts';

export { withRoundedRisks } from './risk.ts';
export { expectedDropouts, panelRisks } from './forecast.ts';
export { eraseFromHistory, forgetMatchesOf } from './history.ts';
export { historyFor, spreadFor } from './estimates.ts';
export { fitFiles, withHistory } from './history-files.ts';
export type { FitRequest } from './history-files.ts';
export { subjectOf } from './matching.ts';
export { presentData, withEstimate } from './risk.ts';

export function riskHandlers(context: Context): Handlers<keyof typeof RISK_ROUTES> {
  const { store, drafts } = context;
  return {
    'dropout.set': ({ assemblyId, source }) =>
      changeAssembly(context, assemblyId, (data) => withRiskSource(data, source)),
    'dropout.override': ({ assemblyId, personId, probability }) =>
      changeAssembly(context, assemblyId, (data) => withOverride(data, personId, probability)),
    'dropout.explain': ({ assemblyId, personId }) => explainRisk(store, assemblyId, personId),
    'dropout.historyUse': ({ assemblyId }) => historyUse(store, assemblyId),

    'history.get': () => historyView(store),
    'history.open': (request) => openPast(context, request),
    'history.revise': (request) => drafts.turns.take(() => revisePast(context, request)),
    'history.commit': (request) => drafts.turns.take(() => commitPast(context, request)),
    'history.discard': ({ draftId }) => drafts.discard(draftId),
    'history.addAssembly': ({ assemblyId }) => addToHistory(store, assemblyId),
    'history.update': ({ pastId, ...details }) => changeHistory(store, () => store.history.update(pastId, details)),
    'history.delete': ({ pastId }) => changeHistory(store, () => store.history.delete(pastId)),
    'history.matching': ({ assemblyId }) => matchingFor(store, assemblyId),
    'history.match': (request) => changeMatches(store, request),
  };
}
