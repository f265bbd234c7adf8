import { isUtf8 } from 'node:buffer';
import type { DecodedText } from './code-pages.ts';
import { cutOff, wrongType } from './refusals.ts';

const SAMPLE = 4096;

/** Without a byte-order mark, the zero bytes of commas and digits give UTF-16 away: they all stand on one side. */
function utf16Order(bytes: Buffer): 'le' | 'be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'be';
  const sample = bytes.subarray(0, SAMPLE);
  const zeros = [0, 0];
  sample.forEach((byte, position) => (zeros[position % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) < Math.max(2, sample.length / 20) || Math.min(...zeros) > Math.max(...zeros) / 10) return null;
  return zeros[1] > zeros[0] ? 'le' : 'be';
}

function decodeUnicode(bytes: Buffer): string | null {
  const order = utf16Order(bytes);
  if (order === null) return isUtf8(bytes) ? bytes.toString('utf8') : null;
  if (bytes.length % 2 === 1) throw cutOff();
  return (order === 'le' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
}

function refuseBinary(sample: string): void {
  const controls = [...sample].filter((character) => character < ' ' && !'\t\n\v\f\r\x1a'.includes(character));
  if (controls.length > Math.max(1, sample.length / 100)) throw wrongType('other');
}

/** Text in UTF-8, UTF-16 or an older code page. */
export async function decodeText(bytes: Buffer): Promise<DecodedText> {
  const unicode = decodeUnicode(bytes);
  refuseBinary(unicode?.slice(0, SAMPLE) ?? bytes.toString('latin1', 0, SAMPLE));
  const { text, problems } =
    unicode === null ? await (await import('./code-pages.ts')).decodeLegacy(bytes) : { text: unicode, problems: [] };
  // Files joined end to end carry marks in the middle, and old programs end theirs with Ctrl-Z.
  return { text: text.replaceAll('\ufeff', '').replaceAll('\0', '').replaceAll('\x1a', ''), problems };
}
