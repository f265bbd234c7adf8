import type { Request } from '../src-shared/contract.ts';
import type { EncodedFile } from '../src-shared/views.ts';
import { call, saveFile } from './backend.ts';
import { notices } from './notices.svelte.ts';

export type ExportKind = Request<'exports.assembly'>['kind'];

async function save(file: EncodedFile): Promise<void> {
  const name = await saveFile(file);
  if (name !== null) notices.confirm(`Saved “${name}”.`);
}

export async function exportAssembly(assemblyId: string, kind: ExportKind): Promise<void> {
  await save(await call('exports.assembly', { assemblyId, kind }));
}

export async function exportTemplate(): Promise<void> {
  await save(await call('exports.template', {}));
}
