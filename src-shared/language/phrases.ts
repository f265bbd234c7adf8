// What many messages take as a parameter.
import { msg } from './message.ts';
import type { List, Message, Param } from './message.ts';

const LONGEST_QUOTE = 60;
const LONGEST_LIST = 8;

/** On one line, and cut short if it is long. */
export function asQuoted(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ');
  return line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line;
}

/** The user's own text, in the language's quotation marks. */
export function quote(text: string): Message {
  return msg('“{text}”', { text: asQuoted(text) });
}

export function quoteGroup({ feature, value }: { feature: string; value: string }): Message {
  return msg(/* A group and its feature, as in “North” (Region) */ '{value} ({feature})', {
    value: quote(value),
    feature,
  });
}

export function list(items: readonly Param[], joint: List['joint'] = 'and'): List {
  return { items, joint };
}

/** For example: “a”, “b” or “c”. A long list is cut short. */
export function quoteAll(texts: readonly string[], joint: List['joint'] = 'and'): List {
  const items = texts.slice(0, LONGEST_LIST).map(quote);
  const more = texts.length - LONGEST_LIST;
  return list(more > 0 ? [...items, msg(/* Ends a list */ '{more, number} more', { more })] : items, joint);
}

export function didYouMean(suggestion: string | null): Message | null {
  return suggestion === null ? null : msg('Did you mean {suggestion}?', { suggestion: quote(suggestion) });
}
