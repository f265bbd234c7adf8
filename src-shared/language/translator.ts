import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import type { MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { IntlMessageFormat } from 'intl-messageformat';
import { LANGUAGES, PSEUDO } from './languages.ts';
import type { Catalogue, Language } from './languages.ts';
import type { Message, Param, Params } from './message.ts';

/** A stretch of a sentence, with the name of the tag that it stood in, as in `<link>Reopen</link>`. */
export interface Stretch {
  text: string;
  tag?: string;
}

const SYNTAX = /[{<']/;
const TO_FULL_WIDTH = 0xfee0;

function widened(text: string): string {
  return text.replace(/[a-z]/gi, (letter) => String.fromCharCode(letter.charCodeAt(0) + TO_FULL_WIDTH));
}

function disguise(elements: MessageFormatElement[]): MessageFormatElement[] {
  for (const element of elements) {
    if (element.type === TYPE.literal) element.value = widened(element.value);
    if (element.type === TYPE.tag) disguise(element.children);
    if ('options' in element) for (const { value } of Object.values(element.options)) disguise(value);
  }
  return elements;
}

/** Words messages in one language. A message that its catalogue lacks stays English. */
export class Translator {
  readonly language: Language;
  readonly locale: string;
  readonly catalogue: Catalogue;
  readonly #compiled = new Map<string, IntlMessageFormat>();
  readonly #formats = new Map<string, unknown>();

  constructor(language: Language, catalogue: Catalogue = {}) {
    this.language = language;
    this.locale = LANGUAGES[language].locale;
    this.catalogue = catalogue;
  }

  say(message: Message): string {
    return this.stretches(message).reduce((whole, { text }) => whole + text, '');
  }

  stretches({ text: english, params = {} }: Message): Stretch[] {
    const text = Object.hasOwn(this.catalogue, english) ? this.catalogue[english] : english;
    // Intl is slow to start, and many commands need none of it.
    if (!SYNTAX.test(text) && this.language !== PSEUDO) return [{ text }];
    let compiled = this.#compiled.get(text);
    if (!compiled) {
      compiled = new IntlMessageFormat(this.language === PSEUDO ? disguise(parse(text)) : text, this.locale);
      this.#compiled.set(text, compiled);
    }
    const values: Record<string, string | number | ((inner: unknown[]) => Stretch)> = {};
    for (const [name, param] of Object.entries(params))
      values[name] = typeof param === 'number' ? param : this.word(param);
    for (const [, tag] of text.matchAll(/<\/(\w+)>/g)) values[tag] = (inner) => ({ tag, text: inner.join('') });
    return compiled
      .formatToParts<Stretch>(values)
      .map(({ value }) => (typeof value === 'string' ? { text: value } : value));
  }

  word(param: Param): string {
    if (typeof param !== 'object') return String(param);
    if ('text' in param) return this.say(param);
    if ('day' in param)
      return this.format(Intl.DateTimeFormat, { dateStyle: 'long', timeZone: 'UTC' }).format(new Date(param.day));
    const items = param.items.map((item) => this.word(item));
    if (items.length < 2 || param.joint === 'space') return items.join(' ');
    if (param.joint === 'comma') return items.join(', ');
    if (param.joint === 'semicolon') return items.join('; ');
    return this.format(Intl.ListFormat, { type: param.joint === 'or' ? 'disjunction' : 'conjunction' }).format(items);
  }

  /** One of Intl's formats for this language, made once. */
  format<Format, Options>(Kind: new (locale: string, options?: Options) => Format, options: NoInfer<Options>): Format {
    const key = Kind.name + JSON.stringify(options);
    if (!this.#formats.has(key)) this.#formats.set(key, new Kind(this.locale, options));
    return this.#formats.get(key) as Format;
  }
}

export const ENGLISH: Translator = new Translator('en');

const loaded = new Map<Language, Translator>([['en', ENGLISH]]);

/** A catalogue is loaded when its language is first asked for. */
export async function translatorFor(language: Language): Promise<Translator> {
  const translator =
    loaded.get(language) ?? new Translator(language, (await LANGUAGES[language].catalogue?.())?.default);
  loaded.set(language, translator);
  return translator;
}

let speaker: () => Translator = () => ENGLISH;

/** Each process says once how the language in use is found: from the request, or from the screen. */
export function findLanguageBy(find: () => Translator): void {
  speaker = find;
}

export function inUse(): Translator {
  return speaker();
}

export function say(message: Param): string {
  return speaker().word(message);
}

/** In the language in use, so never for anything that is stored, remembered or kept in a constant. */
export function t(text: string, params?: Params): string {
  return speaker().say({ text, params });
}
