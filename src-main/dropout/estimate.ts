import type { Match, PastRecord, RiskExplanation } from '../../src-shared/history.ts';
import { say } from '../../src-shared/language/translator.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import { Matcher } from './matching/matcher.ts';
import type { Key } from './matching/matcher.ts';
import { averageRisk, logLikelihood, riskOf, roundedRisk } from './model.ts';
import { countAll, countGroups, pastPanelists, profilesOf, UNKNOWN } from './past-panelists.ts';
import type { Predictor } from './past-panelists.ts';
import { plainFit } from './plain-fit.ts';
import { shrunkFit } from './shrunk-fit.ts';
import { compareKeys, matchedColumns } from './vocabulary.ts';
import type { Column, Sheet } from './vocabulary.ts';
import { historyWarnings, unseenWarnings } from './warnings.ts';

export interface DropoutRequest {
  past: PastRecord[];
  /** Its features are the predictors. */
  roster: Sheet;
  matches: Match[];
  key: Key;
  /** The paper's maximum-likelihood fit, in place of the shrunk one. */
  plain: boolean;
}

type Reasons = NonNullable<RiskExplanation['history']>['reasons'];

export interface RiskEstimate {
  /** For each row of the roster. */
  probabilities: number[];
  /** As versions before 0.3 took them. */
  unrounded: number[];
  /** The risk of the average past panelist. */
  average: number;
  /** The roster's features that the history has, in the roster's spelling and order. */
  shared: string[];
  /** The roster's values of those features that no past panelist had, in the roster's spelling. */
  unseen: { feature: string; value: string }[];
  /** Of the history, under the fitted model. */
  logLikelihood: number;
  problems: Problem[];
  /** One reason for each shared feature that the person has a value of, the strongest first. */
  explain(row: number): Reasons;
}

/** One spelling of each. */
function unseenValues(predictor: Predictor, { cells }: Column): string[] {
  const unseen = [...new Set(cells)]
    .filter((cell) => cell !== null)
    .filter(({ key }) => predictor.groupOf(key) === UNKNOWN);
  return [...Map.groupBy(unseen, ({ key }) => key).values()]
    .map((alike) => alike.map(({ spelling }) => spelling).sort()[0])
    .sort(compareKeys);
}

/** Each person's chance of dropping out, learnt from past assemblies: see docs/dropout-risk.md. */
export function estimateRisks({ past, roster, matches, key, plain }: DropoutRequest): RiskEstimate {
  const matcher = new Matcher(matches, key);
  const rosterColumns = matchedColumns(roster, matcher);
  const { predictors, panelists } = pastPanelists(past, matcher, (feature) => rosterColumns.has(feature));
  const columns = predictors.flatMap((predictor) => rosterColumns.get(predictor.key) ?? []);
  const overall = countAll(panelists);
  const counts = countGroups(predictors, panelists);

  const isPlain = plain && panelists.length > 0;
  const model = isPlain ? plainFit(predictors, panelists) : shrunkFit(predictors, panelists);
  const profiles = profilesOf(predictors, rosterColumns, roster.rows.length);
  const probabilities = profiles.map((profile) => riskOf(model, profile));
  const unseen = columns.map((column, at) => ({
    feature: column.headings[0],
    values: unseenValues(predictors[at], column),
  }));

  const explain = (row: number): Reasons =>
    profiles[row]
      .flatMap((group, at) => {
        const cell = columns[at].cells[row];
        if (!cell) return [];
        const feature = columns[at].headings[0];
        if (group === UNKNOWN) return { feature, value: cell.spelling, change: 0, panelists: 0, dropped: 0 };
        const change = probabilities[row] - riskOf(model, profiles[row].with(at, UNKNOWN));
        const name = say(predictors[at].groups[group]);
        return { feature, value: key(name) === cell.key ? cell.name : name, change, ...counts[at][group] };
      })
      .sort((a, b) => Math.abs(b.change) - Math.abs(a.change));

  return {
    probabilities: probabilities.map(roundedRisk),
    unrounded: probabilities,
    average: isPlain ? overall.dropped / overall.panelists : averageRisk(overall),
    shared: roster.features.filter((feature) => columns.some(({ headings }) => headings.includes(feature))),
    unseen: unseen.flatMap(({ feature, values }) => values.map((value) => ({ feature, value }))),
    logLikelihood: logLikelihood(model, panelists),
    problems: [
      ...historyWarnings(overall, predictors.length > 0),
      ...unseen.flatMap(({ feature, values }) => unseenWarnings(feature, values)),
    ],
    explain,
  };
}
