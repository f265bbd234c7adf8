// `npm start`: the same as the launcher, after fetching Electron's binary if a desktop window is wanted and possible.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { electronBinary, hasDisplay } from '../src-main/hosts/cli/desktop.ts';

const DOWNLOAD_MILLISECONDS = 5 * 60_000;

if (!process.argv.includes('--browser') && hasDisplay() && !electronBinary()) {
  console.error('Downloading Electron, for the desktop window. This is needed only once.');
  const installer = fileURLToPath(import.meta.resolve('electron/install.js'));
  const { status } = spawnSync(process.execPath, [installer], { stdio: 'ignore', timeout: DOWNLOAD_MILLISECONDS });
  if (status !== 0) console.error('Electron could not be downloaded. “npx install-electron” tries again and says why.');
}

await import('../bin/understudy.js');
