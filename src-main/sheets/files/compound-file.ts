import { cutOff, damaged, passwordProtected, wrongType } from './refusals.ts';

const HEADER = { bytes: 512, sectorShift: 30, tableSectorCount: 44, nextList: 68, list: 76 };
/** Numbers from here up mark the end of a chain, or a sector that is free or special. */
const FIRST_MARK = 0xfffffffa;

function numbersIn(bytes: Buffer): number[] {
  return Array.from({ length: bytes.length >> 2 }, (_, index) => bytes.readUInt32LE(4 * index));
}

/** The allocation table, which gives each sector's successor (MS-CFB, 2.2 to 2.5). */
function allocationTable(file: Buffer, size: number): number[] {
  const sector = (index: number): number[] => {
    if ((index + 2) * size > file.length) throw cutOff();
    return numbersIn(file.subarray((index + 1) * size, (index + 2) * size));
  };
  const count = file.readUInt32LE(HEADER.tableSectorCount);
  if (count * size > file.length) throw cutOff();
  const list = numbersIn(file.subarray(HEADER.list, HEADER.bytes));
  for (let next = file.readUInt32LE(HEADER.nextList); next < FIRST_MARK && list.length < count;) {
    list.push(...sector(next));
    next = list.pop() ?? FIRST_MARK;
  }
  return list
    .slice(0, count)
    .filter((index) => index < FIRST_MARK)
    .flatMap(sector);
}

/** SheetJS reads what is left of a cut-off file without a word, and follows a looping chain for ever. */
function checkChains(file: Buffer): void {
  if (file.length < HEADER.bytes) throw cutOff();
  const shift = file.readUInt16LE(HEADER.sectorShift);
  if (shift !== 9 && shift !== 12) throw damaged();
  const size = 2 ** shift;
  const table = allocationTable(file, size);
  const reachedFrom = new Int32Array(table.length).fill(-1);
  table.forEach((next, start) => {
    if (next < FIRST_MARK && (next + 1) * size >= file.length) throw cutOff();
    let at = start;
    for (; at < table.length && reachedFrom[at] < 0; at = table[at]) reachedFrom[at] = start;
    if (at < table.length && reachedFrom[at] === start && (start + 1) * size < file.length) throw damaged();
  });
}

/** Passes an .xls file. Word's old documents, and workbooks with a password, come in the same container. */
export function checkCompoundFile(file: Buffer): Buffer {
  const hasStream = (name: string): boolean => file.includes(`${name}\0`, 0, 'utf16le');
  if (hasStream('EncryptedPackage') || hasStream('EncryptionInfo')) throw passwordProtected();
  checkChains(file);
  if (hasStream('Workbook') || hasStream('Book') || hasStream('WORKBOOK')) return file;
  throw wrongType(hasStream('WordDocument') ? 'word' : 'office');
}
