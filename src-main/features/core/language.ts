import { AsyncLocalStorage } from 'node:async_hooks';
import type { Language } from '../../../src-shared/language/languages.ts';
import { ENGLISH, findLanguageBy, translatorFor } from '../../../src-shared/language/translator.ts';
import type { Translator } from '../../../src-shared/language/translator.ts';

const asked = new AsyncLocalStorage<Translator>();
findLanguageBy(() => asked.getStore() ?? ENGLISH);

/** Requests in several languages can be under way at once, and each keeps its own. */
export async function inLanguage<Result>(language: Language, work: () => Result): Promise<Awaited<Result>> {
  return await asked.run(await translatorFor(language), work);
}
