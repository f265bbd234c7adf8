import { gunzipSync, gzipSync } from 'node:zlib';
import { z } from 'zod';
import { msg, sentences } from '../../../../src-shared/language/message.ts';
import type { Message } from '../../../../src-shared/language/message.ts';
import { LIMITS } from '../../../../src-shared/limits.ts';
import { error, Refusal } from '../../../../src-shared/problems/problem.ts';
import type { ProblemCode } from '../../../../src-shared/problems/problem.ts';
import { VERSION } from '../../../../src-shared/version.ts';
import { SAVED_EXTENSION } from '../../../../src-shared/views.ts';
import type { EncodedFile } from '../../../../src-shared/views.ts';
import { hashOf } from '../../../solve/instance.ts';
import { encode, fileName } from '../../core/index.ts';
import { FILE_FORMAT, savedAssembly, savedHistory } from './contents.ts';
import type { Saved } from './contents.ts';
import { locked, lockShape, unlocked } from './lock.ts';

const MEGABYTES = LIMITS.fileBytes / 2 ** 20;
const CUT_OFF = msg('This file is cut off or damaged.');
const OWN_START = /"understudy"\s*:/;

const envelope = z.object({ understudy: z.enum(['assembly', 'history']), checksum: z.string(), content: z.unknown() });

/** Its content is a whole saved file. Its checksum needs no password, and so tells damage from a wrong one. */
const lockedEnvelope = z.object({ checksum: z.string(), lock: lockShape, content: z.string() });

function inEnvelope(kind: Saved['kind'] | 'locked', checked: unknown, body: object): Buffer {
  const head = { understudy: kind, format: FILE_FORMAT, version: VERSION, checksum: hashOf(checked) };
  return Buffer.from(JSON.stringify({ ...head, ...body }));
}

export async function writeSaved(name: string, { kind, content }: Saved, password?: string): Promise<EncodedFile> {
  let bytes = inEnvelope(kind, content, { content });
  if (password !== undefined || bytes.length > LIMITS.fileBytes) bytes = gzipSync(bytes);
  if (password !== undefined) {
    const body = await locked(bytes, password);
    bytes = inEnvelope('locked', [body.lock, body.content], body);
  }
  if (bytes.length > LIMITS.fileBytes) {
    const message = msg(
      'This would make a file of over {megabytes, number} MB, which is the limit. Export it to Excel instead.',
      { megabytes: MEGABYTES },
    );
    throw new Refusal(error('over-limit', message));
  }
  return encode(`${fileName(name)}.${SAVED_EXTENSION}`, bytes);
}

function refusal(code: ProblemCode, message: Message): Refusal {
  return new Refusal(error(code, message));
}

function askAgain(code: ProblemCode, ...faults: (Message | false)[]): Refusal {
  return refusal(
    code,
    sentences(...faults, msg(/* “It” is a file */ 'Ask for it to be saved from Understudy and sent again.')),
  );
}

function unzipped(bytes: Buffer): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.unzippedBytes });
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw askAgain('damaged-file', CUT_OFF);
    throw refusal(
      'over-limit',
      msg('This file unpacks to over {megabytes, number} MB, which is the limit.', {
        megabytes: LIMITS.unzippedBytes / 2 ** 20,
      }),
    );
  }
}

/** An editor that the file passed through may have saved it as UTF-16. The decoder drops a byte-order mark. */
function textOf(bytes: Buffer): string {
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0;
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  return new TextDecoder(isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8').decode(bytes);
}

function parse(bytes: Buffer): Record<string, unknown> {
  if (bytes.length === 0) throw askAgain('empty-file', msg('This file is empty.'));
  if (bytes.length > LIMITS.fileBytes)
    throw refusal(
      'over-limit',
      msg('This file is over the limit of {megabytes, number} MB.', { megabytes: MEGABYTES }),
    );
  const text = textOf(unzipped(bytes));
  if (!OWN_START.test(text)) {
    const message = msg(
      'This is not an assembly or a history that Understudy saved. If it is a spreadsheet, give it a name that does not end in .{extension}.',
      { extension: SAVED_EXTENSION },
    );
    throw refusal('wrong-file-type', message);
  }
  try {
    return Object(JSON.parse(text));
  } catch {
    throw askAgain('damaged-file', CUT_OFF);
  }
}

function valid<Shape extends z.ZodType>(shape: Shape, value: unknown): z.output<Shape> {
  const parsed = shape.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, code, message }] = parsed.error.issues;
  const where = path.map((step) => (typeof step === 'number' ? step + 1 : String(step))).join(' › ');
  // Our own checks give zod the English of a message.
  const why = code === 'custom' && message !== 'Invalid input' && { text: message };
  throw askAgain(
    'damaged-file',
    where ? msg('This file is damaged at “{where}”.', { where }) : msg('This file is damaged.'),
    why,
  );
}

function requireUnchanged(content: unknown, checksum: string): void {
  try {
    if (hashOf(content) === checksum) return;
  } catch {
    // It is nested too deeply to be written out again.
  }
  throw askAgain('damaged-file', msg('This file has been changed or damaged since it was saved.'));
}

function inKnownFormat(bytes: Buffer): Record<string, unknown> {
  const whole = parse(bytes);
  if (valid(z.object({ format: z.int().min(1) }), whole).format <= FILE_FORMAT) return whole;
  throw refusal('file-too-new', msg('This file was saved by a newer Understudy. Install that version to open it.'));
}

async function unlock(whole: Record<string, unknown>, password?: string): Promise<Buffer> {
  const { checksum, lock, content } = valid(lockedEnvelope, whole);
  requireUnchanged([lock, content], checksum);
  if (!password)
    throw refusal('password-needed', msg('This file is locked. Give the password that it was saved with.'));
  const bytes = await unlocked(lock, content, password);
  if (bytes) return bytes;
  throw refusal(
    'wrong-password',
    msg('This password does not open the file. Check its capitals, or ask whoever saved it.'),
  );
}

async function read(bytes: Buffer, password?: string): Promise<Saved> {
  const outer = inKnownFormat(bytes);
  const whole = outer.understudy === 'locked' ? inKnownFormat(await unlock(outer, password)) : outer;
  const { understudy: kind, checksum, content } = valid(envelope, whole);
  const saved: Saved =
    kind === 'assembly'
      ? { kind, content: valid(savedAssembly, content) }
      : { kind, content: valid(savedHistory, content) };
  requireUnchanged(content, checksum);
  return saved;
}

export async function readSaved({ name, base64 }: EncodedFile, password?: string): Promise<Saved> {
  try {
    return await read(Buffer.from(base64, 'base64'), password);
  } catch (thrown) {
    throw thrown instanceof Refusal ? new Refusal(thrown.problems.map((one) => ({ ...one, file: name }))) : thrown;
  }
}
