import { stat } from 'node:fs/promises';
import { dirname, extname, parse } from 'node:path';
import type { AssemblyData, Group } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { error, mergeAlike, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { QuotaLayout } from '../../../src-shared/quotas.ts';
import type { Draw } from '../../../src-shared/routes/draw.ts';
import type { Run } from '../../../src-shared/run.ts';
import { VERSION } from '../../../src-shared/version.ts';
import { writeQuotaSheet } from '../../sheets/export/quota-sheet.ts';
import {
  writeChosenCsv,
  writeDrawWorkbook,
  writePanelList,
  writePeopleCsv,
  writeTable,
  writeWorkbook,
} from '../../sheets/write.ts';
import { asChosen } from '../alternates/index.ts';
import { saveFile } from '../core/index.ts';
import type { Writer } from '../core/index.ts';

export type ResultTable = Parameters<typeof writeTable>[0];

function formatOf(path: string): 'xlsx' | 'csv' {
  const extension = extname(path).toLowerCase().slice(1);
  if (extension === 'xlsx' || extension === 'csv') return extension;
  throw new Refusal(
    error('wrong-call', msg('“{path}” does not say which format to write. End it in .xlsx or .csv.', { path })),
  );
}

/** The same for every path to one file, through links or in another letter case. Null where there is no file. */
async function identity(path: string): Promise<string | null> {
  const found = await stat(path, { bigint: true }).catch(() => null);
  return found && `${found.dev}:${found.ino}`;
}

/** Refuses, before any work is done, a result file that cannot be written or is one of the inputs. */
export async function requireDestination(path: string, inputs: string[]): Promise<void> {
  formatOf(path);
  const existing = await identity(path);
  if (existing && (await Promise.all(inputs.map(identity))).includes(existing)) {
    throw new Refusal(
      error('wrong-call', msg('“{path}” is one of the files being read. Give the result another name.', { path })),
    );
  }
  if (!(await identity(dirname(path)))) {
    const message = msg('This file cannot be saved, as its folder does not exist. Make the folder, or choose another.');
    throw new Refusal(error('cannot-write', message, { file: path }));
  }
}

/** Gives the warnings, as do all that follow. */
async function saveWritten(path: string, write: Writer): Promise<Problem[]> {
  const warnings: Problem[] = [];
  await saveFile(path, await write(warnings));
  return mergeAlike(warnings).map((one) => ({ ...one, file: path }));
}

/** The whole workbook, with the chosen panel if there is one, or as CSV just those who were chosen. */
export function saveRun(path: string, rosterPath: string, data: AssemblyData, run: Run): Promise<Problem[]> {
  return saveWritten(path, (warnings) => {
    const request = { ...asChosen(data, run), name: parse(rosterPath).name, run, stale: false };
    if (formatOf(path) === 'xlsx') return writeWorkbook(request, warnings);
    if (run.settings.plan === 'panel-and-alternates') return writeChosenCsv(request);
    return writePeopleCsv(request, run.panel ? 'selected' : 'alternates');
  });
}

export function saveTable(path: string, table: ResultTable): Promise<Problem[]> {
  return saveWritten(path, (warnings) => writeTable(table, formatOf(path), warnings));
}

/** Everyone with their chance, or as CSV just the panel. `data` has the drawn panel. Until a list's panel is picked, the list. */
export function saveDraw(path: string, data: AssemblyData, draw: Draw): Promise<Problem[]> {
  const { list, lot } = draw;
  if (list && !lot) return saveWritten(path, (warnings) => writePanelList(list, formatOf(path), VERSION, warnings));
  return saveWritten(path, (warnings) =>
    formatOf(path) === 'xlsx'
      ? writeDrawWorkbook(data, draw, VERSION, warnings)
      : writePeopleCsv({ ...data, name: '', run: null, stale: false }, 'selected'),
  );
}

export function saveQuotas(path: string, groups: Group[], size: number, layout: QuotaLayout): Promise<Problem[]> {
  return saveWritten(path, (warnings) => writeQuotaSheet(groups, size, layout, formatOf(path), warnings));
}
