// Problems that were stored before they had parameters have only their English. This finds the messages in it.
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import type { MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { sentences } from './message.ts';
import type { Message, Param, Params } from './message.ts';
import { list, quote, quoteGroup } from './phrases.ts';

/** One way that a message can come out: a pattern, the parameters that it captures, and those that it implies. */
interface Reading {
  pattern: string;
  captures: { name: string; isNumber: boolean }[];
  implied: Params;
}

/** A message with no run of its own words as long as this would match nearly anything. */
const TELLING = /[^{}#]{12,}/g;

/** The time grows steeply with the length, and a saved file may hold any text. */
const LONGEST = 1000;

function readingsOf(elements: MessageFormatElement[], counted = ''): Reading[] {
  const capturing = (name: string, isNumber: boolean): Reading[] => [
    { pattern: isNumber ? '([\\d,.]*\\d%?)' : '(.+?)', captures: [{ name, isNumber }], implied: {} },
  ];
  const ways = elements.map((element): Reading[] => {
    if (element.type === TYPE.literal)
      return [{ pattern: element.value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), captures: [], implied: {} }];
    if (element.type === TYPE.pound) return capturing(counted, true);
    if (element.type === TYPE.tag) return readingsOf(element.children, counted);
    if (!('options' in element)) return capturing(element.value, element.type === TYPE.number);
    const isPlural = element.type === TYPE.plural;
    return Object.entries(element.options).flatMap(([option, { value }]) => {
      const given = isPlural ? ({ one: 1, other: 2 }[option] ?? Number(option.slice(1))) : option;
      return readingsOf(value, isPlural ? element.value : counted).map((reading) => ({
        ...reading,
        implied: { [element.value]: given, ...reading.implied },
      }));
    });
  });
  return ways.reduce(
    (before, next) =>
      before.flatMap((one) =>
        next.map((other) => ({
          pattern: one.pattern + other.pattern,
          captures: [...one.captures, ...other.captures],
          implied: { ...one.implied, ...other.implied },
        })),
      ),
    [{ pattern: '', captures: [], implied: {} }],
  );
}

function numberIn(text: string): number {
  return Number.parseFloat(text.replaceAll(',', '')) / (text.endsWith('%') ? 100 : 1);
}

const QUOTE = /“([^“”]*)”/g;
const QUOTES = /^“[^“”]*”(?:(?:, “[^“”]*”)* (and|or) “[^“”]*”)?$/;
const GROUP = /^“([^“”]*)” \(([^“”]*)\)$/;

/** What a parameter stood for. Undefined where it has swallowed the end of a sentence, and so another message. */
function paramIn(part: string, known: readonly string[]): Param | undefined {
  const [quotes, group] = [QUOTES.exec(part), GROUP.exec(part)];
  if (group) return quoteGroup({ value: group[1], feature: group[2] });
  if (quotes)
    return list(
      [...part.matchAll(QUOTE)].map(([, text]) => quote(text)),
      quotes[1] === 'or' ? 'or' : 'and',
    );
  const inner = /[.?]$/.test(part) ? match(part, known) : undefined;
  return inner ?? (/[.?] [\p{Lu}\d]/u.test(part.replace(QUOTE, 'Q')) ? undefined : part);
}

function match(english: string, known: readonly string[]): Message | undefined {
  for (const text of known) {
    for (const { pattern, captures, implied } of readingsOf(parse(text))) {
      const found = new RegExp(`^${pattern}$`, 's').exec(english);
      if (!found || found.includes(english, 1)) continue;
      const values = captures.map(({ isNumber }, at) =>
        isNumber ? numberIn(found[at + 1]) : paramIn(found[at + 1], known),
      );
      if (values.includes(undefined)) continue;
      return {
        text,
        params: { ...implied, ...Object.fromEntries(captures.map(({ name }, at) => [name, values[at]])) } as Params,
      };
    }
  }
  return undefined;
}

function asItIs(unknown: string): Message {
  return { text: '{unknown}', params: { unknown } };
}

/** `known` are the English messages. A sentence that is none of them stays as it is. */
export function recognise(english: string, known: readonly string[]): Message {
  if (english.length > LONGEST) return asItIs(english);
  const likely = known
    .filter((text) => text.match(TELLING)?.some((words) => english.includes(words)))
    .sort((a, b) => b.length - a.length);
  const parts = english.split(/(?<=[.?]) (?=[\p{Lu}\d“])/u);
  const found: Message[] = [];
  for (let from = 0, to; from < parts.length; from = to) {
    let message: Message | undefined;
    for (to = parts.length; !(message = match(parts.slice(from, to).join(' '), likely)) && to > from + 1;) to--;
    found.push(message ?? asItIs(parts[from]));
  }
  return sentences(...found);
}
