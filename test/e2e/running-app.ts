import { spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const BIN = join(import.meta.dirname, '../../bin/understudy.js');
const SEEDED = new URL('./seeded-lots.js', import.meta.url).href;

/** The built app in its browser host, with a library of its own in a temporary folder. */
export class RunningApp {
  readonly dataFolder = mkdtempSync(join(tmpdir(), 'understudy-'));
  /** All that it has printed. */
  output = '';
  #process: ChildProcess | undefined;
  #starts = 0;

  /** The address to open, with its token. */
  async start(): Promise<string> {
    const options = ['--browser', '--no-open', '--port', '0', '--jobs', '1', '--data-dir', this.dataFolder];
    const env = { ...process.env, TEST_START: String(this.#starts++) };
    const child = spawn(process.execPath, ['--import', SEEDED, BIN, ...options], { env });
    this.#process = child;
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (this.output += text));
    for await (const line of createInterface(child.stdout)) {
      if (!line.startsWith('http')) continue;
      // Leaving this loop pauses the stream.
      setImmediate(() => child.stdout.resume());
      return line;
    }
    throw new Error(`The app did not start. Has it been built?\n${this.output}`);
  }

  async stop(): Promise<void> {
    const child = this.#process;
    if (child?.kill()) await once(child, 'exit');
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.dataFolder, { recursive: true, force: true });
  }
}
