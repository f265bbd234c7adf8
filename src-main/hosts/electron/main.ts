import { mkdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { app, dialog, Menu } from 'electron';
import { problemsOf } from '../../../src-shared/problems/problem.ts';
import { createJobs } from '../../jobs/create-jobs.ts';
import { openBackend } from '../../services/backend.ts';
import { BUILT } from '../built-files.ts';
import { dataFolder } from '../data-folder.ts';
import { declareScheme, HOME, serveScreens } from './app-protocol.ts';
import { createMenu } from './menu.ts';
import { answerMessages } from './messages.ts';
import { utilityProcesses } from './utility-processes.ts';
import { createWindow } from './window.ts';

async function openWindow(folder: string): Promise<void> {
  const backend = openBackend(folder, createJobs({ spawn: utilityProcesses(BUILT.worker) }));
  app.on('will-quit', () => backend.close());
  serveScreens(BUILT.screens);
  const window = createWindow(BUILT.preload);
  answerMessages(window, backend);
  Menu.setApplicationMenu(createMenu(window, folder));
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  // With one window and nothing to do without it, the app ends with it on macOS too.
  app.on('window-all-closed', () => app.quit());
  await window.loadURL(HOME);
  window.show();
}

async function start(): Promise<void> {
  // Not strict, as Chromium's own switches come the same way.
  const { 'data-dir': chosen } = parseArgs({
    options: { 'data-dir': { type: 'string' } },
    args: process.argv,
    strict: false,
  }).values;
  const folder = dataFolder(typeof chosen === 'string' ? chosen : undefined);
  // The lock goes with this folder, so there is one instance for each library. Electron wants the folder to exist.
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  app.setPath('userData', folder);
  if (!app.requestSingleInstanceLock()) return app.quit();
  declareScheme();
  await app.whenReady();
  await openWindow(folder);
}

// Not awaited: Electron becomes ready only after this module has finished loading.
start().catch((thrown: unknown) => {
  dialog.showErrorBox('Understudy cannot start', problemsOf(thrown)[0].message);
  app.exit(1);
});
