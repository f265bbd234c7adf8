import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { FileFilter } from 'electron';

const KINDS = new Map([
  ['xlsx', 'Excel workbook'],
  ['pdf', 'PDF document'],
  ['png', 'PNG picture'],
  ['svg', 'SVG picture'],
  ['understudy', 'Understudy file'],
]);

/** Without its dot. Empty where the name only has a full stop in it, as “St. Ives” and “Round 2.1” have. */
function extensionOf(name: string): string {
  return /^\.([a-z][\w-]*)$/i.exec(extname(name))?.[1].toLowerCase() ?? '';
}

/** Names come from the organiser's own titles. Windows refuses these signs, and a slash would name a folder. */
export function plainName(name: string): string {
  return name.replace(/[\p{Cc}<>:"/\\|?*]/gu, '-').replace(/^[. ]+|[. ]+$/g, '') || 'Untitled';
}

export function filtersFor(name: string): FileFilter[] {
  const extension = extensionOf(name);
  if (!extension) return [];
  return [{ name: KINDS.get(extension) ?? `${extension.toUpperCase()} file`, extensions: [extension] }];
}

/** Linux's dialogs leave a typed name as it is. The dialog has asked about replacing that name only, and no other. */
export function withExtension(chosen: string, suggested: string): string {
  const extension = extensionOf(suggested);
  const completed = `${chosen}.${extension}`;
  return extension && !extensionOf(chosen) && !existsSync(completed) ? completed : chosen;
}
