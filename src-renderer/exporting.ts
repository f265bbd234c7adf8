import { t } from '../src-shared/language/translator.ts';
import type { Problem } from '../src-shared/problems/problem.ts';
import type { Request } from '../src-shared/routes/index.ts';
import type { EncodedFile } from '../src-shared/views.ts';
import { call, saveFile, savePdf } from './backend.ts';
import { notices } from './notices.svelte.ts';

export type ExportKind = Request<'exports.assembly'>['kind'];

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

export async function exportAssembly(assemblyId: string, kind: ExportKind): Promise<void> {
  await save(await call('exports.assembly', { assemblyId, kind }));
}

export async function exportTemplate(): Promise<void> {
  await save(await call('exports.template', {}));
}
