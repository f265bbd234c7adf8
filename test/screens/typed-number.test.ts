import { afterAll, expect, it } from 'vitest';
import { dayInDigits, typedDay, typedNumber } from '../../src-renderer/wording.ts';
import { ENGLISH, findLanguageBy, Translator } from '../../src-shared/language/translator.ts';

afterAll(() => findLanguageBy(() => ENGLISH));

const EVERYWHERE = { '12,5': 12.5, '12.5': 12.5, '12,': 12, ',5': 0.5, '0.125': 0.125, '0,125': 0.125, ' 7 ': 7 };
const NO_NUMBERS = ['', ',', '1,2,3', '1e3', 'ten', '12%'];

it.each([
  ['en', { '1,250': 1250, '1.250': 1.25, '1,250.5': 1250.5 }],
  ['de', { '1,250': 1.25, '1.250': 1250, '1.250,5': 1250.5 }],
  ['es', { '1,250': 1.25, '1.250': 1250 }],
  ['fr', { '1,250': 1.25, '1.250': 1.25, '1\u202f250,5': 1250.5 }],
] as const)('reads either decimal mark in %s, and its own mark for thousands', (language, own) => {
  const translator = new Translator(language);
  findLanguageBy(() => translator);
  const expected = { ...EVERYWHERE, ...own, ...Object.fromEntries(NO_NUMBERS.map((text) => [text, null])) };
  expect(Object.fromEntries(Object.keys(expected).map((text) => [text, typedNumber(text)]))).toEqual(expected);
});

it.each([
  ['en', '06/03/2027'],
  ['de', '06.03.2027'],
  ['fr', '06/03/2027'],
  ['es', '06/03/2027'],
] as const)('writes and reads a date in %s, and refuses what is none', (language, written) => {
  const translator = new Translator(language);
  findLanguageBy(() => translator);
  expect(dayInDigits('2027-03-06')).toBe(written);
  expect([written, '6.3.2027', ' 6-3-2027 ', '2027-03-06'].map(typedDay)).toEqual(Array(4).fill('2027-03-06'));
  expect(['', '6.3.27', '31.2.2027', '3/24/2027', '6.3', 'soon'].map(typedDay)).toEqual(Array(6).fill(null));
});
