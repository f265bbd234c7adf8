import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export interface Check {
  name: string;
  passed: boolean;
  output: string;
}

async function runScript(name: string): Promise<Check> {
  const npm = process.env.npm_execpath;
  if (!npm) return { name, passed: false, output: 'Run this through npm, as “npm test -- --strict”.\n' };
  const child = spawn(process.execPath, [npm, 'run', '--silent', name], {
    cwd: join(import.meta.dirname, '..'),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  return { name, passed: status === 0, output };
}

export function runStaticChecks(): Promise<Check[]> {
  return Promise.all(['lint', 'typecheck'].map(runScript));
}
