import { join } from 'node:path';
import { app, dialog, Menu, shell } from 'electron';
import type { BrowserWindow, MenuItemConstructorOptions } from 'electron';
import type { MenuCommand } from '../../../src-shared/routes/bridge.ts';
import { BUILT } from '../built-files.ts';
import { CHANNELS } from './channels.ts';

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

/** An item has one shortcut, and Zoom In's own needs Shift on most keyboards. A hidden item's shortcut works too. */
const OTHER_ZOOM_KEYS: MenuItemConstructorOptions[] = [
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+numadd', visible: false },
  { role: 'zoomOut', accelerator: 'CmdOrCtrl+numsub', visible: false },
  { role: 'resetZoom', accelerator: 'CmdOrCtrl+num0', visible: false },
];

/** No other program can read inside the app's archive, so the installers put this file beside it. */
function noticesFile(): string {
  return join(app.isPackaged ? process.resourcesPath : BUILT.package, 'THIRD-PARTY-NOTICES.txt');
}

async function openElsewhere(window: BrowserWindow, path: string): Promise<void> {
  const failure = await shell.openPath(path);
  if (!failure) return;
  const message = 'No program on this computer would open it.';
  await dialog.showMessageBox(window, { type: 'warning', message, detail: `You can find it at ${path}` });
}

export function createMenu(window: BrowserWindow, dataFolder: string): Menu {
  const isMac = process.platform === 'darwin';
  const item = (label: string, command: MenuCommand, accelerator?: string): MenuItemConstructorOptions => ({
    label,
    accelerator,
    click: () => window.webContents.send(CHANNELS.menu, command),
  });
  return Menu.buildFromTemplate([
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('&New Assembly…', 'new-assembly', 'CmdOrCtrl+N'),
        item('&Import…', 'import', 'CmdOrCtrl+O'),
        item('&Export Workbook…', 'export', 'CmdOrCtrl+E'),
        SEPARATOR,
        { label: 'Show &Data Folder', click: () => void openElsewhere(window, dataFolder) },
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        item('&Home', 'home', 'CmdOrCtrl+Shift+H'),
        SEPARATOR,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        ...OTHER_ZOOM_KEYS,
        SEPARATOR,
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
    {
      label: '&Help',
      role: 'help',
      submenu: [
        item('Open the &Example', 'example'),
        SEPARATOR,
        { label: 'Third-Party &Notices', click: () => void openElsewhere(window, noticesFile()) },
        ...(isMac ? [] : [{ role: 'about' } as const]),
      ],
    },
  ]);
}
