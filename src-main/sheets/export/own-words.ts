// Understudy's own headings and statuses, in the language in use. See `files/word-key.ts` for how they are read back.
import { EMPTY_ROSTER } from '../../../src-shared/assembly.ts';
import type { Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { say } from '../../../src-shared/language/translator.ts';
import { addressColumns, namesAPostcode } from '../households.ts';
import { matchKey, wordKey } from '../match-key.ts';
import { statusTerm } from '../people/status.ts';
import { isUsual, quotaHeading, rankOf } from '../quotas/headings.ts';
import { bearsOnPeople } from '../words/bearing.ts';
import { namesABirth, peopleHeading, usualHeading } from '../words/headings.ts';
import { tableTab } from './xlsx.ts';
import type { Tab, TabKey, Value } from './xlsx.ts';

/** `english` is null where the reader takes the word rightly as it is, so that problems can name what the sheet shows. */
export interface Word {
  own: string;
  english: string | null;
}

/** All that the reader makes of a word in some place. */
export type Sense = (word: string) => unknown[];

export const AS_PEOPLE_HEADING: Sense = (word) => [
  usualHeading(word),
  peopleHeading(word),
  bearsOnPeople(word),
  namesABirth(word),
  namesAPostcode(word),
  addressColumns({ ...EMPTY_ROSTER, columns: [word] }).length,
];
/** Columns of other figures are told from the quotas by their very words. */
export const AS_QUOTA_HEADING: Sense = (word) => (isUsual(word) ? [quotaHeading(word), rankOf(word)] : [word]);
export const AS_STATUS: Sense = (word) => [statusTerm(word) ?? word];

function areAlike(sense: Sense, a: string, b: string): boolean {
  return a === b || sense(a).join() === sense(b).join();
}

/** The translation if the reader takes it for the same, and otherwise the English. For words that go with no key. */
export function understood(message: Message, sense: Sense): string {
  const own = say(message);
  return areAlike(sense, own, message.text) ? own : message.text;
}

/** By their English. None can be mistaken for another, or for one of the user's `others`. */
export function ownWords(english: readonly string[], others: Iterable<string>, sense: Sense): Map<string, Word> {
  const taken = [...others, ...english].map((word) => ({ key: matchKey(word), meant: word }));
  return new Map(
    english.map((text) => {
      const said = say({ text }).replace(/\s+/g, ' ').trim();
      // A column may hold one status many times, and a table no heading twice.
      const clashes = (word: string): boolean =>
        taken.some(
          ({ key, meant }) =>
            key === matchKey(word) && meant !== text && !(sense === AS_STATUS && areAlike(sense, meant, text)),
        );
      let own = wordKey(said) === '' ? text : said;
      for (let copy = 2; own !== text && clashes(own); copy++) own = `${said} (${copy})`;
      taken.push({ key: matchKey(own), meant: text });
      return [text, { own, english: areAlike(sense, own, text) ? null : text }];
    }),
  );
}

/** The words of one table. `under` is a heading as in English. */
export interface TableWords {
  headings: Map<string, Word>;
  statuses?: { under: string; words: Map<string, Word> }[];
}

export function shownAs({ headings }: TableWords, heading: string): string {
  return headings.get(heading)?.own ?? heading;
}

export function readAs({ headings }: TableWords, heading: string): string {
  return headings.get(heading)?.english ?? shownAs({ headings }, heading);
}

/** What `used` has that Understudy wrote into `given`, with those statuses translated. The headings stay English. */
export function withOwnWords(used: Roster, given: Roster, anonymous = false): [Roster, TableWords] {
  const { columns, roles } = used;
  // A cut-down roster has no column of the user's own for these.
  const added = anonymous ? [given.roles.probability, ...given.roles.household] : [];
  const users = given.columns.filter((heading) => !added.includes(heading));
  const headings = ownWords(
    columns.filter((heading) => !users.includes(heading)),
    users,
    AS_PEOPLE_HEADING,
  );
  let { people } = used;
  const statuses = columns.flatMap((under, at) => {
    if (!roles.status.includes(under) && !given.roles.status.includes(under)) return [];
    const from = given.columns.indexOf(under);
    const isOwn = (index: number): boolean => used.people[index].cells[at] !== given.people[index].cells[from];
    const cellsWhere = (own: boolean): Set<string> =>
      new Set(people.flatMap(({ cells }, index) => (isOwn(index) === own ? cells[at] : [])));
    const words = ownWords([...cellsWhere(true)], cellsWhere(false), AS_STATUS);
    people = people.map((person, index) =>
      isOwn(index) ? { ...person, cells: person.cells.with(at, words.get(person.cells[at])?.own ?? '') } : person,
    );
    return { under, words };
  });
  return [
    { ...used, people },
    { headings, statuses },
  ];
}

/** A table under its translated headings, with what the key must say of it. `columns` are as in English. */
export function wordedTab(name: Message, columns: string[], rows: Value[][], words: TableWords): Tab {
  const keyed = (kind: 'heading' | 'cell', all: Map<string, Word>, under?: string): TabKey =>
    [...all.values()].flatMap(({ own, english }) => (english === null ? [] : [{ kind, own, english, under }]));
  const key = [
    ...keyed('heading', words.headings),
    ...(words.statuses ?? []).flatMap(({ under, words: all }) => keyed('cell', all, shownAs(words, under))),
  ];
  const shown = columns.map((heading) => shownAs(words, heading));
  return { ...tableTab(say(name), shown, rows), english: { name: name.text, key } };
}

/** Every heading of a table of quotas is Understudy's own. */
export function quotaTab(columns: Message[], rows: Value[][]): Tab {
  const english = columns.map(({ text }) => text);
  return wordedTab(msg('Quotas'), english, rows, { headings: ownWords(english, [], AS_QUOTA_HEADING) });
}

export const QUOTA_COLUMNS = [
  msg(/* Heads a column of quotas, which holds such as Age */ 'feature'),
  msg(/* Heads a column of quotas, which holds such as 16-29 */ 'value'),
  msg(/* Heads a column of quotas: the fewest seats */ 'min'),
  msg(/* Heads a column of quotas: the most seats */ 'max'),
];
