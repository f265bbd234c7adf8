import type { Group } from './assembly.ts';

const LONGEST_QUOTE = 60;
const LONGEST_LIST = 8;

export function quoted(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ');
  return `“${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line}”`;
}

/** To one decimal at most, with commas between thousands. Intl would do the same, but is slow to start. */
export function figure(value: number): string {
  return String(Math.round(10 * value) / 10).replace(/\B(?=(\d{3})+(\.|$))/g, ',');
}

/** For example: 1 seat, 1,200 seats. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${figure(count)} ${count === 1 ? one : many}`;
}

export function quotedGroup({ feature, value }: Group): string {
  return `${quoted(value)} (${feature})`;
}

/** For example: “a”, “b” or “c”. A long list is cut short. */
export function listed(texts: readonly string[], joint: 'and' | 'or'): string {
  const items = texts.slice(0, LONGEST_LIST).map(quoted);
  if (texts.length > LONGEST_LIST) items.push(`${figure(texts.length - LONGEST_LIST)} more`);
  return inFull(items, joint);
}

export function inFull(parts: readonly string[], joint: 'and' | 'or' = 'and'): string {
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} ${joint} ${parts.at(-1)}` : parts.join('');
}

/** A sentence to append, with its leading space; empty without a suggestion. */
export function didYouMean(suggestion: string | null): string {
  return suggestion === null ? '' : ` Did you mean ${quoted(suggestion)}?`;
}
