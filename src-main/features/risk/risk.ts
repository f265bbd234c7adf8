import type { AssemblyData, RiskSource } from '../../../src-shared/assembly.ts';
import type { HistoryUse, RiskExplanation } from '../../../src-shared/history.ts';
import { Refusal } from '../../../src-shared/problems/problem.ts';
import { remembered } from '../../../src-shared/remembered.ts';
import type { RiskEstimate } from '../../dropout/estimate.ts';
import { Matcher } from '../../dropout/matching/matcher.ts';
import { roundedRisk } from '../../dropout/model.ts';
import { matchKey } from '../../sheets/match-key.ts';
import { checked } from '../../solve/checks.ts';
import { noSuchPerson } from '../../solve/named-people.ts';
import type { Store, Tables } from '../../store/store.ts';
import { possiblePredictors, predictorColumns, quotaColumns, requireColumns, valuesUnder } from '../assembly/index.ts';
import { afterRecord } from '../membership/index.ts';
import { estimateFrom, findingsFrom, historyFor, usualSpread } from './estimates.ts';
import type { CountedHistory } from './estimates.ts';
import { matchingFor } from './matching.ts';

/** The same object while neither the assembly nor the history changes, as checks are remembered by object. */
const estimated = new WeakMap<AssemblyData, { version: string; data: AssemblyData }>();

/** While an assembly's latest run is from one of these versions, its risks keep every digit, so that it stays up to date. */
const BEFORE_ROUNDING = /^0\.[0-2]\./;

function estimateFor(data: AssemblyData, history: CountedHistory): RiskEstimate {
  const plain = data.dropout.kind === 'history' && data.dropout.plain;
  return estimateFrom(history, valuesUnder(data.roster, predictorColumns(data)), plain);
}

/** An assembly's data with, if its source is the history, the risks that the history gives as it now stands. */
export function withEstimate(store: Tables, assemblyId: string): AssemblyData {
  const { data } = store.assemblies.get(assemblyId);
  if (data.dropout.kind !== 'history') return data;
  const history = historyFor(store, assemblyId);
  const keepsDigits = BEFORE_ROUNDING.test(store.runs.latest(assemblyId)?.version ?? '');
  const version = `${keepsDigits} ${history.version}`;
  const known = estimated.get(data);
  if (known?.version === version) return known.data;
  const { probabilities, unrounded, problems } = estimateFor(data, history);
  const current = { ...data, estimate: { probabilities: keepsDigits ? unrounded : probabilities, problems } };
  estimated.set(data, { version, data: current });
  return current;
}

/** For a new run, whatever the one before it took. */
export const withRoundedRisks: (data: AssemblyData) => AssemblyData = remembered((data) => {
  const { estimate } = data;
  return estimate
    ? { ...data, estimate: { ...estimate, probabilities: estimate.probabilities.map(roundedRisk) } }
    : data;
});

/** As it stands now or, given `step`, as it stood when the record was that long, with the roster's corrections since. */
export function presentData(store: Tables, assemblyId: string, step?: number): AssemblyData {
  return afterRecord(withEstimate(store, assemblyId), store.attendance.log(assemblyId), step);
}

export function explainRisk(store: Store, assemblyId: string, personId: string): RiskExplanation {
  const data = presentData(store, assemblyId);
  const index = data.roster.people.findIndex(({ id }) => id === personId);
  if (index < 0) throw new Refusal(noSuchPerson(personId));
  const { probabilities, fromSource } = checked(data);
  const estimate = data.dropout.kind === 'history' ? estimateFor(data, historyFor(store, assemblyId)) : null;
  return {
    probability: probabilities[index],
    fromSource: fromSource[index],
    history: estimate && { average: estimate.average, reasons: estimate.explain(index) },
  };
}

export function historyUse(store: Store, assemblyId: string): HistoryUse {
  const { data } = store.assemblies.get(assemblyId);
  const history = historyFor(store, assemblyId);
  const { past, matches } = history;
  const matcher = new Matcher(matches, matchKey);
  const matched = (heading: string): string => matchKey(matcher.feature(heading));
  const inHistory = new Set(past.flatMap(({ features }) => features.map(matched)));
  const [used, withQuotas] = [predictorColumns(data), quotaColumns(data)];
  return {
    usualSpread: usualSpread(history, data.dropout),
    pastAssemblies: past.length,
    pastPanelists: past.reduce((sum, { panel }) => sum + panel, 0),
    predictors: possiblePredictors(data)
      .filter((column) => inHistory.has(matched(column)))
      .map((column) => ({ column, used: used.includes(column), hasQuota: withQuotas.includes(column) })),
    unseen: estimateFor(data, history).unseen,
    suggestions: matchingFor(store, assemblyId).suggestions.length,
    sentence: findingsFrom(history)?.sentence ?? null,
  };
}

export function withRiskSource(data: AssemblyData, dropout: RiskSource): AssemblyData {
  if (dropout.kind === 'column') requireColumns(data.roster, [dropout.column], 'of dropout probabilities');
  if (dropout.kind === 'history') {
    // A predictor that a newer roster has lost is passed over, and must not block other changes.
    const earlier = data.dropout.kind === 'history' ? (data.dropout.predictors ?? []) : [];
    requireColumns(
      data.roster,
      dropout.predictors?.filter((column) => !earlier.includes(column)) ?? [],
      'to predict from',
    );
  }
  return { ...data, dropout };
}

/** Null takes the organiser's own figure back. */
export function withOverride(data: AssemblyData, personId: string, probability: number | null): AssemblyData {
  if (!data.roster.people.some(({ id }) => id === personId)) throw new Refusal(noSuchPerson(personId));
  const others = (data.overrides ?? []).filter((override) => override.personId !== personId);
  return { ...data, overrides: probability === null ? others : [...others, { personId, probability }] };
}
