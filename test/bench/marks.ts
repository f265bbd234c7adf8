// How long the organiser waits after a tick, on a real library and with a real solver process.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { openBackend } from '../../src-main/features/backend.ts';
import { childProcesses } from '../../src-main/workers/process.ts';
import { Workers } from '../../src-main/workers/workers.ts';
import { INSTANCES } from '../support/instances.ts';
import { table } from './table.ts';

const WAVES = 8;
const LEAVING = 5;

export async function benchmarkMarks() {
  const folder = mkdtempSync(join(tmpdir(), 'understudy-'));
  const backend = openBackend(
    folder,
    new Workers(childProcesses(join(import.meta.dirname, '../../dist/main/worker.js'))),
  );
  const times = new Map<string, number[]>();
  async function call(name: string, request: object, timedAs?: string) {
    const start = performance.now();
    const outcome = await backend.call(name, request);
    if (!outcome.ok) throw new Error(JSON.stringify(outcome.problems));
    if (timedAs) times.set(timedAs, [...(times.get(timedAs) ?? []), performance.now() - start]);
    return outcome.value;
  }

  const files = ['roster.csv', 'quotas.csv'].map((name) => {
    return { name, base64: readFileSync(join(INSTANCES, 'nation-110', name)).toString('base64'), purpose: 'any' };
  });
  const { draftId } = await call('imports.open', { files });
  const key = { assemblyId: (await call('imports.commit', { draftId })).id };
  await call('alternates.start', { ...key, settings: { budget: 50, seed: 1, method: 'greedy', testScenarios: 100 } });
  while ((await call('alternates.status', key)).state === 'running') await setTimeout(20);
  let now = await call('attendance.get', key);
  const members = now.panel.map(({ person }) => person.id);
  for (const personId of members)
    await call('attendance.answer', { ...key, personId, answer: 'confirmed' }, 'An answer');
  for (let wave = 1; wave <= WAVES; wave++) {
    await call('meetings.plan', { ...key, dates: Array(WAVES).fill(null), current: wave });
    for (const personId of members.splice(0, LEAVING)) {
      now = await call('attendance.mark', { ...key, personId, mark: 'dropped' }, 'Someone leaves, with whom to call');
      await call('assemblies.get', key, 'The steps, which the screen asks for next');
    }
    for (const personId of now.call)
      await call('attendance.mark', { ...key, personId, mark: 'seated' }, 'Someone is seated');
  }
  backend.close();
  rmSync(folder, { recursive: true });
  const rows = [...times].map(([what, all]) => {
    const sorted = all.toSorted((a, b) => a - b);
    return [what, all.length, sorted[all.length >> 1].toFixed(0), sorted.at(-1)!.toFixed(0)];
  });
  const print = table(`Marks on nation-110, over ${WAVES} meetings`, 'What', 'Times', 'Median, ms', 'Slowest, ms');
  for (const row of rows) print(...row);
}
