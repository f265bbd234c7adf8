import { join } from 'node:path';
import { app, dialog, Menu, shell } from 'electron';
import type { BrowserWindow, MenuItemConstructorOptions } from 'electron';
import type { Language } from '../../../src-shared/language/languages.ts';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import type { MenuCommand } from '../../../src-shared/routes/bridge.ts';
import { BUILT } from '../built-files.ts';
import { CHANNELS } from './channels.ts';
import { speak, worded } from './language.ts';

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

/** An item has one shortcut, and Zoom In's own needs Shift on most keyboards. A hidden item's shortcut works too. */
const OTHER_ZOOM_KEYS: MenuItemConstructorOptions[] = [
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+numadd', visible: false },
  { role: 'zoomOut', accelerator: 'CmdOrCtrl+numsub', visible: false },
  { role: 'resetZoom', accelerator: 'CmdOrCtrl+num0', visible: false },
];

/** Electron's own labels for its roles are English, whatever the system's language. */
const ROLES = {
  about: msg('About Understudy'),
  services: msg(/* In the app's menu on macOS */ 'Services'),
  hide: msg('Hide Understudy'),
  hideOthers: msg(/* In the app's menu on macOS */ 'Hide Others'),
  unhide: msg(/* In the app's menu on macOS */ 'Show All'),
  quit: msg('Quit Understudy'),
  close: msg('Close Window'),
  undo: msg(/* In the Edit menu */ '&Undo'),
  redo: msg(/* In the Edit menu */ '&Redo'),
  cut: msg(/* In the Edit menu */ 'Cu&t'),
  copy: msg(/* In the Edit menu */ '&Copy'),
  paste: msg(/* In the Edit menu */ '&Paste'),
  delete: msg(/* In the Edit menu */ '&Delete'),
  selectAll: msg(/* In the Edit menu */ 'Select &All'),
  resetZoom: msg('Actual Size'),
  zoomIn: msg('Zoom In'),
  zoomOut: msg('Zoom Out'),
  togglefullscreen: msg('Toggle Full Screen'),
  minimize: msg(/* In the Window menu */ 'Minimise'),
  zoom: msg(/* In the Window menu on macOS */ 'Zoom'),
  front: msg(/* In the Window menu on macOS */ 'Bring All to Front'),
};

/** The items for these roles, with a separator between the groups. */
export function roleItems(...groups: (keyof typeof ROLES)[][]): MenuItemConstructorOptions[] {
  return groups.flatMap((roles, at) => [
    ...(at > 0 ? [SEPARATOR] : []),
    ...roles.map((role) => ({ role, label: worded(ROLES[role]) })),
  ]);
}

/** No other program can read inside the app's archive, so the installers put this file beside it. */
function noticesFile(): string {
  return join(app.isPackaged ? process.resourcesPath : BUILT.package, 'THIRD-PARTY-NOTICES.txt');
}

async function openElsewhere(window: BrowserWindow, path: string): Promise<void> {
  const failure = await shell.openPath(path);
  if (!failure) return;
  const message = worded(msg('No program on this computer would open it.'));
  await dialog.showMessageBox(window, {
    type: 'warning',
    message,
    detail: worded(msg('You can find it at {path}', { path })),
  });
}

function createMenu(window: BrowserWindow, dataFolder: string): Menu {
  const isMac = process.platform === 'darwin';
  const item = (label: Message, command: MenuCommand, accelerator?: string): MenuItemConstructorOptions => ({
    label: worded(label),
    accelerator,
    click: () => window.webContents.send(CHANNELS.menu, command),
  });
  const appMenu: MenuItemConstructorOptions = {
    role: 'appMenu',
    submenu: roleItems(['about'], ['services'], ['hide', 'hideOthers', 'unhide'], ['quit']),
  };
  return Menu.buildFromTemplate([
    ...(isMac ? [appMenu] : []),
    {
      label: worded(msg(/* A menu. In every menu, & goes before the letter that picks the item */ '&File')),
      submenu: [
        item(msg('&New Assembly…'), 'new-assembly', 'CmdOrCtrl+N'),
        item(msg('&Import…'), 'import', 'CmdOrCtrl+O'),
        item(msg('&Export Workbook…'), 'export', 'CmdOrCtrl+E'),
        SEPARATOR,
        { label: worded(msg('Show &Data Folder')), click: () => void openElsewhere(window, dataFolder) },
        SEPARATOR,
        ...roleItems([isMac ? 'close' : 'quit']),
      ],
    },
    {
      label: worded(msg(/* A menu */ '&Edit')),
      role: 'editMenu',
      submenu: roleItems(['undo', 'redo'], ['cut', 'copy', 'paste', 'delete'], ['selectAll']),
    },
    {
      label: worded(msg(/* A menu */ '&View')),
      submenu: [
        item(msg(/* The first screen */ '&Home'), 'home', 'CmdOrCtrl+Shift+H'),
        SEPARATOR,
        ...roleItems(['resetZoom', 'zoomIn', 'zoomOut'], ['togglefullscreen']),
        ...OTHER_ZOOM_KEYS,
      ],
    },
    {
      label: worded(msg(/* A menu */ '&Window')),
      role: 'windowMenu',
      submenu: isMac ? roleItems(['minimize', 'zoom'], ['front']) : roleItems(['minimize', 'close']),
    },
    {
      label: worded(msg(/* A menu */ '&Help')),
      role: 'help',
      submenu: [
        item(msg('Open the &Example'), 'example'),
        SEPARATOR,
        { label: worded(msg('Third-Party &Notices')), click: () => void openElsewhere(window, noticesFile()) },
        ...(isMac ? [] : roleItems(['about'])),
      ],
    },
  ]);
}

/** The dialogs speak this language too from now on. A menu's labels cannot be changed, so it is built anew. */
export async function showMenu(window: BrowserWindow, dataFolder: string, language: Language): Promise<void> {
  await speak(language);
  Menu.setApplicationMenu(createMenu(window, dataFolder));
}
