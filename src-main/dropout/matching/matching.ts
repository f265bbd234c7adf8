import type { Match, MatchingView, PastRecord } from '../../../src-shared/history.ts';
import { readBand } from '../../../src-shared/reading/bands.ts';
import { bandEnds, isNumber } from '../past-panelists.ts';
import { matchedColumns, panelSheet, ROSTER, vocabularyOf } from '../vocabulary.ts';
import type { FeatureTerm, Sheet } from '../vocabulary.ts';
import { Matcher } from './matcher.ts';
import type { Key } from './matcher.ts';
import { suggestMatches } from './suggestions.ts';

export { Matcher };

/** An assembly's pool and quotas show which values it told apart, even where no panelist had them. */
function addPoolsAndQuotas(features: readonly FeatureTerm[], past: readonly PastRecord[], matcher: Matcher): void {
  const terms = new Map(features.map(({ key, values }) => [key, new Map(values.map((term) => [term.key, term]))]));
  past.forEach(({ features: headings, pool, quotas }, sheet) => {
    const add = (feature: string, value: string): void => {
      const values = terms.get(matcher.key(matcher.feature(feature)));
      values?.get(matcher.key(matcher.value(feature, value)))?.sheets.add(sheet);
    };
    for (const { feature, value } of quotas) add(feature, value);
    headings.forEach((heading, at) => {
      for (const value of new Set(pool.map(({ values }) => values[at] ?? ''))) add(heading, value);
    });
  });
}

function isMixed({ values }: FeatureTerm): boolean {
  const bands = values.flatMap(({ name }) => readBand(name) ?? []);
  return bands.some(({ low, high }) => low < high) && values.some(({ key }) => isNumber(key));
}

/** How the past assemblies' groups, and a roster's, line up under the matches, and what else might be matched. */
export function matchingView(past: PastRecord[], roster: Sheet | null, matches: Match[], key: Key): MatchingView {
  const matcher = new Matcher(matches, key);
  const sheets = new Map(past.map((record, at) => [at, matchedColumns(panelSheet(record), matcher)]));
  if (roster) sheets.set(ROSTER, matchedColumns(roster, matcher));
  const features = vocabularyOf(sheets, matcher);
  const view = features
    .map((feature) => ({ feature, banded: bandEnds(feature.values).length > 0 }))
    .map(({ feature, banded }) => ({
      banded,
      mixed: isMixed(feature),
      feature: feature.name,
      spellings: feature.spellings,
      pastAssemblies: feature.sheets.size - Number(feature.sheets.has(ROSTER)),
      inRoster: feature.sheets.has(ROSTER),
      values: feature.values
        .filter(({ key }) => !banded || !isNumber(key))
        .map(({ name, spellings, pastPanelists, sheets }) => ({
          value: name,
          spellings,
          pastPanelists,
          inRoster: sheets.has(ROSTER),
        })),
    }));
  addPoolsAndQuotas(features, past, matcher);
  return { features: view, remembered: matches, suggestions: suggestMatches(features, matcher) };
}
