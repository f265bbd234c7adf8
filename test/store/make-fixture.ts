// Writes a library and saved files of the latest formats, with synthetic people, to test/fixtures/libraries. It replaces none.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { createJobs } from '../../src-main/jobs/create-jobs.ts';
import { childProcesses } from '../../src-main/jobs/process.ts';
import { openBackend } from '../../src-main/services/backend.ts';
import { LATEST_FORMAT } from '../../src-main/store/migrations.ts';
import { FILE_FORMAT } from '../../src-main/services/saved/contents.ts';
import type { CallName, Request, Responses } from '../../src-shared/contract.ts';
import { QUOTAS, ROSTER } from '../services/small-assembly.ts';

const folder = mkdtempSync(join(tmpdir(), 'understudy-'));
const spawn = childProcesses(join(import.meta.dirname, '../../src-main/jobs/worker.ts'));
const backend = openBackend(folder, createJobs({ spawn, processes: 1 }));

async function call<Name extends CallName>(name: Name, request: Request<Name>) {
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
