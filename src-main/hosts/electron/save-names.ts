import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { FileFilter } from 'electron';
import { msg } from '../../../src-shared/language/message.ts';
import { worded } from './language.ts';

const KINDS = new Map([
  ['xlsx', msg('Excel workbook')],
  ['pdf', msg('PDF document')],
  ['png', msg('PNG picture')],
  ['svg', msg('SVG picture')],
  ['understudy', msg('Understudy file')],
]);

/** Without its dot. Empty where the name only has a full stop in it, as “St. Ives” and “Round 2.1” have. */
function extensionOf(name: string): string {
  return /^\.([a-z][\w-]*)$/i.exec(extname(name))?.[1].toLowerCase() ?? '';
}

/** Names come from the organiser's own titles. Windows refuses these signs, and a slash would name a folder. */
export function plainName(name: string): string {
  return (
    name.replace(/[\p{Cc}<>:"/\\|?*]/gu, '-').replace(/^[. ]+|[. ]+$/g, '') ||
    worded(msg(/* A file’s name */ 'Untitled'))
  );
}

export function filtersFor(name: string): FileFilter[] {
  const extension = extensionOf(name);
  if (!extension) return [];
  const kind = KINDS.get(extension) ?? msg('{extension} file', { extension: extension.toUpperCase() });
  return [{ name: worded(kind), extensions: [extension] }];
}

/** Linux's dialogs leave a typed name as it is. The dialog has asked about replacing that name only, and no other. */
export function withExtension(chosen: string, suggested: string): string {
  const extension = extensionOf(suggested);
  const completed = `${chosen}.${extension}`;
  return extension && !extensionOf(chosen) && !existsSync(completed) ? completed : chosen;
}
