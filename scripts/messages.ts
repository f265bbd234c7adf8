// `npm run messages`: brings each catalogue into line with the source, and says how much is left to translate.
import { existsSync, readFileSync } from 'node:fs';
import { OFFERED } from '../src-shared/language/languages.ts';
import { cataloguePath, messagesInSource, parseCatalogue, updateCatalogue } from './catalogues.ts';

const messages = messagesInSource();
for (const language of Object.keys(OFFERED).filter((one) => one !== 'en')) {
  const path = cataloguePath(language);
  updateCatalogue(language, messages, existsSync(path) ? readFileSync(path, 'utf8') : '');
  const left = Object.values(parseCatalogue(readFileSync(path))).filter((text) => text === '').length;
  console.log(`${language}: ${left} of ${messages.size} messages are still to be translated.`);
}
