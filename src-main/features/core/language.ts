import { AsyncLocalStorage } from 'node:async_hooks';
import { languageOf, OFFERED } from '../../../src-shared/language/languages.ts';
import type { Language } from '../../../src-shared/language/languages.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quoteAll } from '../../../src-shared/language/phrases.ts';
import { ENGLISH, findLanguageBy, inUse, say, translatorFor } from '../../../src-shared/language/translator.ts';
import type { Translator } from '../../../src-shared/language/translator.ts';
import { error, Refusal, wordingOf } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';

const asked = new AsyncLocalStorage<Translator>();
findLanguageBy(() => asked.getStore() ?? ENGLISH);

/** Requests in several languages can be under way at once, and each keeps its own. */
export async function inLanguage<Result>(language: Language, work: () => Result): Promise<Awaited<Result>> {
  return await asked.run(await translatorFor(language), work);
}

/** For work that outlasts its request, and whose result is stored for readers of any language. */
export function inEnglish<Result>(work: () => Result): Result {
  return asked.run(ENGLISH, work);
}

export function languageAskedFor(request: unknown): Language {
  const tag: unknown = Object(request).language ?? 'en';
  const language = typeof tag === 'string' && languageOf(tag);
  if (language) return language;
  const known = quoteAll(Object.keys(OFFERED), 'or');
  throw new Refusal(
    error('wrong-call', msg('Understudy does not know the language that was asked for. Give {known}.', { known })),
  );
}

function isProblem(value: object): value is Problem {
  return 'severity' in value && 'code' in value && 'message' in value;
}

/** Copies only what leads to a problem: the rest may be large, and any of it may be remembered for other requests. */
function worded(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    // Most of a large answer is rows of cells or figures.
    if (typeof value[0] === 'string' || typeof value[0] === 'number') return value;
    let copy: unknown[] | undefined;
    for (let at = 0; at < value.length; at++) {
      const item = worded(value[at]);
      if (item !== value[at]) (copy ??= [...value])[at] = item;
    }
    return copy ?? value;
  }
  if (isProblem(value)) {
    const wording = wordingOf(value);
    return { ...value, message: say(wording), wording };
  }
  const fields = value as Record<string, unknown>;
  let copy: Record<string, unknown> | undefined;
  for (const key in fields) {
    const field = typeof fields[key] === 'object' && worded(fields[key]);
    if (field && field !== fields[key]) (copy ??= { ...fields })[key] = field;
  }
  return copy ?? value;
}

/** An answer with the message of every problem in it in the request's language. */
export function withProblemsWorded<Answer>(answer: Answer): Answer {
  return inUse() === ENGLISH ? answer : (worded(answer) as Answer);
}
