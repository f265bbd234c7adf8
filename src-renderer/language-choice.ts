import type { Language } from '../src-shared/language/languages.ts';
import { call, speakInMenus } from './backend.ts';
import { languages } from './language.svelte.ts';
import { notices } from './notices.svelte.ts';

async function speak(chosen: Language | null): Promise<void> {
  await languages.speak(chosen);
  speakInMenus(languages.screens.language);
}

/** Whatever goes wrong here, the screens must appear, since it is they that say what is wrong. */
export async function resumeLanguage(): Promise<void> {
  const { chosen } = await call('language.get', {}).catch(() => ({ chosen: null }));
  await speak(chosen).catch(() => speak('en'));
}

/** Null follows the system. A choice that cannot be stored still holds until the app is closed. */
export async function chooseLanguage(chosen: Language | null): Promise<void> {
  notices.clear();
  await call('language.set', { chosen }).catch((thrown: unknown) => notices.report(thrown));
  await speak(chosen);
}
