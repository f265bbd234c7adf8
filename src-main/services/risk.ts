import type { AssemblyData } from '../../src-shared/assembly.ts';
import type { HistoryUse, RiskExplanation } from '../../src-shared/history.ts';
import { Refusal } from '../../src-shared/problems/problem.ts';
import type { DropoutEstimate } from '../dropout/estimate.ts';
import { Matcher } from '../dropout/matcher.ts';
import { matchKey } from '../sheets/match-key.ts';
import type { Store, Tables } from '../store/store.ts';
import { checked } from './checks.ts';
import { estimateFrom, evidenceFor, findingsFrom } from './evidence.ts';
import type { Evidence } from './evidence.ts';
import { matchingFor } from './matching.ts';
import { noSuchPerson } from './named-people.ts';
import { possiblePredictors, predictorColumns, quotaColumns, valuesUnder } from './predictors.ts';

/** The same object while neither the assembly nor the history changes, as checks are remembered by object. */
const estimated = new WeakMap<AssemblyData, { version: string; data: AssemblyData }>();

function estimateFor(data: AssemblyData, evidence: Evidence): DropoutEstimate {
  const plain = data.dropout.kind === 'history' && data.dropout.plain;
  return estimateFrom(evidence, valuesUnder(data.roster, predictorColumns(data)), plain);
}

/** An assembly's data with, if its source is the history, the risks that the history gives as it now stands. */
export function currentData(store: Tables, assemblyId: string): AssemblyData {
  const { data } = store.assemblies.get(assemblyId);
  if (data.dropout.kind !== 'history') return data;
  const evidence = evidenceFor(store, assemblyId);
  const known = estimated.get(data);
  if (known?.version === evidence.version) return known.data;
  const { probabilities, problems } = estimateFor(data, evidence);
  const current = { ...data, estimate: { probabilities, problems } };
  estimated.set(data, { version: evidence.version, data: current });
  return current;
}

export function explainRisk(store: Store, assemblyId: string, personId: string): RiskExplanation {
  const data = currentData(store, assemblyId);
  const index = data.roster.people.findIndex(({ id }) => id === personId);
  if (index < 0) throw new Refusal(noSuchPerson(personId));
  const { probabilities, fromSource } = checked(data);
  const estimate = data.dropout.kind === 'history' ? estimateFor(data, evidenceFor(store, assemblyId)) : null;
  return {
    probability: probabilities[index],
    fromSource: fromSource[index],
    history: estimate && { average: estimate.average, reasons: estimate.explain(index) },
  };
}

export function historyUse(store: Store, assemblyId: string): HistoryUse {
  const { data } = store.assemblies.get(assemblyId);
  const evidence = evidenceFor(store, assemblyId);
  const { past, matches } = evidence;
  const matcher = new Matcher(matches, matchKey);
  const matched = (heading: string): string => matchKey(matcher.feature(heading));
  const inHistory = new Set(past.flatMap(({ features }) => features.map(matched)));
  const [used, withQuotas] = [predictorColumns(data), quotaColumns(data)];
  return {
    pastAssemblies: past.length,
    pastPanelists: past.reduce((sum, { panel }) => sum + panel, 0),
    predictors: possiblePredictors(data)
      .filter((column) => inHistory.has(matched(column)))
      .map((column) => ({ column, used: used.includes(column), hasQuota: withQuotas.includes(column) })),
    unseen: estimateFor(data, evidence).unseen,
    suggestions: matchingFor(store, assemblyId).suggestions.length,
    sentence: findingsFrom(evidence)?.sentence ?? null,
  };
}
