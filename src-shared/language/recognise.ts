// Problems that were stored before they had parameters have only their English. This finds the messages in it.
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import type { MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { sentences } from './message.ts';
import type { Message, Params } from './message.ts';

/** One way that a message can come out: a pattern, the parameters that it captures, and those that it implies. */
interface Reading {
  pattern: string;
  captures: { name: string; isNumber: boolean }[];
  implied: Params;
}

/** A message with no run of its own words as long as this would match nearly anything. */
const TELLING = /[^{}#]{12,}/g;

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

function match(english: string, known: readonly string[]): Message | undefined {
  for (const text of known) {
    for (const { pattern, captures, implied } of readingsOf(parse(text))) {
      const found = new RegExp(`^${pattern}$`, 's').exec(english);
      // A parameter that takes in the end of a sentence has swallowed another message.
      if (!found || found.slice(1).some((part) => /\. \p{Lu}/u.test(part.replace(/“[^”]*”/g, '')))) continue;
      const params = { ...implied };
      captures.forEach(({ name, isNumber }, at) => (params[name] = isNumber ? numberIn(found[at + 1]) : found[at + 1]));
      return { text, params };
    }
  }
  return undefined;
}

/** `known` are the English messages. A sentence that is none of them stays as it is. */
export function recognise(english: string, known: readonly string[]): Message {
  const likely = known
    .filter((text) => text.match(TELLING)?.some((words) => english.includes(words)))
    .sort((a, b) => b.length - a.length);
  const parts = english.split(/(?<=[.?]) (?=[\p{Lu}\d“])/u);
  const found: Message[] = [];
  for (let from = 0, to; from < parts.length; from = to) {
    let message: Message | undefined;
    for (to = parts.length; !(message = match(parts.slice(from, to).join(' '), likely)) && to > from + 1;) to--;
    found.push(message ?? { text: '{unknown}', params: { unknown: parts[from] } });
  }
  return sentences(...found);
}
