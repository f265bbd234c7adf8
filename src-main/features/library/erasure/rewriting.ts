// Runs and studies come in many shapes, so people are found in them by their ids and names, wherever these stand.
import { asQuoted } from '../../../../src-shared/language/phrases.ts';

/** These hold the words of the quotas and the headings, which may happen to equal an id. */
const NOT_PEOPLE = new Set(['feature', 'value', 'column', 'kind', 'version', 'mark']);
/** So do these, in the input that a run keeps. */
const NO_PEOPLE_WITHIN = new Set(['cells', 'columns', 'roles']);
const FIELD_NAME = /^[a-z][a-zA-Z]*$/;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

function replaceWords(text: string, words: ReadonlyMap<string, string>): string {
  let result = text;
  for (const [word, replacement] of words) {
    if (!result.includes(word)) continue;
    result = result.replaceAll(word, (found: string, at: number, whole: string) =>
      WORD_CHARACTER.test((whole[at - 1] ?? '') + (whole[at + found.length] ?? '')) ? found : replacement,
    );
  }
  return result;
}

/**
 * Gives a function that copies JSON with each of `words` replaced: as a value, as a key, or within a sentence. The
 * ids of everyone else, which are among `ids`, stay as they are.
 */
export function rewriter(words: ReadonlyMap<string, string>, ids: ReadonlySet<string>): <T>(value: T) => T {
  // A message cuts a long word short, and puts it on one line.
  const quoted = [...words].map(([word, replacement]) => [asQuoted(word), replacement] as const);
  const longestFirst = new Map([...quoted, ...words].sort(([a], [b]) => b.length - a.length));
  const sentences = new Map<string, string>();

  function rewriteText(text: string): string {
    if (ids.has(text) || !text.includes(' ')) return words.get(text) ?? text;
    if (!sentences.has(text)) sentences.set(text, replaceWords(text, longestFirst));
    return sentences.get(text) ?? text;
  }

  /** Any parameter may name someone, whatever it is called. A message's own text names nobody, and is its key. */
  function rewriteWording(param: unknown): unknown {
    if (typeof param === 'string') return ids.has(param) ? rewriteText(param) : replaceWords(param, longestFirst);
    const { text, params, items, joint } = Object(param);
    if (Array.isArray(items)) return { items: items.map(rewriteWording), joint };
    if (typeof text !== 'string') return rewrite(param);
    const entries = Object.entries(params ?? {}).map(([name, one]) => [name, rewriteWording(one)]);
    return params ? { text, params: Object.fromEntries(entries) } : { text };
  }

  function rewrite(value: unknown): unknown {
    if (typeof value === 'string') return rewriteText(value);
    if (Array.isArray(value)) return value.map(rewrite);
    if (typeof value !== 'object' || value === null) return value;
    const entries = Object.entries(value);
    // Someone with the id "max" must not take the maximum from every quota.
    const isByPerson = entries.every(([key]) => ids.has(key));
    return Object.fromEntries(
      entries.map(([key, part]) => [
        isByPerson || !FIELD_NAME.test(key) ? rewriteText(key) : key,
        (typeof part === 'string' ? NOT_PEOPLE.has(key) : !isByPerson && NO_PEOPLE_WITHIN.has(key))
          ? part
          : key === 'wording'
            ? rewriteWording(part)
            : rewrite(part),
      ]),
    );
  }

  return <T>(value: T) => rewrite(value) as T;
}
