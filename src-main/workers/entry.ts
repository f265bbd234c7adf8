// The entry of a solver process: it runs one task at a time, for as long as its parent lives.
import { constants, setPriority } from 'node:os';
import { problemsOf } from '../../src-shared/problems/problem.ts';
import { loadHighs, TASKS } from './tasks.ts';
import type { FromWorker, ToWorker } from './tasks.ts';

/** What Electron gives a utility process in place of Node's channel. */
interface ParentPort {
  postMessage(message: FromWorker): void;
  on(event: 'message', listener: (event: { data: ToWorker }) => void): void;
}

const { parentPort } = process as { parentPort?: ParentPort };
const parent = process.ppid;

function send(message: FromWorker): void {
  // A busy task never sees its channel close, so an orphan finds out here.
  if (process.ppid !== parent) process.exit(1);
  if (parentPort) parentPort.postMessage(message);
  else process.send?.(message);
}

function giveWay(): void {
  try {
    setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // Where the system forbids it, the work only runs at the usual priority.
  }
}

async function run(message: ToWorker): Promise<void> {
  // If it fails to load, the task that needs it says so.
  if ('needsHighs' in message) return void loadHighs().catch(() => {});
  const { name, input, background } = message;
  if (background) giveWay();
  const task = TASKS[name] as (input: unknown, report: (report: unknown) => void) => unknown;
  try {
    send({ outcome: { ok: true, value: await task(input, (report) => send({ report })) } });
  } catch (thrown) {
    send({ outcome: { ok: false, problems: problemsOf(thrown) } });
  }
}

// Ctrl-C reaches every process of a terminal; what it means is for the parent to decide.
process.on('SIGINT', () => {});
if (parentPort) parentPort.on('message', ({ data }) => void run(data));
else process.on('message', (message: ToWorker) => void run(message));
