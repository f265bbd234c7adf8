import { crc32, inflateRawSync } from 'node:zlib';
import { LIMITS } from '../../../src-shared/limits.ts';
import { cutOff, damaged, passwordProtected, tooLarge } from './refusals.ts';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_ZIP64_DIRECTORY = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
/** In a 32-bit field: the real number is in the Zip64 record. */
const SEE_ZIP64 = 0xffffffff;

interface Entry {
  name: string;
  deflated: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

function zip64Numbers(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = Math.floor(extra.readUInt16LE(at + 2) / 8);
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}

/** The offsets are those of PKWARE's APPNOTE, 4.3.12 to 4.3.16. */
function readDirectory(zip: Buffer): Entry[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0 || end + 22 > zip.length) throw cutOff();
  let at = zip.readUInt32LE(end + 16);
  if (at === SEE_ZIP64) at = Number(zip.readBigUInt64LE(zip.lastIndexOf(END_OF_ZIP64_DIRECTORY) + 48));
  const entries: Entry[] = [];
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    if (zip.readUInt16LE(at + 8) & 1) throw passwordProtected();
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const wide = zip64Numbers(zip.subarray(nameEnd, extraEnd));
    const [size, packedSize, offset] = [24, 20, 42]
      .map((field) => zip.readUInt32LE(at + field))
      .map((number) => (number === SEE_ZIP64 ? (wide.shift() ?? number) : number));
    const name = zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
    const deflated = zip.readUInt16LE(at + 10) !== 0;
    entries.push({ name, deflated, checksum: zip.readUInt32LE(at + 16), size, packedSize, offset });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  if (entries.length === 0 && end > 0) throw damaged();
  return entries;
}

/**
 * The parts of a zip file. Neither SheetJS nor fflate stops inflating at a limit, so a small file that lies about its
 * size would occupy them for minutes. Here no part may grow past the size that it declares.
 */
export function unzip(zip: Buffer): Map<string, Buffer> {
  const entries = readDirectory(zip);
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  if (total > LIMITS.unzippedBytes) throw tooLarge(LIMITS.unzippedBytes, 'once unzipped');
  const parts = new Map<string, Buffer>();
  for (const { name, deflated, checksum, size, packedSize, offset } of entries) {
    if (size === 0) continue;
    const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
    const packed = zip.subarray(start, start + packedSize);
    const part = deflated ? inflateRawSync(packed, { maxOutputLength: size, chunkSize: size + 64 }) : packed;
    if (part.length !== size || crc32(part) !== checksum) throw damaged();
    parts.set(name, part);
  }
  return parts;
}
