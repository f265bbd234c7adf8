import { msg } from '../src-shared/language/message.ts';
import { LIMITS } from '../src-shared/limits.ts';
import { error, Refusal } from '../src-shared/problems/problem.ts';
import type { EncodedFile } from '../src-shared/views.ts';

function encodeFile(file: File): Promise<EncodedFile> {
  const { name } = file;
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name, base64: String(reader.result).split(',')[1] ?? '' });
    reader.onerror = () => {
      const message = msg('This could not be opened. If it is a folder, give the files inside it instead.');
      reject(new Refusal(error('unreadable-file', message, { file: name })));
    };
    reader.readAsDataURL(file);
  });
}

/** Refuses a file past the limit before reading it, since a huge one would exhaust the window's memory. */
export async function encodeFiles(files: File[]): Promise<EncodedFile[]> {
  const message = msg(
    'This file is over the limit of {megabytes, number} MB. Save a copy with only the people and the quotas.',
    { megabytes: LIMITS.fileBytes / 2 ** 20 },
  );
  const tooLarge = files.filter((file) => file.size > LIMITS.fileBytes);
  if (tooLarge.length > 0) throw new Refusal(tooLarge.map(({ name }) => error('over-limit', message, { file: name })));
  return Promise.all(files.map(encodeFile));
}

export function decodeFile({ base64 }: EncodedFile): Blob {
  return new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]);
}
