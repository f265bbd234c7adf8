import type { Group } from '../../../src-shared/assembly.ts';
import { isWithin, readBand } from '../../../src-shared/reading/bands.ts';
import { findColumn, matchKey, perValue } from '../match-key.ts';
import { anyPhrase, wordsOf } from '../words/vocabulary.ts';

const AGE = anyPhrase('ages?, age(group|band|range|bracket), alter(s\\w*)?, lebensalter, edad(es)?, etari[oa]');

/** A feature of the quotas, tied to its column of the roster. */
export interface Feature {
  name: string;
  /** Its position among the roster's columns; -1 if there is none. */
  column: number;
  /** Positions among all groups. */
  groups: number[];
  values: string[];
  /** The position among all groups of the one that a cell belongs to. */
  groupOf: (cell: string) => number | undefined;
  /** Those of its values that are ranges of numbers, or numbers among such ranges. */
  bands: string[];
  /** The bands that hold all of a number or a narrower band. Null if the text is neither, or there are no bands. */
  bandsWith: (text: string) => string[] | null;
  /** Its bands are ages. */
  isAge: boolean;
}

function bandsOf(name: string, values: string[]): Pick<Feature, 'bands' | 'bandsWith' | 'isAge'> {
  const read = values.flatMap((value) => {
    const band = /\d/.test(value) ? readBand(value) : null;
    return band ? [{ value, band }] : [];
  });
  const bands = read.some(({ band }) => band.low < band.high) ? read : [];
  const isAge = bands.length > 0 && AGE.test(wordsOf(name));
  return {
    bands: bands.map(({ value }) => value),
    isAge,
    bandsWith(text) {
      let given = bands.length > 0 ? readBand(text) : null;
      if (given && isAge && given.low === given.high)
        given = { low: Math.floor(given.low), high: Math.floor(given.low) };
      return given && bands.filter(({ band }) => isWithin(given, band)).map(({ value }) => value);
    },
  };
}

/** The features, in the order in which the quotas first name them. */
export function featuresOf(groups: readonly Group[], columns: readonly string[]): Feature[] {
  const byFeature = Map.groupBy(groups.keys(), (index) => matchKey(groups[index].feature));
  return [...byFeature.values()].map((members) => {
    const name = groups[members[0]].feature;
    const byValue = new Map(members.map((index) => [matchKey(groups[index].value), index]));
    byValue.delete('');
    const values = members.map((index) => groups[index].value);
    return {
      name,
      column: findColumn(columns, name),
      groups: members,
      values,
      ...bandsOf(name, values),
      groupOf: perValue((cell) => byValue.get(matchKey(cell))),
    };
  });
}
