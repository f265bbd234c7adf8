import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cataloguePath, messagesInSource, parseCatalogue } from '../../scripts/catalogues.ts';
import { parametersOf } from '../../scripts/messages-rule.js';
import { OFFERED } from '../../src-shared/language/languages.ts';
import type { Language } from '../../src-shared/language/languages.ts';
import { msg } from '../../src-shared/language/message.ts';
import { Translator } from '../../src-shared/language/translator.ts';

const messages = [...messagesInSource().keys()];

/** Those that a message counts or formats, and so must be given as numbers. */
function numbersIn(text: string) {
  return new Set([...text.matchAll(/\{(\w+), (?:number|plural)/g)].map(([, name]) => name));
}

describe.each(Object.keys(OFFERED).filter((language) => language !== 'en'))('the catalogue for %s', (language) => {
  const catalogue = parseCatalogue(readFileSync(cataloguePath(language)));
  const entries = Object.entries(catalogue).filter(([, text]) => text !== '');

  it('translates every message of the source', () => {
    expect(messages.length).toBeGreaterThan(1000);
    expect(messages.filter((text) => !catalogue[text])).toEqual([]);
  });

  it('has no message that the source does not use', () => {
    const used = new Set(messages);
    expect(Object.keys(catalogue).filter((text) => !used.has(text))).toEqual([]);
  });

  it('has the parameters and tags of the English, and takes no text for a number', () => {
    const differing = entries.filter(
      ([english, text]) =>
        parametersOf(english).join() !== parametersOf(text).join() || !numbersIn(text).isSubsetOf(numbersIn(english)),
    );
    expect(differing).toEqual([]);
  });
});

it.each([
  ['en', '1,200 people; a, b and c; 6 March 2027', '0 people'],
  ['de', '1.200 people; a, b und c; 6. März 2027', '0 people'],
  ['fr', '1\u202f200 people; a, b et c; 6 mars 2027', '0 person'],
  ['es', '1200 people; a, b y c; 6 de marzo de 2027', '0 people'],
])('follows %s in numbers, lists, dates and plurals', (language, all, none) => {
  const translator = new Translator(language as Language);
  const people = '{count, plural, one {# person} other {# people}}';
  const params = { count: 1200, names: { items: ['a', 'b', 'c'], joint: 'and' }, when: { day: '2027-03-06' } } as const;
  expect(translator.say(msg(`${people}; {names}; {when}`, params))).toBe(all);
  expect(translator.say(msg(people, { count: 0 }))).toBe(none);
});

it('takes a user’s text for text, whatever is in it', () => {
  const name = '<b>{count}</b> #';
  expect(new Translator('en').stretches(msg('<b>Call</b> {name}', { name }))).toEqual([
    { tag: 'b', text: 'Call' },
    { text: ` ${name}` },
  ]);
});
