import type { PastRecord } from '../../src-shared/history.ts';
import type { Matcher } from './matching/matcher.ts';

/** People as rows of text, one cell for each feature. */
export interface Sheet {
  features: string[];
  rows: string[][];
}

/** One feature of one sheet, after matching. */
export interface Column {
  headings: string[];
  /** For each row; null where it is blank. Rows that are spelt alike share one object. */
  cells: (Cell | null)[];
}

export interface Cell {
  spelling: string;
  /** After matching. */
  name: string;
  key: string;
}

/** A feature or a value after matching, and where it is used. */
export interface Term {
  key: string;
  /** The roster's spelling after matching, or else the commonest. */
  name: string;
  spellings: string[];
  /** Positions of past assemblies, and `ROSTER`. */
  sheets: Set<number>;
  pastPanelists: number;
}

export interface FeatureTerm extends Term {
  values: Term[];
}

export const ROSTER = -1;

/** Bands in their own order, and the rest by code point, which unlike a locale's order is the same on every laptop. */
export function compareKeys(a: string, b: string): number {
  const figure = (key: string): number => Number(/\d+(\.\d+)?/.exec(key)?.[0] ?? Infinity);
  return figure(a) - figure(b) || Number(a > b) - Number(a < b);
}

export function panelSheet({ features, panel }: PastRecord): Sheet {
  return { features, rows: panel.map(({ values }) => values) };
}

/** By the feature's key. Where several headings count as one feature, a row's value is the first that is filled in. */
export function matchedColumns({ features, rows }: Sheet, matcher: Matcher): Map<string, Column> {
  const columns = new Map<string, Column>();
  const renamed = (heading: string): number => Number(matcher.key(matcher.feature(heading)) !== matcher.key(heading));
  for (const heading of features.toSorted((a, b) => renamed(a) - renamed(b) || compareKeys(a, b))) {
    const at = features.indexOf(heading);
    const known = new Map<string, Cell | null>();
    const read = (spelling: string): Cell | null => {
      let cell = known.get(spelling);
      if (cell === undefined) {
        const name = matcher.value(heading, spelling);
        const key = matcher.key(name);
        known.set(spelling, (cell = key === '' ? null : { spelling, name, key }));
      }
      return cell;
    };
    const key = matcher.key(matcher.feature(heading));
    const earlier = columns.get(key);
    columns.set(key, {
      headings: [...(earlier?.headings ?? []), heading],
      cells: rows.map((row, index) => earlier?.cells[index] ?? read(row[at] ?? '')),
    });
  }
  return columns;
}

interface Use {
  key: string;
  name: string;
  spelling: string;
  sheet: number;
  people: number;
}

function termsOf(uses: readonly Use[]): Term[] {
  const terms = [...Map.groupBy(uses, ({ key }) => key)].map(([key, own]) => {
    const inRoster = own.filter(({ sheet }) => sheet === ROSTER);
    const votes = new Map<string, number>();
    for (const { name, people } of inRoster.length > 0 ? inRoster : own) {
      votes.set(name, (votes.get(name) ?? 0) + people);
    }
    return {
      key,
      name: [...votes].sort((a, b) => b[1] - a[1] || compareKeys(a[0], b[0]))[0][0],
      spellings: [...new Set(own.map(({ spelling }) => spelling))].sort(compareKeys),
      sheets: new Set(own.map(({ sheet }) => sheet)),
      pastPanelists: own.reduce((sum, { sheet, people }) => sum + (sheet === ROSTER ? 0 : people), 0),
    };
  });
  return terms.sort((a, b) => compareKeys(a.key, b.key));
}

/** The features and values of some sheets, in an order that owes nothing to the order of sheets, rows or columns. */
export function vocabularyOf(sheets: Iterable<[number, Map<string, Column>]>, matcher: Matcher): FeatureTerm[] {
  const features: Use[] = [];
  const values = new Map<string, Use[]>();
  for (const [sheet, columns] of sheets) {
    for (const [key, { headings, cells }] of columns) {
      for (const spelling of headings) {
        features.push({ key, name: matcher.feature(spelling), spelling, sheet, people: cells.length });
      }
      const counts = new Map<Cell, number>();
      for (const cell of cells) if (cell) counts.set(cell, (counts.get(cell) ?? 0) + 1);
      const uses = values.get(key) ?? [];
      for (const [cell, people] of counts) uses.push({ ...cell, sheet, people });
      values.set(key, uses);
    }
  }
  return termsOf(features).map((feature) => ({ ...feature, values: termsOf(values.get(feature.key) ?? []) }));
}
