import { error } from '../../../../src-shared/problems/problem.ts';
import { BUILT } from '../../built-files.ts';
import { dataFolder } from '../../data-folder.ts';
import { REFUSED_TO_START } from '../../desktop-status.ts';
import { hasDisplay, runDesktop } from '../desktop.ts';
import type { Interrupts } from '../interrupts.ts';
import { tell } from '../terminal.ts';
import type { Report } from '../terminal.ts';
import { solverProcesses } from '../workers.ts';

export interface AppOptions {
  browser?: boolean;
  port: number;
  open: boolean;
  dataDir?: string;
  jobs?: number;
}

async function openBrowser(address: string): Promise<void> {
  const { default: open } = await import('open');
  const advise = (): void => tell('No browser could be opened. Open the address in one yourself.');
  await open(address).then((opener) => opener.on('error', advise), advise);
}

/** Returns once the app is being served, which goes on until a signal ends it. */
async function serveInBrowser(options: AppOptions, folder: string, interrupts: Interrupts): Promise<Report> {
  const [{ openBackend }, { serve }] = await Promise.all([
    import('../../../features/backend.ts'),
    import('../../browser/server.ts'),
  ]);
  const backend = openBackend(folder, solverProcesses(options.jobs));
  process.once('exit', () => backend.close());
  const address = await serve(backend, BUILT.screens, options.port);
  // Ctrl-C is the ordinary way to close this host, so it is no failure.
  interrupts.handle(() => process.exit(0));
  tell('Understudy is running at this address, for this computer only. Press Ctrl-C to close it.');
  if (options.open && hasDisplay()) await openBrowser(address);
  return { fields: { address }, lines: [address], problems: [] };
}

export async function openApp(options: AppOptions, interrupts: Interrupts): Promise<Report> {
  const folder = dataFolder(options.dataDir);
  if (options.browser) return serveInBrowser(options, folder, interrupts);
  const desktop = await runDesktop(folder);
  if ('obstacle' in desktop) {
    tell(`The desktop window cannot be opened, as ${desktop.obstacle}. The same app is served in the browser instead.`);
    return serveInBrowser(options, folder, interrupts);
  }
  const message =
    desktop.status === REFUSED_TO_START
      ? 'The desktop app could not start, for the reason that it showed.'
      : 'The desktop app ended unexpectedly. Start it again: your work is kept.';
  return { problems: desktop.status === 0 ? [] : [error('unexpected', message)] };
}
