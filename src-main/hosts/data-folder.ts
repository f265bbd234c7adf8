import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

function applicationData(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** Where the library lies. The default is Electron's own for this app, so both hosts open the same library. */
export function dataFolder(chosen: string | undefined): string {
  return chosen ? resolve(chosen) : join(applicationData(), 'Understudy');
}
