import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { scratchFolder } from '../store/scratch.ts';

const BIN = join(import.meta.dirname, '../../bin/understudy.js');

/** Starts the built command. */
export function launch(words: string[], { cwd, env, node = process.execPath }: LaunchOptions = {}) {
  const child = spawn(node, [BIN, ...words], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  return {
    child,
    firstLine: once(createInterface(child.stdout), 'line').then(([line]) => line as string),
    ended: once(child, 'close').then(([status]) => ({ status, ...output })),
  };
}

interface LaunchOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  node?: string;
}

/** A folder with these files, and ways to run the command in it. */
export function inFolderWith(files: Record<string, string> = {}) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const text = (...words: string[]) => launch(words, { cwd }).ended;
  return {
    cwd,
    text,
    /** Parsing fails unless standard output is exactly one JSON value. */
    async json(...words: string[]) {
      const { status, stdout } = await text(...words, '--json');
      const answer = JSON.parse(stdout);
      return { status, ...answer, codes: answer.problems.map(({ code }: { code: string }) => code) };
    },
  };
}
