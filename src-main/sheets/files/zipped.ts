import { zipSync } from 'fflate';
import { LIMITS } from '../../../src-shared/limits.ts';
import { overLimit } from '../../../src-shared/problems/over-limit.ts';
import { Refusal } from '../../../src-shared/problems/problem.ts';
import { MOST_ROWS, requireRoom } from './grid.ts';
import { passwordProtected, wrongType } from './refusals.ts';
import { unzip } from './unzip.ts';

/** A longer tab than a roster can be is taken for a lookup, unasked, only if it is this narrow. */
const LOOKUP_COLUMNS = 4;

function refuseOtherKinds(parts: Map<string, Buffer>): void {
  const has = (pattern: RegExp): boolean => [...parts.keys()].some((name) => pattern.test(name));
  if (has(/^encrypted-package$/) || parts.get('META-INF/manifest.xml')?.includes('encryption-data')) {
    throw passwordProtected();
  }
  if (has(/^word\//)) throw wrongType('word');
  if (has(/^ppt\//)) throw wrongType('slides');
  if (has(/^xl\/|^Index\/Document\.iwa$/i) || parts.get('content.xml')?.includes('<office:spreadsheet')) return;
  throw wrongType(parts.has('content.xml') ? 'openDocument' : 'zip');
}

/** Refuses too many rows, and cuts off those that hold only formatting, before SheetJS spends seconds on them. */
function trimWorksheet(xml: Buffer, isLookup: boolean): Buffer {
  const dataEnd = xml.lastIndexOf('</sheetData>');
  if (dataEnd < 0) return xml;
  let end = xml.indexOf('<sheetData>') + '<sheetData>'.length;
  const next = (tag: string): number => {
    const at = xml.indexOf(tag, end);
    return at < 0 ? Infinity : at;
  };
  let [value, inlineText] = [next('</v>'), next('</is>')];
  for (let rows = 0; Math.min(value, inlineText) < dataEnd;) {
    const at = Math.min(value, inlineText);
    // A formula filled down the sheet leaves <v></v> where it has nothing to show.
    const empty = at === value && xml[at - 1] === '>'.charCodeAt(0);
    end = empty ? at + 1 : xml.indexOf('</row>', at);
    if (end < 0) return xml;
    if (!empty && ++rows === MOST_ROWS + 1) {
      const width = xml.toString('latin1', at, end).split(/<\/(?:v|is)>/).length - 1;
      requireRoom(rows, isLookup || width <= LOOKUP_COLUMNS);
    }
    if (value < end) value = next('</v>');
    if (inlineText < end) inlineText = next('</is>');
  }
  const cut = next('</row>') + '</row>'.length;
  return cut < dataEnd ? Buffer.concat([xml.subarray(0, cut), xml.subarray(dataEnd)]) : xml;
}

/** OpenDocument can say "this row, a million times" in a few bytes, and SheetJS would make every copy. */
function checkRepeats(xml: string, isLookup: boolean): void {
  for (const table of xml.split('</table:table>')) {
    let [rows, written] = [0, 0];
    for (const row of table.split('<table:table-row')) {
      if (!row.includes('office:value-type')) continue;
      rows += Number(/^[^>]*number-rows-repeated="(\d+)"/.exec(row)?.[1] ?? 1);
      // No lookup repeats a row, so only rows that are written out can belong to one.
      requireRoom(
        rows,
        isLookup || (rows <= ++written + MOST_ROWS / 2 && row.split('office:value-type').length <= LOOKUP_COLUMNS + 1),
      );
      for (const [cell, repeats] of row.matchAll(/<table:table-cell[^>]*columns-repeated="(\d{3,})"[^>]*/g)) {
        if (Number(repeats) > LIMITS.columns && cell.includes('value-type')) throw new Refusal(overLimit('columns'));
      }
    }
  }
}

/** Drops the conditions in number formats, which change no value, and about each of which SheetJS prints a line. */
function prepareOpenDocument(part: Buffer, isLookup: boolean): Buffer {
  const xml = part.toString('latin1');
  checkRepeats(xml, isLookup);
  return Buffer.from(xml.replace(/<style:map [^>]*\/>/g, ''), 'latin1');
}

/** An .xlsx or .ods file, checked against the limits and packed again without compression, for SheetJS. */
export function unpackWorkbook(zip: Buffer, isLookup: boolean): Buffer {
  const parts = unzip(zip);
  refuseOtherKinds(parts);
  for (const [name, part] of parts) {
    if (/^xl\/worksheets\/[^/]+\.xml$/.test(name)) parts.set(name, trimWorksheet(part, isLookup));
    else if (name === 'content.xml' || name === 'styles.xml') parts.set(name, prepareOpenDocument(part, isLookup));
  }
  const packed = zipSync(Object.fromEntries(parts), { level: 0 });
  return Buffer.from(packed.buffer, packed.byteOffset, packed.byteLength);
}
