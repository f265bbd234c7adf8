import { spawnSync } from 'node:child_process';
import { SMOKE_TEST_PASSED } from '../src-main/hosts/smoke-steps.ts';
import { hasDisplay } from '../src-main/hosts/cli/desktop.ts';

/** Longer than the app allows itself, so that it can say what it was waiting for. */
export const SMOKE_MILLISECONDS = 150_000;

/** Linux can lend a display to a machine that has none. */
export function canShowWindow(): boolean {
  return hasDisplay() || spawnSync('xvfb-run', ['--help']).status === 0;
}

/** Starts the desktop app with `--smoke-test`. Throws, with all that it printed, unless it passes. */
export function launchSmokeTest(program: string, words: string[]): void {
  if (!canShowWindow()) throw new Error('The smoke test needs a display, or xvfb-run to lend one.');
  // Chromium will not start its sandbox as root.
  const switches = ['--smoke-test', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  const [command, ...rest] = [
    ...(hasDisplay() ? [] : ['xvfb-run', '--auto-servernum']),
    program,
    ...words,
    ...switches,
  ];
  const { status, signal, error, stdout, stderr } = spawnSync(command, rest, {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    encoding: 'utf8',
    timeout: SMOKE_MILLISECONDS,
  });
  // An app that quits before it has tried anything has a status of 0 too.
  if (status === 0 && stdout.includes(SMOKE_TEST_PASSED)) return;
  throw new Error(`${program} did not pass (${error?.message ?? signal ?? `status ${status}`}).\n${stdout}\n${stderr}`);
}
