import { CFB } from 'xlsx';
import { damaged } from './refusals.ts';

// Record types and sizes of the .xls format (MS-XLS, 2.1.4 and 2.4).
const BEGIN = 0x0809;
const END = 0x000a;
const LONGEST_RECORD = 8224;
const CELL_SIZES = new Map([
  [0x00fd, 10],
  [0x0201, 6],
  [0x0203, 14],
  [0x027e, 10],
]);

/** One wrong length puts SheetJS out of step: it then loses cells without a word, or uses up all memory. */
function checkFraming(records: Buffer): void {
  if (records.readUInt16LE(0) !== BEGIN) throw damaged();
  let depth = 0;
  for (let at = 0; at + 4 <= records.length;) {
    const [type, size] = [records.readUInt16LE(at), records.readUInt16LE(at + 2)];
    if (depth === 0 && type !== BEGIN) return;
    if (size > LONGEST_RECORD || size !== (CELL_SIZES.get(type) ?? size)) throw damaged();
    if (type === BEGIN) depth++;
    if (type === END) depth--;
    at += 4 + size;
  }
  if (depth > 0) throw damaged();
}

/** An .xls file's records, without its document properties, which are not needed and which SheetJS trusts blindly. */
export function recordsOf(xls: Buffer): Buffer {
  const container = CFB.read(xls, { type: 'buffer' });
  const records = Buffer.from((CFB.find(container, '/Workbook') ?? CFB.find(container, '/Book'))?.content ?? []);
  checkFraming(records);
  return records;
}
