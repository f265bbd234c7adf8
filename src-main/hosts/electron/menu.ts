import { Menu, shell } from 'electron';
import type { BrowserWindow, MenuItemConstructorOptions } from 'electron';
import type { MenuCommand } from '../../../src-shared/bridge.ts';
import { CHANNELS } from './channels.ts';

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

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
        { label: 'Show &Data Folder', click: () => void shell.openPath(dataFolder) },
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
        SEPARATOR,
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
    {
      label: '&Help',
      role: 'help',
      submenu: [item('Open the &Example', 'example'), ...(isMac ? [] : [{ role: 'about' } as const])],
    },
  ]);
}
