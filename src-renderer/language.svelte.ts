import { getContext, onDestroy, setContext, tick } from 'svelte';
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
  /** No screen is drawn before this, so that none appears in the wrong language. */
  isKnown = $state(false);
  /** True while the screens are torn down only to be drawn in another language. */
  isRedrawing = false;
  #papers: Translator | null = $state.raw(null);

  get papers(): Translator {
    return this.#papers ?? this.screens;
  }

  async speak(chosen: Language | null): Promise<void> {
    const screens = await translatorFor(chosen ?? languageFor(navigator.languages));
    this.isRedrawing = true;
    [this.screens, this.chosen, this.#papers, this.isKnown] = [screens, chosen, null, true];
    document.documentElement.lang = screens.language === 'en' ? screens.locale : screens.language;
    await tick().finally(() => (this.isRedrawing = false));
  }

  async writePapersIn(language: Language): Promise<void> {
    this.#papers = await translatorFor(language);
  }
}

export const languages = new Languages();

/** For when the component that calls this is left for good, and not just drawn again in another language. */
export function onLeave(leave: () => unknown): void {
  onDestroy(() => {
    if (!languages.isRedrawing) void leave();
  });
}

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
