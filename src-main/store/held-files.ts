// On Windows a virus scanner or the search index opens each new file for a moment, and until it lets go the file can be
// neither renamed nor deleted. graceful-fs waits only in its `rename` with a callback, which a transaction cannot use.
import { renameSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** In milliseconds, and about four seconds in all: a file that Excel has open will not come free by waiting. */
const PAUSES = [10, 20, 40, 80, 150, 300, 400, 500, 500, 500, 500, 500, 500];

/** Windows gives the same codes where a permission is lacking. */
export function mayBeHeld(thrown: unknown): boolean {
  return process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(Object(thrown).code);
}

export function whenFreeSync<T>(action: () => T): T {
  for (const pause of PAUSES) {
    try {
      return action();
    } catch (thrown) {
      if (!mayBeHeld(thrown)) throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return action();
}

export async function whenFree<T>(action: () => Promise<T>): Promise<T> {
  for (const pause of PAUSES) {
    try {
      return await action();
    } catch (thrown) {
      if (!mayBeHeld(thrown)) throw thrown;
      await sleep(pause);
    }
  }
  return action();
}

export function moveFile(from: string, to: string): void {
  whenFreeSync(() => renameSync(from, to));
}

/** One that is not there counts as deleted. */
export function deleteFile(path: string): void {
  whenFreeSync(() => rmSync(path, { force: true }));
}
