import type { PastRecord } from '../../src-shared/history.ts';
import { msg } from '../../src-shared/language/message.ts';
import type { Message } from '../../src-shared/language/message.ts';
import type { Matcher } from './matching/matcher.ts';
import { matchedColumns, panelSheet, vocabularyOf } from './vocabulary.ts';
import type { Column, FeatureTerm, Term } from './vocabulary.ts';

/** In a profile: the value is blank, or was not asked for, or no past panelist had it. */
export const UNKNOWN = -1;

/** For each predictor, the position of a group, or `UNKNOWN`. */
export type Profile = readonly number[];

export interface Predictor {
  key: string;
  name: string;
  /** The organiser's own names, and messages for the bands that Understudy makes. */
  groups: (string | Message)[];
  /** From the key of a value after matching. */
  groupOf(key: string): number;
}

export interface PastPanelist {
  assembly: number;
  profile: Profile;
  dropped: boolean;
}

export interface Count {
  panelists: number;
  dropped: number;
}

/** A column with more different numbers than this is a measure, such as a distance, and not a set of codes. */
const MOST_CODES = 20;
const QUARTILES = [0.25, 0.5, 0.75];

export const isNumber = (key: string): boolean => /^\d+(\.\d+)?$/.test(key);

/** The upper ends of all but the last of up to four bands, each with about as many past panelists. None for codes. */
export function bandEnds(values: readonly Term[]): number[] {
  const numbers = values.filter(({ key, pastPanelists }) => pastPanelists > 0 && isNumber(key));
  if (numbers.length <= MOST_CODES) return [];
  const sorted = numbers.flatMap(({ key, pastPanelists }) => Array<number>(pastPanelists).fill(Number(key)));
  const ends = new Set(QUARTILES.map((share) => sorted[Math.ceil(share * sorted.length) - 1]));
  return [...ends].filter((end) => end < sorted[sorted.length - 1]);
}

function predictorOf({ key, name, values }: FeatureTerm): Predictor {
  const ends = bandEnds(values);
  const isBanded = (value: string): boolean => ends.length > 0 && isNumber(value);
  const bands = ends.map((end, at) =>
    at === 0
      ? msg(/* A band of numbers */ 'Up to {end, number, ::group-off .########}', { end })
      : msg(
          /* A band of numbers */ 'Over {start, number, ::group-off .########}, up to {end, number, ::group-off .########}',
          { start: ends[at - 1], end },
        ),
  );
  if (ends.length > 0)
    bands.push(
      msg(/* A band of numbers */ 'Over {start, number, ::group-off .########}', { start: ends[ends.length - 1] }),
    );
  const named = values.filter((value) => !isBanded(value.key));
  const positions = new Map(named.map((value, at) => [value.key, bands.length + at]));
  return {
    key,
    name,
    groups: [...bands, ...named.map((value) => value.name)],
    groupOf: (value) =>
      isBanded(value) ? ends.filter((end) => Number(value) > end).length : (positions.get(value) ?? UNKNOWN),
  };
}

export function profilesOf(predictors: readonly Predictor[], columns: Map<string, Column>, rows: number): Profile[] {
  const cells = predictors.map(({ key }) => columns.get(key)?.cells);
  return Array.from({ length: rows }, (_, row) =>
    predictors.map((predictor, at) => {
      const cell = cells[at]?.[row];
      return cell ? predictor.groupOf(cell.key) : UNKNOWN;
    }),
  );
}

function comparePanelists(a: PastPanelist, b: PastPanelist): number {
  const differs = a.profile.findIndex((group, at) => group !== b.profile[at]);
  return Number(a.dropped) - Number(b.dropped) || (differs < 0 ? 0 : a.profile[differs] - b.profile[differs]);
}

/** Everyone who sat on a past panel, sorted so that a seeded fit does not depend on the order in which they came. */
export function pastPanelists(
  past: readonly PastRecord[],
  matcher: Matcher,
  isPredictor: (featureKey: string) => boolean,
): { predictors: Predictor[]; panelists: PastPanelist[] } {
  const sheets = past.map((record) => matchedColumns(panelSheet(record), matcher));
  const predictors = vocabularyOf(sheets.entries(), matcher)
    .filter(({ key, values }) => values.length > 0 && isPredictor(key))
    .map(predictorOf);
  const panelists = past.flatMap(({ panel }, assembly) =>
    profilesOf(predictors, sheets[assembly], panel.length).map((profile, row) => ({
      assembly,
      profile,
      dropped: panel[row].dropped,
    })),
  );
  return { predictors, panelists: panelists.sort(comparePanelists) };
}

export function countAll(panelists: readonly PastPanelist[]): Count {
  return { panelists: panelists.length, dropped: panelists.filter(({ dropped }) => dropped).length };
}

/** By predictor, then by group. */
export function countGroups(predictors: readonly Predictor[], panelists: readonly PastPanelist[]): Count[][] {
  const counts = predictors.map(({ groups }) => groups.map(() => ({ panelists: 0, dropped: 0 })));
  for (const { profile, dropped } of panelists) {
    profile.forEach((group, at) => {
      if (group === UNKNOWN) return;
      counts[at][group].panelists++;
      if (dropped) counts[at][group].dropped++;
    });
  }
  return counts;
}
