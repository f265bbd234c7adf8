/**
 * A sentence that has not been put into a language yet. It is plain data, so it can be stored or sent. `text` is the
 * English, in ICU MessageFormat, and is the key to its translations.
 */
export interface Message {
  text: string;
  params?: Params;
}

/** `comma` and `semicolon` are for an enumeration with no conjunction, and `space` for sentences that follow one another. */
export interface List {
  items: readonly Param[];
  joint: 'and' | 'or' | 'comma' | 'semicolon' | 'space';
}

/** A date with no time, as 2027-03-06. */
export interface Day {
  day: string;
}

/** Text is the user's own, and is never translated. A boolean is for a `select` between `true` and `other`. */
export type Param = string | number | boolean | Message | List | Day;
export type Params = Record<string, Param>;

/** For whatever is stored, sent or kept in a constant. `say` words it; `t` does both at once. */
export function msg(text: string, params?: Params): Message {
  return params ? { text, params } : { text };
}

/** Whole sentences, one after another. Those that do not apply may be given as false, null or undefined. */
export function sentences(...all: (Message | false | null | undefined)[]): Message {
  const items = all.filter((one) => typeof one === 'object' && one !== null);
  return items.length === 1 ? items[0] : { text: '{all}', params: { all: { items, joint: 'space' } } };
}
