// The desktop host's own code, on a stand-in for Electron. It shows how the host answers, and nothing about Electron.
import { EventEmitter } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { HOME } from '../../src-main/hosts/electron/addresses.ts';
import { CHANNELS } from '../../src-main/hosts/electron/channels.ts';
import { confineApp, confineSession } from '../../src-main/hosts/electron/confinement.ts';
import { answerMessages } from '../../src-main/hosts/electron/messages.ts';
import { scratchFolder } from '../store/scratch.ts';

const standIn = vi.hoisted(() => ({
  app: { on: vi.fn(), commandLine: { appendSwitch: vi.fn() } },
  dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn() },
  ipcMain: { handle: vi.fn() },
  Menu: { buildFromTemplate: vi.fn(), setApplicationMenu: vi.fn() },
  session: {
    defaultSession: {
      setSpellCheckerLanguages: vi.fn(),
      setSpellCheckerEnabled: vi.fn(),
      setPermissionRequestHandler: vi.fn(),
      setPermissionCheckHandler: vi.fn(),
      webRequest: { onBeforeRequest: vi.fn() },
    },
  },
}));
vi.mock('electron', () => standIn);

const { app, dialog, ipcMain, session } = standIn;
const backend = { call: vi.fn(async () => ({ ok: true, value: 'answered' })) };
const window = { webContents: { printToPDF: vi.fn(async () => Buffer.from('%PDF-report')) } };

function send(url: string | null, channel: string, ...sent: unknown[]) {
  const [, handler] = ipcMain.handle.mock.calls.find(([handled]) => handled === channel)!;
  return handler({ senderFrame: url && { url } }, ...sent);
}

beforeEach(() => {
  vi.clearAllMocks();
  answerMessages(window as never, backend as never, '');
});

describe('the desktop host, on a stand-in for Electron', () => {
  it('answers its own page alone, on every channel', async () => {
    for (const [channel] of ipcMain.handle.mock.calls) {
      for (const url of ['https://example.org/', `${HOME}logo.svg`, null]) {
        expect(await send(url, channel, 'a', {})).toMatchObject({ ok: false, problems: [{ code: 'forbidden' }] });
      }
    }
    expect(await send(`${HOME}#/history`, CHANNELS.call, 'a', {})).toEqual({ ok: true, value: 'answered' });
    expect(backend.call.mock.calls).toEqual([['a', {}]]);
  });

  it('saves a PDF where the organiser says, and writes nothing if they cancel', async () => {
    const folder = scratchFolder();
    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: true, filePath: '' });
    expect(await send(HOME, CHANNELS.savePdf, 'Zürich 2025/26.pdf')).toEqual({ ok: true, value: null });
    expect(dialog.showSaveDialog.mock.calls[0][1].defaultPath).toMatch(/(^|[\\/])Zürich 2025-26\.pdf$/);
    expect(readdirSync(folder)).toEqual([]);

    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(folder, 'Rapport é') });
    expect(await send(HOME, CHANNELS.savePdf, 'Report')).toEqual({ ok: true, value: 'Rapport é.pdf' });
    expect(readFileSync(join(folder, 'Rapport é.pdf'), 'utf8')).toBe('%PDF-report');
  });

  it('says so when a file cannot be saved, or is not a file', async () => {
    const filePath = join(scratchFolder(), 'gone', 'result.xlsx');
    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath });
    const { problems } = await send(HOME, CHANNELS.saveFile, { name: 'result.xlsx', base64: '' });
    expect(problems).toMatchObject([{ code: 'cannot-write', file: filePath }]);
    expect(await send(HOME, CHANNELS.saveFile, { path: filePath })).toMatchObject({ ok: false });
    expect(dialog.showSaveDialog).toHaveBeenCalledOnce();
  });

  it('gives the page a chosen file’s name and bytes, but not its folder', async () => {
    const path = join(scratchFolder(), 'Zoë.csv');
    writeFileSync(path, 'id');
    dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: [path] });
    expect(await send(HOME, CHANNELS.openFiles)).toEqual({ ok: true, value: [{ name: 'Zoë.csv', base64: 'aWQ=' }] });
  });

  it('refuses every page another address or window', () => {
    confineApp();
    const page = Object.assign(new EventEmitter(), { setWindowOpenHandler: vi.fn(), setWebRTCIPHandlingPolicy() {} });
    app.on.mock.calls.find(([event]) => event === 'web-contents-created')![1]({}, page);
    const stopped: string[] = [];
    for (const url of [HOME, 'file:///roster.xlsx', 'https://example.org/']) {
      page.emit('will-frame-navigate', { url, preventDefault: () => stopped.push(url) });
    }
    expect(stopped).toEqual(['file:///roster.xlsx', 'https://example.org/']);
    expect(page.setWindowOpenHandler.mock.calls[0][0]({ url: HOME })).toEqual({ action: 'deny' });
  });

  it('asks for Ctrl and = to zoom in, besides the one item that is shown', async () => {
    await send(HOME, CHANNELS.speak, 'en');
    const menus: { submenu?: { role?: string; accelerator?: string; visible?: boolean }[] }[] =
      standIn.Menu.buildFromTemplate.mock.calls[0][0];
    const zooming = menus.flatMap(({ submenu = [] }) => submenu).filter(({ role }) => role === 'zoomIn');
    expect(zooming.map(({ accelerator }) => accelerator)).toContain('CmdOrCtrl+=');
    expect(zooming.filter(({ visible }) => visible !== false)).toHaveLength(1);
  });

  it('words every menu item and its dialogs in the language that the page speaks', async () => {
    type Item = { type?: string; visible?: boolean; label?: string; submenu?: Item[] };
    const labels = (items: Item[]): string[] =>
      items
        .filter(({ type, visible }) => type !== 'separator' && visible !== false)
        .flatMap(({ label = 'none', submenu = [] }) => [label, ...labels(submenu)]);
    dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: [] });
    await send(HOME, CHANNELS.speak, 'en-XA');
    await send(HOME, CHANNELS.openFiles);
    await send(HOME, CHANNELS.speak, 'no such language');
    const [disguised, english] = standIn.Menu.buildFromTemplate.mock.calls.map(([menus]) =>
      labels(menus.filter(({ role }: { role?: string }) => role !== 'appMenu')),
    );
    expect(disguised.filter((label) => /[a-z]/i.test(label))).toEqual([]);
    expect(english).toEqual(expect.arrayContaining(['&File', '&Paste']));
    expect(standIn.Menu.setApplicationMenu).toHaveBeenCalledTimes(2);
    expect(dialog.showOpenDialog.mock.calls[0][1].filters[1].name).toBe('Ａｌｌ ｆｉｌｅｓ');
  });

  it('grants no permission but to copy', () => {
    confineSession();
    const [request] = session.defaultSession.setPermissionRequestHandler.mock.calls[0];
    const [check] = session.defaultSession.setPermissionCheckHandler.mock.calls[0];
    const asked = [
      'media',
      'geolocation',
      'notifications',
      'openExternal',
      'clipboard-read',
      'clipboard-sanitized-write',
    ];
    const granted: string[] = [];
    for (const name of asked) request(null, name, (allowed: boolean) => allowed && granted.push(name));
    expect(granted).toEqual(['clipboard-sanitized-write']);
    expect(asked.filter((name) => check(null, name))).toEqual(granted);
  });
});
