import { createHash } from 'node:crypto';
import { msg } from '../../../src-shared/language/message.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { error, hasErrors, Refusal } from '../../../src-shared/problems/problem.ts';
import type { FilePurpose } from '../../../src-shared/reading/reading.ts';
import { decodeText } from './decode-text.ts';
import { readDelimited } from './delimited.ts';
import type { OpenedFile } from './grid.ts';
import { cutOff, damaged, tooLarge, wrongType } from './refusals.ts';
import type { OtherKind } from './refusals.ts';

/** By their first bytes, read as Latin-1. */
const OTHER_KINDS: [start: string, kind: OtherKind][] = [
  ['%PDF-', 'pdf'],
  ['\x89PNG', 'picture'],
  ['\xff\xd8\xff', 'picture'],
  ['GIF87a', 'picture'],
  ['GIF89a', 'picture'],
  ['{\\rtf', 'text'],
  ['SQLite format 3', 'database'],
  ['\x1f\x8b', 'archive'],
  ['7z\xbc\xaf', 'archive'],
  ['Rar!\x1a', 'archive'],
];
const ZIP = ['PK\x03\x04', 'PK\x05\x06'];
const COMPOUND_FILE = '\xd0\xcf\x11\xe0';

async function parseText(bytes: Buffer, purpose: FilePurpose): Promise<OpenedFile> {
  const { text, problems } = await decodeText(bytes);
  const start = text.slice(0, 2000).trimStart();
  if (/^(\{\s*["}]|\[\s*[{["\]])/.test(start)) throw wrongType('json');
  if (/^<(\?xml|!doctype|!--|html|head|meta|body|style|div|table|workbook|svg)/i.test(start)) {
    // Many web services export a web page or an XML spreadsheet under the name .xls.
    const root = /<(table|(?:\w+:)?Workbook|office:spreadsheet)[\s>]/i.exec(text)?.[1];
    if (!root) throw wrongType('markup');
    if (!text.includes(`</${root}>`)) throw cutOff();
    const { readMarkup } = await import('./workbook.ts');
    return { grids: readMarkup(text.trimStart()), problems };
  }
  const delimited = readDelimited(text, purpose === 'lookup' || purpose === 'any');
  return { grids: delimited.grids, problems: [...problems, ...delimited.problems] };
}

async function parse(bytes: Buffer, purpose: FilePurpose): Promise<OpenedFile> {
  const start = bytes.toString('latin1', 0, 16);
  const other = OTHER_KINDS.find(([signature]) => start.startsWith(signature));
  if (other) throw wrongType(other[1]);
  const zipped = ZIP.some((signature) => start.startsWith(signature));
  if (!zipped && !start.startsWith(COMPOUND_FILE)) return parseText(bytes, purpose);
  const safe = zipped
    ? (await import('./zipped.ts')).unpackWorkbook(bytes, purpose === 'lookup')
    : (await import('./compound-file.ts')).checkCompoundFile(bytes);
  const { readWorkbook } = await import('./workbook.ts');
  return { grids: await readWorkbook(safe), problems: [] };
}

async function openFile(bytes: Buffer, purpose: FilePurpose): Promise<OpenedFile> {
  try {
    if (bytes.length > LIMITS.fileBytes) throw tooLarge(LIMITS.fileBytes, 'as it is');
    const opened = await parse(bytes, purpose);
    if (hasErrors(opened.problems) || opened.grids.some(({ rows }) => rows.length > 0)) return opened;
    throw new Refusal(
      error('empty-file', msg('This file is empty. Check that it was saved, and that it is the right one.')),
    );
  } catch (thrown) {
    // The parsers throw all manner of things at a broken file, and none of them helps an organiser.
    return { grids: [], problems: (thrown instanceof Refusal ? thrown : damaged()).problems };
  }
}

/** The files of the last import, by a hash of their content: every correction reads them again. */
let lastOpened = new Map<string, OpenedFile>();

/** Each file's grids, or why it has none. The results are shared between calls, and must not be changed. */
export async function openFiles(files: readonly { bytes: Uint8Array; purpose: FilePurpose }[]): Promise<OpenedFile[]> {
  const opened = new Map<string, OpenedFile>();
  const results: OpenedFile[] = [];
  for (const { bytes: content, purpose } of files) {
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
    const hash = `${createHash('sha256').update(bytes).digest('hex')} ${purpose}`;
    const file = opened.get(hash) ?? lastOpened.get(hash) ?? (await openFile(bytes, purpose));
    opened.set(hash, file);
    results.push(file);
  }
  lastOpened = opened;
  return results;
}
