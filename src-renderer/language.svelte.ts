import { getContext, setContext } from 'svelte';
import { languageFor } from '../src-shared/language/languages.ts';
import type { Language } from '../src-shared/language/languages.ts';
import { ENGLISH, findLanguageBy, translatorFor } from '../src-shared/language/translator.ts';
import type { Translator } from '../src-shared/language/translator.ts';

const OF_PAPER = Symbol('language of a paper');

/** The language of the screens, and that of what is printed or exported. */
class Languages {
  screens: Translator = $state.raw(ENGLISH);
  /** Null while it follows the system's. */
  chosen: Language | null = $state(null);
  #papers: Translator | null = $state.raw(null);

  get papers(): Translator {
    return this.#papers ?? this.screens;
  }

  async speak(chosen: Language | null): Promise<void> {
    this.screens = await translatorFor(chosen ?? languageFor(navigator.languages));
    this.chosen = chosen;
    this.#papers = null;
    document.documentElement.lang = this.screens.language;
  }

  async writePapersIn(language: Language): Promise<void> {
    this.#papers = await translatorFor(language);
  }
}

export const languages = new Languages();

/** Everything inside the component that calls this is worded in the papers' language. */
export function beginPaper(): void {
  setContext(OF_PAPER, true);
}

findLanguageBy(() => {
  try {
    return getContext(OF_PAPER) ? languages.papers : languages.screens;
  } catch {
    // No component is being drawn, as in the answer to a click.
    return languages.screens;
  }
});
