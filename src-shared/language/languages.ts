/** From each English message to its translation. The build makes it from a file in `locales`. */
export type Catalogue = Record<string, string>;

interface LanguageFacts {
  /** In the language itself. */
  name: string;
  /** For dates, numbers, lists and plurals. */
  locale: string;
  catalogue?: () => Promise<{ default: Catalogue }>;
}

export const OFFERED = {
  en: { name: 'English', locale: 'en-GB' },
  de: { name: 'Deutsch', locale: 'de', catalogue: () => import('../locales/de.po') },
  fr: { name: 'Français', locale: 'fr', catalogue: () => import('../locales/fr.po') },
  es: { name: 'Español', locale: 'es', catalogue: () => import('../locales/es.po') },
} satisfies Record<string, LanguageFacts>;

/** English in other letters, with Greek dates and lists, so that any plain letter shows untranslated text. */
export const PSEUDO = 'en-XA';

export type Language = keyof typeof OFFERED | typeof PSEUDO;

export const LANGUAGES: Record<Language, LanguageFacts> = {
  ...OFFERED,
  [PSEUDO]: { name: 'Ｐｓｅｕｄｏ', locale: 'el' },
};

export function isLanguage(tag: unknown): tag is Language {
  return typeof tag === 'string' && Object.hasOwn(LANGUAGES, tag);
}

/** The language of a tag such as de-AT, if Understudy speaks it. */
export function languageOf(tag: string): Language | undefined {
  return [tag, tag.split(/[-_]/)[0].toLowerCase()].find(isLanguage);
}

/** The first of a system's languages that Understudy speaks. */
export function languageFor(preferred: readonly string[]): Language {
  return preferred.map(languageOf).find(Boolean) ?? 'en';
}
