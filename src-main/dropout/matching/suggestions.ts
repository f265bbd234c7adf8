import { msg, sentences } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { say } from '../../../src-shared/language/translator.ts';
import { readBand } from '../../../src-shared/reading/bands.ts';
import type { MatchingView } from '../../../src-shared/history.ts';
import { ROSTER } from '../vocabulary.ts';
import type { FeatureTerm, Term } from '../vocabulary.ts';
import { proposeBands } from './band-merges.ts';
import { likeness, LIKENESSES, wordingOf } from './likeness.ts';
import type { Likeness, Wording } from './likeness.ts';
import type { Matcher } from './matcher.ts';
import { pairOff } from './pairing.ts';
import type { Grounds, Proposal } from './pairing.ts';
import { FEATURE_SYNONYMS, HEADING_FILLERS, VALUE_FILLERS, VALUE_SYNONYMS } from './synonyms.ts';

/** A column with more values than this is free text, and comparing every pair would be slow and tell nothing. */
const MOST_VALUES = 300;
/** The share of values that two features must have in common to be matched on that alone. */
const LEAST_OVERLAP = 0.6;
/** Values that any question may have, so that sharing them says nothing. */
const COMMONPLACE = /^(\d+|y|n|yes|no|true|false|none|other|low|medium|high|unknown|dontknow|prefernottosay)$/;

const REASONS: Record<Likeness, Message> = {
  'same-words': msg('The names are all but the same.'),
  synonym: msg('These usually mean the same.'),
  spelling: msg('The spellings differ by a letter or two.'),
  abbreviation: msg('One looks like a short form of the other.'),
  part: msg('One name is part of the other.'),
};

function groundsInNames(a: Wording, b: Wording): Grounds | null {
  const found = likeness(a, b);
  return found && { strength: 1 + LIKENESSES.indexOf(found), reason: REASONS[found] };
}

const valueWording = (name: string): Wording => wordingOf(name, VALUE_FILLERS, VALUE_SYNONYMS);

/** A feature's telling values, each in a form that its synonyms and other spellings share. */
function meaningsOf({ values }: FeatureTerm): Set<string> {
  if (values.length > MOST_VALUES) return new Set();
  return new Set(
    values.flatMap(({ name }) => {
      const { joined, meanings } = valueWording(name);
      const band = readBand(name);
      if (band) return band.low < band.high ? `${band.low} to ${band.high}` : [];
      if (COMMONPLACE.test(joined)) return [];
      return meanings.length > 0 ? `#${meanings[0]}` : joined;
    }),
  );
}

function proposeFeatures(features: readonly FeatureTerm[], isOpen: (term: Term) => boolean): Proposal[] {
  const described = features.map((feature) => ({
    ...feature,
    wording: wordingOf(feature.name, HEADING_FILLERS, FEATURE_SYNONYMS),
    meanings: meaningsOf(feature),
  }));
  return pairOff(described, isOpen, (a, b) => {
    const common = [...a.meanings].filter((meaning) => b.meanings.has(meaning)).length;
    const overlap = common / Math.max(a.meanings.size, b.meanings.size, 1);
    const sameValues = common >= 2 && overlap >= LEAST_OVERLAP;
    const names = groundsInNames(a.wording, b.wording);
    if (!names && !sameValues) return null;
    // Values weigh as much as the best of names: “Area” with the values of “Region” is not the other “Area type”.
    const strength = (names?.strength ?? 0) + overlap * LIKENESSES.length;
    return { strength, reason: sentences(names?.reason, sameValues && msg('They have much the same values.')) };
  });
}

/** The same words typed otherwise, or a rare misspelling that the roster does not have. */
function isStray(term: Term & { wording: Wording }, kept: Term & { wording: Wording }): boolean {
  if (term.sheets.has(ROSTER)) return false;
  const found = likeness(term.wording, kept.wording);
  const isRare = 3 * term.pastPanelists <= kept.pastPanelists;
  return (
    (found === 'same-words' && term.wording.joined === kept.wording.joined) ||
    (isRare && (found === 'spelling' || (found === 'abbreviation' && kept.sheets.has(ROSTER))))
  );
}

function proposeValues(values: readonly Term[], isOpen: (term: Term) => boolean): Proposal[] {
  const numbers = values.filter(({ name }) => readBand(name) !== null);
  const isTicked = numbers.every(({ key }) => key === '0' || key === '1');
  const words = isTicked ? values : values.filter(({ name }) => readBand(name) === null);
  const described = (words.length > MOST_VALUES ? [] : words).map((term) => ({
    ...term,
    wording: valueWording(term.key === '1' ? 'yes' : term.key === '0' ? 'no' : term.name),
  }));
  return [
    ...pairOff(described, isOpen, (a, b) => {
      const grounds = groundsInNames(a.wording, b.wording);
      return grounds && { ...grounds, isSlip: isStray(a, b) };
    }),
    ...proposeBands(numbers, isOpen),
  ];
}

/** Matches that the organiser has not decided on. Those between values follow once their features are matched. */
export function suggestMatches(features: readonly FeatureTerm[], matcher: Matcher): MatchingView['suggestions'] {
  /** What was declined is left alone, but a name that others already count as may take in more. */
  const propose = <T extends Term>(
    terms: readonly T[],
    isDecided: (term: Term) => boolean,
    proposer: (terms: T[], isOpen: (term: Term) => boolean) => Proposal[],
  ): Proposal[] => {
    const hasTakenIn = ({ key, spellings }: Term): boolean => spellings.some((name) => matcher.key(name) !== key);
    const candidates = terms.filter((term) => !isDecided(term) || hasTakenIn(term));
    return proposer(candidates, (term) => !isDecided(term));
  };
  return [
    ...propose(features, ({ name }) => matcher.isDecided(name), proposeFeatures).map(({ terms, as, reason }) => ({
      matches: terms.map(({ name }) => ({ feature: name, as })),
      reason: say(reason),
    })),
    ...features
      .filter(({ sheets }) => sheets.size > 1)
      .flatMap(({ name: feature, values }) =>
        propose(values, ({ name }) => matcher.isDecided(feature, name), proposeValues).map(({ terms, as, reason }) => ({
          matches: terms.map(({ name }) => ({ feature, value: name, as })),
          reason: say(reason),
        })),
      ),
  ];
}
