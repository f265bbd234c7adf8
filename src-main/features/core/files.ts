import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { access, chmod, constants, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { t } from '../../../src-shared/language/translator.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { EncodedFile } from '../../../src-shared/views.ts';
import { whenFree } from '../../store/held-files.ts';

const NOT_FOUND = msg(/* “It” is a file */ 'It cannot be found. Check the spelling of the folder and the name.');
const NO_PERMISSION = msg(
  /* “It” is a file */ 'You do not have permission, or another program has it open. Close it there, or choose another.',
);

/** Each follows a sentence about “this file”. */
const CAUSES: Record<string, Message> = {
  ENOENT: NOT_FOUND,
  ENOTDIR: NOT_FOUND,
  EISDIR: msg(/* “It” is a file */ 'It is a folder. Name a file inside it.'),
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EBUSY: msg(/* “It” is a file */ 'Another program has it open. Close it there, and try again.'),
  EROFS: msg('The disk is read-only. Choose another place.'),
  ENOSPC: msg('The disk is full. Make room, or choose another place.'),
};

function causeOf(thrown: unknown): Message {
  const { code = '', message } = thrown as NodeJS.ErrnoException;
  return CAUSES[code] ?? msg('This went wrong: {cause}. Try again.', { cause: message });
}

/** Stops one byte past the limit, so that neither a huge file nor an endless pipe can fill the memory. */
export async function loadFile(path: string): Promise<Buffer> {
  let bytes: Buffer;
  try {
    bytes = Buffer.concat(await createReadStream(path, { end: LIMITS.fileBytes }).toArray());
  } catch (thrown) {
    throw new Refusal(
      error('unreadable-file', sentences(msg('This file cannot be read.'), causeOf(thrown)), { file: path }),
    );
  }
  if (bytes.length > LIMITS.fileBytes) {
    const message = msg(
      'This file is larger than the limit of {megabytes, number} MB. Save a copy with only the people and the quotas.',
      { megabytes: LIMITS.fileBytes / 2 ** 20 },
    );
    throw new Refusal(error('over-limit', message, { file: path }));
  }
  return bytes;
}

/** The file keeps its old contents until all of the new are on the disk, and keeps its permissions. */
async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  const old = await stat(path).catch(() => null);
  // A pipe or a device has nothing to lose, and must not be replaced.
  if (old && !old.isFile()) return writeFile(path, bytes);
  const target = old ? await realpath(path) : path;
  if (old) await access(target, constants.W_OK);
  const draft = join(dirname(target), `.understudy-${randomUUID()}.tmp`);
  try {
    await writeFile(draft, bytes, { flag: 'wx', mode: old?.mode, flush: true });
    // A memory stick may have no permissions to set.
    if (old) await chmod(draft, old.mode).catch(() => undefined);
    await whenFree(() => rename(draft, target));
  } catch (thrown) {
    await whenFree(() => rm(draft, { force: true })).catch(() => undefined);
    throw thrown;
  }
}

export async function saveFile(path: string, bytes: Uint8Array): Promise<void> {
  try {
    await writeWhole(path, bytes);
  } catch (thrown) {
    throw new Refusal(
      error('cannot-write', sentences(msg('This file cannot be saved.'), causeOf(thrown)), { file: path }),
    );
  }
}

/** In characters. At up to four bytes each, this leaves room within the 255 bytes that file systems allow. */
const NAME_LENGTH = 56;

/** Without the characters that Windows, the strictest of the systems, refuses in a file's name. */
function allowed(name: string): string {
  return name.replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ').replace(/^[. ]+/, '');
}

export function fileName(name: string, otherwise: string = t('Assembly')): string {
  return [...allowed(name)].slice(0, NAME_LENGTH).join('').trim() || otherwise;
}

export function encode(name: string, bytes: Uint8Array): EncodedFile {
  return { name: allowed(name), base64: Buffer.from(bytes).toString('base64') };
}

/** Makes a file's bytes, and adds to `warnings` whatever the organiser should know about them. */
export type Writer = (warnings: Problem[]) => Uint8Array | Promise<Uint8Array>;

export async function encodeWritten(name: string, write: Writer): Promise<EncodedFile> {
  const problems: Problem[] = [];
  const file = encode(name, await write(problems));
  return problems.length > 0 ? { ...file, problems } : file;
}

/**
 * For a file that a command names. Letters, digits and hyphens only, so that it can be typed from paper into any shell.
 * Such a name is never translated, as the paper and the file may be made in different languages.
 */
export function fileStem(assemblyName: string): string {
  const words = fileName(assemblyName, '')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return words?.join('-') ?? 'assembly';
}
