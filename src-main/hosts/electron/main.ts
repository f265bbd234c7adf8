import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { app, dialog } from 'electron';
import type { BrowserWindow } from 'electron';
import { languageFor } from '../../../src-shared/language/languages.ts';
import type { Language } from '../../../src-shared/language/languages.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { t } from '../../../src-shared/language/translator.ts';
import { error, messageOf, problemsOf, Refusal } from '../../../src-shared/problems/problem.ts';
import { openBackend } from '../../features/backend.ts';
import { inLanguage } from '../../features/core/index.ts';
import { chosenLanguage } from '../../features/library/index.ts';
import { Workers } from '../../workers/workers.ts';
import { BUILT } from '../built-files.ts';
import { dataFolder } from '../data-folder.ts';
import { REFUSED_TO_START } from '../desktop-status.ts';
import { declareScheme, serveScreens } from './app-protocol.ts';
import { confineApp, confineSession } from './confinement.ts';
import { showMenu } from './menu.ts';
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
    const message = msg(
      'The data folder {folder} cannot be written to. Check that you may write there and that the disk has room.',
      { folder },
    );
    throw new Refusal(error('library-unusable', message));
  }
  app.setPath('userData', folder);
  app.setPath('sessionData', caches);
}

/** Once the app is ready. When the screens are up, they say which language they speak, and that holds. */
function firstLanguage(folder: string): Language {
  return chosenLanguage(folder) ?? languageFor(app.getPreferredSystemLanguages());
}

async function openWindow(folder: string): Promise<BrowserWindow> {
  confineSession();
  serveScreens(BUILT.screens);
  const backend = openBackend(folder, new Workers(utilityProcesses(BUILT.worker)));
  app.on('quit', () => backend.close());
  const window = createWindow();
  answerMessages(window, backend, folder);
  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  // With one window and nothing to do without it, the app ends with it on macOS too.
  app.on('window-all-closed', () => app.quit());
  await showMenu(window, folder, firstLanguage(folder));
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

async function giveUp(folder: string, thrown: unknown): Promise<void> {
  // Until then, Linux would show no box.
  await app.whenReady();
  const showReasons = (): void =>
    dialog.showErrorBox(t('Understudy cannot start'), problemsOf(thrown).map(messageOf).join('\n\n'));
  // A catalogue that cannot be loaded may be the very reason.
  await inLanguage(firstLanguage(folder), showReasons).catch(showReasons);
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
else {
  const folder = dataFolder(typeof chosen === 'string' ? chosen : undefined);
  start(folder).catch((thrown: unknown) => giveUp(folder, thrown));
}
