import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { canShowWindow, launchSmokeTest, SMOKE_MILLISECONDS } from '../../scripts/launch-smoke-test.ts';
import { electronBinary } from '../../src-main/hosts/cli/desktop.ts';

const binary = electronBinary();

function obstacle() {
  if (!binary) return 'its binary is not installed. “npx install-electron” downloads it';
  return canShowWindow() ? undefined : 'there is neither a display nor xvfb-run';
}

/** Ubuntu from 24.04 lets only installed programs make a sandbox, which the Electron in node_modules is not. */
function sandboxSwitches() {
  if (process.platform !== 'linux' || spawnSync('unshare', ['-Ur', 'true']).status === 0) return [];
  console.warn('This system allows Electron no sandbox, so the smoke test runs without one.');
  return ['--no-sandbox'];
}

const reason = obstacle();
if (reason) console.warn(`Skipping the smoke test, the only test that launches Electron: ${reason}.`);

it.skipIf(reason)('passes the smoke test in Electron', { timeout: SMOKE_MILLISECONDS + 10_000 }, () => {
  const words = [join(import.meta.dirname, '../..'), ...sandboxSwitches()];
  expect(() => launchSmokeTest(binary!, words)).not.toThrow();
});
