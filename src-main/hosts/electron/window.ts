import { app, BrowserWindow, dialog, Menu, screen } from 'electron';
import { msg } from '../../../src-shared/language/message.ts';
import { BUILT } from '../built-files.ts';
import { HOME } from './addresses.ts';
import { worded } from './language.ts';
import { roleItems } from './menu.ts';

const WANTED = { width: 1280, height: 800 };
const LEAST = { width: 900, height: 560 };

/** The library and any run are in other processes, so a page that has died costs only what was half typed. */
async function offerToReopen(window: BrowserWindow): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: worded(msg('Understudy’s window has stopped working.')),
    detail: worded(msg('Your work is kept.')),
    buttons: [worded(msg('Reopen the window')), worded(msg('Quit Understudy'))],
    defaultId: 0,
    cancelId: 1,
    noLink: true,
  });
  if (response === 0) await window.loadURL(HOME);
  else app.quit();
}

/** Electron shows no dialog of its own for a page that holds its closing, and needs the answer before the event ends. */
function mayDiscard(window: BrowserWindow): boolean {
  const response = dialog.showMessageBoxSync(window, {
    type: 'question',
    message: worded(msg('Discard your corrections?')),
    detail: worded(msg('Nothing has been stored yet. If you leave now, you will have to make them again.')),
    buttons: [worded(msg('Keep checking')), worded(msg('Discard them'))],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}

/** Hidden until it has something to show. */
export function createWindow(): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Understudy',
    // Windows and macOS take the icon from the program. An AppImage has no entry for Linux to take it from.
    ...(process.platform === 'linux' && { icon: BUILT.icon }),
    width: Math.min(WANTED.width, room.width),
    height: Math.min(WANTED.height, room.height),
    minWidth: Math.min(LEAST.width, room.width),
    minHeight: Math.min(LEAST.height, room.height),
    show: false,
    webPreferences: {
      preload: BUILT.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    const items = roleItems(isEditable ? ['cut', 'copy', 'paste', 'selectAll'] : ['copy']);
    if (isEditable || selectionText) Menu.buildFromTemplate(items).popup({ window });
  });
  // To prevent this event is to let the page go.
  window.webContents.on('will-prevent-unload', (event) => {
    if (mayDiscard(window)) event.preventDefault();
  });
  return window;
}

/** Rejects if the screens cannot be loaded at all. */
export async function showScreens(window: BrowserWindow): Promise<void> {
  await window.loadURL(HOME);
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') void offerToReopen(window);
  });
  window.show();
}
