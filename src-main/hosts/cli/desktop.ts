import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { BUILT } from '../built-files.ts';
import { REFUSED_TO_START } from '../desktop-status.ts';

/** An end this soon means that Electron could not start at all, as when a system library or its sandbox is missing. */
const START_MILLISECONDS = 10_000;

export function hasDisplay(): boolean {
  if (process.platform === 'win32' || process.platform === 'darwin') return true;
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Looks where Electron's installer puts it. Importing the package to ask would start a download. */
export function electronBinary(): string | undefined {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('electron/package.json'));
    const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
    return existsSync(binary) ? binary : undefined;
  } catch {
    return undefined;
  }
}

/** Runs the desktop app until it is closed. Gives its exit status, or the reason why it cannot be opened here. */
export async function runDesktop(folder: string): Promise<{ status: number } | { obstacle: string }> {
  if (!hasDisplay()) return { obstacle: 'there is no display' };
  const binary = electronBinary();
  if (!binary) return { obstacle: 'Electron’s binary is not installed' };
  const started = performance.now();
  // Some editors' terminals set this variable, under which Electron would run as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const app = spawn(binary, [BUILT.package, `--data-dir=${folder}`], { env, stdio: ['ignore', 'ignore', 'inherit'] });
  process.once('exit', () => app.kill());
  const [status] = await once(app, 'exit').catch(() => [1]);
  const failedToStart = status !== 0 && status !== REFUSED_TO_START && performance.now() - started < START_MILLISECONDS;
  return failedToStart ? { obstacle: 'Electron could not start' } : { status: status ?? 1 };
}
