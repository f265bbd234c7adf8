import { basename, extname, join } from 'node:path';
import { app, dialog } from 'electron';
import type { BrowserWindow } from 'electron';
import { z } from 'zod';
import type { EncodedFile } from '../../../src-shared/views.ts';
import { loadFile, saveFile } from '../../services/files.ts';

const SPREADSHEETS = ['xlsx', 'xlsm', 'xls', 'ods', 'csv', 'tsv', 'txt'];

const encodedFile = z.object({ name: z.string(), base64: z.string() });

export async function askForFiles(window: BrowserWindow): Promise<EncodedFile[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    properties: ['openFile', 'multiSelections'],
    filters: [
      { name: 'Spreadsheets', extensions: SPREADSHEETS },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  return Promise.all(
    filePaths.map(async (path) => ({ name: basename(path), base64: (await loadFile(path)).toString('base64') })),
  );
}

/** The page only suggests a name: nothing is written but where the organiser says. */
export async function askWhereToSave(window: BrowserWindow, file: unknown): Promise<string | null> {
  const { name, base64 } = encodedFile.parse(file);
  const extension = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(app.getPath('documents'), basename(name)),
    filters: [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  await saveFile(filePath, Buffer.from(base64, 'base64'));
  return basename(filePath);
}
