import { t } from '../src-shared/language/translator.ts';
import type { Problem } from '../src-shared/problems/problem.ts';
import type { Request, Responses, RouteName } from '../src-shared/routes/index.ts';
import type { EncodedFile } from '../src-shared/views.ts';
import { call, saveFile, savePdf } from './backend.ts';
import { languages } from './language.svelte.ts';
import { notices } from './notices.svelte.ts';

export type ExportKind = Request<'exports.assembly'>['kind'];
type FileRoute = { [Name in RouteName]: Responses[Name] extends EncodedFile ? Name : never }[RouteName];

function confirmSaved(name: string | null, warnings?: Problem[]): void {
  if (name === null) return;
  if (warnings) notices.warn(t('Saved “{name}”', { name }), warnings);
  else notices.confirm(t('Saved “{name}”.', { name }));
}

export async function save(file: EncodedFile): Promise<void> {
  confirmSaved(await saveFile(file), file.problems);
}

export async function exportPdf(name: string): Promise<void> {
  confirmSaved(await savePdf(name));
}

/** Has the file made in the language of papers, and saves it. */
export async function exportFile<Name extends FileRoute>(name: Name, request: Request<Name>): Promise<void> {
  await save(await call(name, request, languages.papers.language));
}

export function exportAssembly(assemblyId: string, kind: ExportKind): Promise<void> {
  return exportFile('exports.assembly', { assemblyId, kind });
}
