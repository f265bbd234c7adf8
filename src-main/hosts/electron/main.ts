import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { app, dialog, Menu } from 'electron';
import type { BrowserWindow } from 'electron';
import { error, problemsOf, Refusal } from '../../../src-shared/problems/problem.ts';
import { openBackend } from '../../features/backend.ts';
import { Workers } from '../../workers/workers.ts';
import { BUILT } from '../built-files.ts';
import { dataFolder } from '../data-folder.ts';
import { REFUSED_TO_START } from '../desktop-status.ts';
import { declareScheme, serveScreens } from './app-protocol.ts';
import { confineApp, confineSession } from './confinement.ts';
import { createMenu } from './menu.ts';
import { answerMessages } from './messages.ts';
import { smokeTest } from './smoke-test.ts';
import { utilityProcesses } from './utility-processes.ts';
import { createWindow, showScreens } from './window.ts';

/** The `appId` of electron-builder.yml, by which Windows ties the window to its shortcut. */
const APP_ID = 'app.understudy.Understudy';

/** Electron wants these folders to exist. The window's caches get one of their own, to leave the library in view. */
function settleIn(folder: string): void {
  const caches = join(folder, 'window');
  try {
    mkdirSync(caches, { recursive: true, mode: 0o700 });
  } catch {
    const message = `The data folder ${folder} cannot be written to. Check that you may write there and that the disk has room.`;
    throw new Refusal(error('library-unusable', message));
  }
  app.setPath('userData', folder);
  app.setPath('sessionData', caches);
}

async function openWindow(folder: string): Promise<BrowserWindow> {
  confineSession();
  serveScreens(BUILT.screens);
  const backend = openBackend(folder, new Workers(utilityProcesses(BUILT.worker)));
  app.on('quit', () => backend.close());
  const window = createWindow();
  answerMessages(window, backend);
  Menu.setApplicationMenu(createMenu(window, folder));
  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  // With one window and nothing to do without it, the app ends with it on macOS too.
  app.on('window-all-closed', () => app.quit());
  await showScreens(window);
  return window;
}

/** Gives no window where this library is open already: that window comes to the front instead. */
async function start(folder: string): Promise<BrowserWindow | undefined> {
  // Everything above the first `await` has to be done before the app is ready.
  settleIn(folder);
  // The lock goes with the data folder, so there is one instance for each library.
  if (!app.requestSingleInstanceLock()) return void app.quit();
  confineApp();
  declareScheme();
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  await app.whenReady();
  return openWindow(folder);
}

async function giveUp(thrown: unknown): Promise<void> {
  const reasons = problemsOf(thrown).map(({ message }) => message);
  // Until then, Linux would show no box.
  await app.whenReady();
  dialog.showErrorBox('Understudy cannot start', reasons.join('\n\n'));
  app.exit(REFUSED_TO_START);
}

// Not strict, as Chromium's own switches come the same way.
const { 'data-dir': chosen, 'smoke-test': isSmokeTest } = parseArgs({
  options: { 'data-dir': { type: 'string' }, 'smoke-test': { type: 'boolean' } },
  args: process.argv,
  strict: false,
}).values;

// Not awaited: Electron becomes ready only after this module has finished loading.
if (isSmokeTest) smokeTest(start);
else start(dataFolder(typeof chosen === 'string' ? chosen : undefined)).catch(giveUp);
