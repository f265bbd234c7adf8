import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { childProcesses } from '../../src-main/workers/process.ts';
import { inFolderWith } from '../hosts/launch.ts';

/** Its first life is ended by the signal before it listens. Any later one sends back what it gets. */
const endedOnceBy = (signal: string) => `
const fs = require('node:fs');
if (fs.existsSync(__filename + '.lived')) process.on('message', (message) => process.send(message));
else {
  fs.writeFileSync(__filename + '.lived', '');
  process.kill(process.pid, '${signal}');
}`;

describe.skipIf(process.platform === 'win32')('a solver process that is still starting', () => {
  it.each([
    ['SIGINT', { task: 1 }],
    ['SIGKILL', 'ended'],
  ])('answers %s with %j', async (signal, expected) => {
    const { cwd } = inFolderWith({ 'worker.cjs': endedOnceBy(signal) });
    const worker = childProcesses(join(cwd, 'worker.cjs'))();
    const outcome = await new Promise((resolve) => {
      worker.onMessage(resolve);
      worker.onExit(() => resolve('ended'));
      worker.send({ task: 1 });
    });
    worker.kill();
    expect(outcome).toEqual(expected);
  });
});
