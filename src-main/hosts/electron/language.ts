// The language of the menus and dialogs. They answer no request, so `t` would word them in English.
import type { Language } from '../../../src-shared/language/languages.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { ENGLISH, translatorFor } from '../../../src-shared/language/translator.ts';

let spoken = ENGLISH;

export async function speak(language: Language): Promise<void> {
  spoken = await translatorFor(language);
}

export function worded(message: Message): string {
  return spoken.say(message);
}
