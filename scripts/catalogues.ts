// The messages in the source, and the gettext catalogues that translate them. See docs/languages.md.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { po } from 'gettext-parser';
import type { GetTextTranslation } from 'gettext-parser';
import type { Plugin } from 'vite';
import type { Catalogue } from '../src-shared/language/languages.ts';

const ROOT = join(import.meta.dirname, '..');
/** ESLint sees to it that every message is one plain string. A comment before it is a note for translators. */
const USE = /(?<![\w.])(?:t|msg)\(\s*(?:\/\*\s*(.*?)\s*\*\/\s*)?(?:'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)")/g;

export interface Use {
  files: Set<string>;
  note?: string;
}

function unescaped(literal: string): string {
  return literal.replace(/\\(u[\da-f]{4}|.)/gi, (_, code: string) => (code === "'" ? code : JSON.parse(`"\\${code}"`)));
}

/** By their English, in the order of the files. */
export function messagesInSource(): Map<string, Use> {
  const found = new Map<string, Use>();
  const files = ['src-renderer', 'src-shared', 'src-main'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(ts|svelte)$/.test(name))
      .map((name) => `${folder}/${name.replaceAll(sep, '/')}`)
      .sort(),
  );
  for (const file of files) {
    for (const [, note, single, double] of readFileSync(join(ROOT, file), 'utf8').matchAll(USE)) {
      const text = unescaped(single ?? double);
      const use = found.get(text) ?? { files: new Set() };
      found.set(text, { files: use.files.add(file), note: use.note ?? note });
    }
  }
  return found;
}

export function cataloguePath(language: string): string {
  return join(ROOT, 'src-shared/locales', `${language}.po`);
}

/** An entry that is blank, or marked as needing work, has an empty translation. */
export function parseCatalogue(file: string | Buffer): Catalogue {
  const entries = Object.values(po.parse(file).translations[''] ?? {}).filter(({ msgid }) => msgid !== '');
  return Object.fromEntries(
    entries.map(({ msgid, msgstr, comments }) => [msgid, comments?.flag?.includes('fuzzy') ? '' : msgstr[0]]),
  );
}

/** Has every message of the source, and no other. Translators' own comments and marks are kept. */
export function updateCatalogue(language: string, messages: Map<string, Use>, before: string): void {
  const { headers, translations } = po.parse(before);
  const entries = [...messages].map(([msgid, { files, note }]): [string, GetTextTranslation] => {
    const old = translations['']?.[msgid];
    const comments = { ...old?.comments, reference: [...files].join('\n'), extracted: note };
    return [msgid, { msgid, msgstr: old?.msgstr ?? [''], comments }];
  });
  const catalogue = {
    charset: 'utf-8',
    headers: {
      'Project-Id-Version': 'Understudy',
      ...headers,
      Language: language,
      'Content-Type': 'text/plain; charset=utf-8',
    },
    translations: { '': Object.fromEntries(entries) },
  };
  writeFileSync(cataloguePath(language), `${po.compile(catalogue, { foldLength: 0 }).toString().trimEnd()}\n`);
}

export function catalogueModule(source: string | Buffer): string {
  const translated = Object.entries(parseCatalogue(source)).filter(([, text]) => text !== '');
  return `export default JSON.parse(${JSON.stringify(JSON.stringify(Object.fromEntries(translated)))});`;
}

/** Lets the source import a catalogue. */
export function catalogues(): Plugin {
  return {
    name: 'catalogues',
    transform(source, id) {
      return id.endsWith('.po') ? { code: catalogueModule(source), map: null, moduleType: 'js' } : null;
    },
  };
}
