// Writes a library and saved files of the latest formats, with synthetic people, to test/fixtures/libraries. It replaces none.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { openBackend } from '../../src-main/features/backend.ts';
import { FILE_FORMAT } from '../../src-main/features/library/saved/contents.ts';
import { LATEST_FORMAT } from '../../src-main/store/migrations.ts';
import { childProcesses } from '../../src-main/workers/process.ts';
import { Workers } from '../../src-main/workers/workers.ts';
import type { Request, Responses, RouteName } from '../../src-shared/routes/index.ts';
import { QUOTAS, ROSTER } from '../features/small-assembly.ts';

const folder = mkdtempSync(join(tmpdir(), 'understudy-'));
const spawn = childProcesses(join(import.meta.dirname, '../../src-main/workers/entry.ts'));
const backend = openBackend(folder, new Workers(spawn, 1));

async function call<Name extends RouteName>(name: Name, request: Request<Name>) {
  const outcome = await backend.call(name, request);
  if (!outcome.ok) throw new Error(JSON.stringify(outcome.problems));
  return outcome.value as Responses[Name];
}

const files = Object.entries({ 'village.csv': ROSTER, 'quotas.csv': QUOTAS }).map(([name, text]) => {
  return { name, base64: Buffer.from(text).toString('base64'), purpose: 'any' as const };
});
const { draftId } = await call('imports.open', { files });
const { id: assemblyId } = await call('imports.commit', { draftId, name: 'Village (synthetic)' });
await call('people.setHousehold', { assemblyId, columns: ['address'] });
await call('dropout.override', { assemblyId, personId: 'P3', probability: 0.5 });
await call('alternates.start', { assemblyId, settings: { budget: 4, seed: 5, scenarios: 300, testScenarios: 500 } });
while ((await call('alternates.status', { assemblyId })).state === 'running') await setTimeout(20);
await call('attendance.mark', { assemblyId, personId: 'P1', mark: 'dropped' });
await call('history.addAssembly', { assemblyId });
await call('erasure.erase', { assemblyId, personId: 'A1' });
const saved = { assembly: await call('saved.assembly', { assemblyId }), history: await call('saved.history', {}) };
backend.close();

function keep(name: string, bytes: Buffer) {
  const path = join(import.meta.dirname, '../fixtures/libraries', name);
  if (!existsSync(path)) writeFileSync(path, bytes);
}

keep(`format-${LATEST_FORMAT}.sqlite`, readFileSync(join(folder, 'library.sqlite')));
for (const [kind, { base64 }] of Object.entries(saved))
  keep(`${kind}-${FILE_FORMAT}.understudy`, Buffer.from(base64, 'base64'));
rmSync(folder, { recursive: true });
