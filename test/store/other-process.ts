// The backend in a process of its own, for a test to kill, to starve of disk or to set against another.
// Its solver work is passed to the test, which keeps one solver for all such processes and so saves starting hundreds.
import { flushCompileCache } from 'node:module';
import { openBackend } from '../../src-main/features/backend.ts';
import type { Backend } from '../../src-main/features/backend.ts';
import type { Spawn } from '../../src-main/workers/process.ts';
import { Workers } from '../../src-main/workers/workers.ts';

export type ToOther =
  | { id: number; open: string; user?: number }
  | { id: number; name: string; request: unknown }
  | { id: number; solved: unknown };
export type FromOther = { id: number; outcome: unknown } | { id: number; task: object };

const send = (message: FromOther) => void process.send!(message);
const solvers: ((message: unknown) => void)[] = [];

const spawn: Spawn = () => {
  const id = solvers.push(() => {}) - 1;
  return {
    send: (task) => send({ id, task }),
    onMessage: (listener) => (solvers[id] = listener),
    onExit() {},
    kill() {},
  };
};

// Node would do this only at an orderly exit.
flushCompileCache();

let backend: Backend;

process.on('message', async (message: ToOther) => {
  const { id } = message;
  if ('solved' in message) return solvers[id](message.solved);
  if ('name' in message) return send({ id, outcome: await backend.call(message.name, message.request) });
  if (message.user !== undefined) {
    // SQLite's binary is loaded on first use, from a folder that the other user may not be able to read.
    new (await import('better-sqlite3')).default(':memory:').close();
    process.setuid!(message.user);
  }
  backend = openBackend(message.open, new Workers(spawn, 1));
  send({ id, outcome: await backend.call('library.status', {}) });
});
process.on('disconnect', () => process.exit());
