// These lie beside the library and not in it, so that they hold even while it cannot be opened.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isLanguage } from '../../../src-shared/language/languages.ts';
import type { Language } from '../../../src-shared/language/languages.ts';
import { PREFERENCES_FILE } from '../../store/folder.ts';
import { saveFile } from '../core/index.ts';

/** Null for the system's. A file that is missing or spoilt is no reason not to start. */
export function chosenLanguage(dataFolder: string): Language | null {
  try {
    const { language } = JSON.parse(readFileSync(join(dataFolder, PREFERENCES_FILE), 'utf8'));
    return isLanguage(language) ? language : null;
  } catch {
    return null;
  }
}

export async function rememberLanguage(dataFolder: string, language: Language | null): Promise<null> {
  await saveFile(join(dataFolder, PREFERENCES_FILE), Buffer.from(`${JSON.stringify({ language })}\n`));
  return null;
}
