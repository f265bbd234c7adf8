import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { holdsLibrary } from '../features/library/index.ts';

const NAME = 'Understudy';

/**
 * Offices copy the roaming profile to a server, where no erasure reaches. Earlier versions put the library there, and it
 * stays in use unless there is a local one: that must not vanish when a profile arrives from another computer.
 */
function onWindows(): string {
  const local = join(process.env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), NAME);
  const roaming = join(process.env.APPDATA || join(homedir(), 'AppData', 'Roaming'), NAME);
  return holdsLibrary(roaming) && !holdsLibrary(local) ? roaming : local;
}

/** Where the library lies, for the window and the browser alike. */
export function dataFolder(chosen: string | undefined): string {
  if (chosen) return resolve(chosen);
  if (process.platform === 'win32') return onWindows();
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', NAME);
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), NAME);
}
