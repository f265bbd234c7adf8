// `npm run smoke`: the smoke test of the app that `npm run dist` packed, or of the program that is named after `--`.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SMOKE_TEST_PASSED } from '../src-main/hosts/smoke-steps.ts';
import { launchSmokeTest } from './launch-smoke-test.ts';

/** Where electron-builder leaves the app that it has put in this system's installer. */
function packedProgram(): string {
  const release = join(import.meta.dirname, '../release');
  const chip = process.arch === 'x64' ? '' : `-${process.arch}`;
  if (process.platform === 'win32') return join(release, 'win-unpacked/Understudy.exe');
  if (process.platform === 'darwin') return join(release, `mac${chip}/Understudy.app/Contents/MacOS/Understudy`);
  return join(release, `linux${chip}-unpacked/understudy`);
}

const program = resolve(process.argv[2] ?? packedProgram());
if (existsSync(program)) {
  launchSmokeTest(program, []);
  console.log(SMOKE_TEST_PASSED);
} else {
  console.error(`There is no ${program}. Make it with “npm run dist”, or name the program after “--”.`);
  process.exitCode = 1;
}
