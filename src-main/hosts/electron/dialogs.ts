import { basename, dirname, join } from 'node:path';
import { dialog } from 'electron';
import type { BrowserWindow } from 'electron';
import { z } from 'zod';
import { msg } from '../../../src-shared/language/message.ts';
import { READABLE_EXTENSIONS } from '../../../src-shared/routes/bridge.ts';
import type { EncodedFile } from '../../../src-shared/views.ts';
import { loadFile, saveFile } from '../../features/core/index.ts';
import { worded } from './language.ts';
import { PDF_OPTIONS } from './pdf.ts';
import { filtersFor, plainName, withExtension } from './save-names.ts';

const encodedFile = z.object({ name: z.string(), base64: z.string() });

/** Left to itself, each of Electron's dialogs starts in Downloads. */
let lastFolder: string | undefined;

export async function askForFiles(window: BrowserWindow): Promise<EncodedFile[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    ...(lastFolder && { defaultPath: lastFolder }),
    properties: ['openFile', 'multiSelections'],
    filters: [
      { name: worded(msg('Spreadsheets and Understudy files')), extensions: READABLE_EXTENSIONS },
      { name: worded(msg('All files')), extensions: ['*'] },
    ],
  });
  if (filePaths.length > 0) lastFolder = dirname(filePaths[0]);
  return Promise.all(
    filePaths.map(async (path) => ({ name: basename(path), base64: (await loadFile(path)).toString('base64') })),
  );
}

/** The page only suggests a name: nothing is written but where the organiser says. */
async function askWhereToSave(window: BrowserWindow, suggested: string, bytes: Uint8Array): Promise<string | null> {
  const name = plainName(suggested);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder ?? '', name),
    filters: filtersFor(name),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return null;
  const path = withExtension(filePath, name);
  await saveFile(path, bytes);
  lastFolder = dirname(path);
  return basename(path);
}

export async function askToSaveFile(window: BrowserWindow, file: unknown): Promise<string | null> {
  const { name, base64 } = encodedFile.parse(file);
  return askWhereToSave(window, name, Buffer.from(base64, 'base64'));
}

export async function askToSavePdf(window: BrowserWindow, name: unknown): Promise<string | null> {
  const title = z
    .string()
    .parse(name)
    .replace(/\.pdf$/i, '');
  return askWhereToSave(window, `${title}.pdf`, await window.webContents.printToPDF(PDF_OPTIONS));
}
