import { isDeepStrictEqual } from 'node:util';
import type { PastRecord } from '../../../src-shared/history.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { ENGLISH } from '../../../src-shared/language/translator.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { error, hasErrors, problemsOf, Refusal, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem, ProblemCode } from '../../../src-shared/problems/problem.ts';
import { estimateRisks } from '../../dropout/estimate.ts';
import type { RiskEstimate } from '../../dropout/estimate.ts';
import { matchingView } from '../../dropout/matching/matching.ts';
import type { Sheet } from '../../dropout/vocabulary.ts';
import { quotasFromPanel } from '../../sheets/head-counts.ts';
import { readHistory } from '../../sheets/history/read-history.ts';
import { findColumn, matchKey } from '../../sheets/match-key.ts';
import type { PastReading } from '../../sheets/requests.ts';
import { unknownColumn } from '../../sheets/suggest.ts';
import {
  columnsAmong,
  loadAll,
  possiblePredictors,
  quotaColumns,
  readRosterFiles,
  valuesUnder,
} from '../assembly/index.ts';
import type { RosterFiles, RosterReading } from '../assembly/index.ts';

export interface Learnt {
  past: PastReading[];
  estimate: RiskEstimate;
  /** Warnings, from the files and from the estimate. */
  problems: Problem[];
}

/** Everybody gets a probability, so who is on the panel is of no account. */
const ABOUT_STANDING: ProblemCode[] = [
  'unknown-status',
  'dropped-not-on-panel',
  'left-out',
  'guessed-panel',
  'unticked',
  'unused-column',
];

/** Only the command line takes a history from files, so what is said here stays English. */
function inQuotes(text: string): string {
  return ENGLISH.say(quote(text));
}

function repeats(past: PastReading[]): Problem[] {
  return past.flatMap(({ name, record }, index) => {
    const twin = past.slice(0, index).find((other) => isDeepStrictEqual(other.record.panel, record.panel));
    if (!twin) return [];
    const message = `${inQuotes(name)} has the same panel as ${inQuotes(twin.name)}, which so counts twice. Give it once.`;
    return [warning('repeated-assembly', message)];
  });
}

/** The command line remembers nothing, so it can only say what the app would offer to match. */
function suggestedMatches(past: PastRecord[], roster: Sheet): Problem[] {
  return matchingView(past, roster, [], matchKey).suggestions.map(({ matches, reason }) => {
    const pairs = matches.map(({ feature, value, as }) =>
      value === undefined
        ? `${inQuotes(feature)} to ${inQuotes(as)}`
        : `${inQuotes(value)} to ${inQuotes(as)} under ${inQuotes(feature)}`,
    );
    const message = `Some names may mean the same, and were kept apart. ${reason} To join them, change ${pairs.join(', and ')} in the files.`;
    return warning('suggested-match', message);
  });
}

/** Predictors that were asked for and could not be used. Where none could, the estimate says so itself. */
function unshared(columns: string[], { shared }: RiskEstimate): Problem[] {
  const message =
    'No past assembly has this feature, so it has no effect on anyone’s risk. If they call it something else, rename it there.';
  const missing = shared.length === 0 ? [] : columns.filter((column) => !shared.includes(column));
  return missing.map((column) => warning('unshared-feature', message, { column }));
}

/** Estimates everybody's risk from these files, by the `named` columns or else all that can serve. Refuses if a file has an error. */
async function learnFromFiles(
  paths: string[],
  { data, lookups }: RosterReading,
  named: string[] | undefined,
  plain: boolean,
): Promise<Learnt> {
  const { roster } = data;
  const columns = named ? columnsAmong(roster, named) : possiblePredictors(data);
  const files = await loadAll(paths.map((path) => ({ path, purpose: 'any' })));
  // The roster's groups tell a header from a title, and a band from the date that a spreadsheet made of it.
  const past = await readHistory({ files, groups: quotasFromPanel(roster, columns, 0), lookups });
  const found = past.flatMap(({ problems }) => problems);
  if (hasErrors(found)) throw new Refusal(found);
  const records = past.map(({ record }) => record);
  const shared = columns.filter((column) => records.some(({ features }) => findColumn(features, column) >= 0));
  if (shared.length > LIMITS.features) {
    const message = `There are more than ${LIMITS.features} predictors, which is the limit. Name fewer with --features.`;
    throw new Refusal(error('over-limit', message));
  }
  const predictors = valuesUnder(roster, columns);
  const estimate = estimateRisks({ past: records, roster: predictors, matches: [], key: matchKey, plain });
  const problems = [
    ...found,
    ...repeats(past),
    ...estimate.problems,
    ...(named ? unshared(columns, estimate) : []),
    ...suggestedMatches(records, predictors),
  ];
  return { past, estimate, problems };
}

/** The reading with risks from these past assemblies, predicted from the features that have quotas. */
export async function withHistory(reading: RosterReading, paths: string[]): Promise<RosterReading> {
  const { data } = reading;
  if (data.groups.length === 0) return reading;
  try {
    const { estimate, problems } = await learnFromFiles(paths, reading, quotaColumns(data), false);
    return { ...reading, data: { ...data, estimate }, problems: [...reading.problems, ...problems] };
  } catch (thrown) {
    return { ...reading, problems: [...reading.problems, ...problemsOf(thrown)] };
  }
}

export interface FitRequest extends Omit<RosterFiles, 'dropoutRate' | 'household' | 'skipIncomplete'> {
  history: string[];
  plain: boolean;
}

/** The predictors are `features`, or those of a file of quotas, or else every column of groups. */
export async function fitFiles({
  history,
  plain,
  features,
  ...files
}: FitRequest): Promise<Learnt & { ids: string[] }> {
  const reading = await readRosterFiles({ ...files, household: undefined, skipIncomplete: false, unchecked: true });
  const { data, problems: all } = reading;
  const { roster } = data;
  const named = features ?? (files.quotas === undefined ? undefined : data.groups.map(({ feature }) => feature));
  const problems = [
    ...all.filter(({ code }) => !ABOUT_STANDING.includes(code)),
    ...[...new Set(named)]
      .filter((column) => findColumn(roster.columns, column) < 0)
      .map((column) => unknownColumn(column, 'to predict from', roster.columns)),
  ];
  if (hasErrors(problems)) throw new Refusal(problems);
  const learnt = await learnFromFiles(history, reading, named, plain);
  return { ...learnt, ids: roster.people.map(({ id }) => id), problems: [...problems, ...learnt.problems] };
}
