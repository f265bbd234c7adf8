import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build } from 'vite';
import { afterAll, onTestFinished } from 'vitest';
import { catalogues } from '../../scripts/catalogues.ts';
import { Refusal } from '../../src-shared/problems/problem.ts';
import type { Outcome } from '../../src-shared/problems/problem.ts';
import type { Request, Responses, RouteName } from '../../src-shared/routes/index.ts';
import type { LibraryStatus } from '../../src-shared/routes/library.ts';
import { QUOTAS } from '../features/small-assembly.ts';
import { forkSolver } from '../support/solver.ts';
import type { FromOther, ToOther } from './other-process.ts';

// Bundled, the backend starts several times faster. It lies where it finds SQLite's binary.
const built = mkdtempSync(join(import.meta.dirname, '../../node_modules/.test-'));
afterAll(() => rmSync(built, { recursive: true }));
await build({
  configFile: false,
  logLevel: 'warn',
  plugins: [catalogues()],
  ssr: { noExternal: true, external: ['better-sqlite3', 'highs'] },
  build: { ssr: join(import.meta.dirname, 'other-process.ts'), target: 'node24', outDir: built, emptyOutDir: false },
});

const solver = forkSolver();
/** The solver takes one task at a time, and answers the first of these. */
const queue: { task: object; reply: (solved: unknown) => void }[] = [];
solver.onMessage((solved) => {
  queue[0].reply(solved);
  if (!('outcome' in Object(solved))) return;
  queue.shift();
  if (queue.length > 0) solver.send(queue[0].task);
});
afterAll(() => solver.kill());

/** Synthetic, with P0 to P3 on the panel. Every row carries `edition`, so that a half-stored roster would show. */
function rosterFiles(edition: string, size: number) {
  const rows = Array.from({ length: size }, (_, n) => {
    const groups = [n % 4 < 2 ? 'Female' : 'Male', n % 2 ? 'Old' : 'Young'];
    return [`P${n}`, edition, ...groups, n < 4 ? 'selected' : 'pool', `Note ${n} `.repeat(100)].join();
  });
  const texts = { 'roster.csv': ['id,edition,gender,age,status,notes', ...rows].join('\n'), 'quotas.csv': QUOTAS };
  return Object.entries(texts).map(([name, text]) => ({
    name,
    base64: Buffer.from(text).toString('base64'),
    purpose: 'any' as const,
  }));
}

/** Starts the process, through `wrapper` if that is a command. It touches no library until `open`. */
export function startOther(wrapper: string[] = []) {
  const [command, ...words] = [...wrapper, process.execPath, join(built, 'other-process.js')];
  const child = spawn(command, words, {
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    serialization: 'advanced',
    env: { ...process.env, NODE_COMPILE_CACHE: join(built, 'cache') },
  });
  const ended = once(child, 'exit');
  const kill = async () => void (child.kill('SIGKILL'), await ended);
  onTestFinished(kill);

  // Sending to a process that has just been killed fails, which is no fault.
  const send = (message: ToOther) => void child.send(message, () => {});
  const answers: ((outcome: unknown) => void)[] = [];
  child.on('message', (message: FromOther) => {
    const { id } = message;
    if ('outcome' in message) return answers[id](message.outcome);
    if (queue.push({ task: message.task, reply: (solved) => send({ id, solved }) }) === 1) solver.send(message.task);
  });

  /** Never settles if the process is killed first. */
  async function ask<Value>(message: { open: string; user?: number } | { name: string; request: unknown }) {
    const outcome = (await new Promise((resolve) =>
      send({ ...message, id: answers.push(resolve) - 1 }),
    )) as Outcome<Value>;
    if (!outcome.ok) throw new Refusal(outcome.problems);
    return outcome.value;
  }

  const call = <Name extends RouteName>(name: Name, request: Request<Name>) => ask<Responses[Name]>({ name, request });

  return {
    pid: child.pid!,
    ended,
    kill,
    call,
    open: (folder: string, user?: number) => ask<LibraryStatus>({ open: folder, user }),

    async importRoster(edition: string, size: number, assemblyId?: string) {
      const { draftId } = await call('imports.open', { files: rosterFiles(edition, size), assemblyId });
      return (await call('imports.commit', { draftId })).id;
    },

    async choose(assemblyId: string) {
      const settings = { budget: 3, seed: 1, scenarios: 50, testScenarios: 50, method: 'greedy' } as const;
      let status = await call('alternates.start', { assemblyId, settings });
      while (status.state === 'running')
        status = await setTimeout(2).then(() => call('alternates.status', { assemblyId }));
      if (status.state === 'failed') throw new Refusal(status.problems);
    },
  };
}

export type OtherApp = ReturnType<typeof startOther>;
