import { error, Refusal } from '../../src-shared/problems/problem.ts';
import type { ProblemCode } from '../../src-shared/problems/problem.ts';
import { mayBeHeld } from './held-files.ts';

interface Fault {
  /** SQLite's result codes, and the system's. */
  causes: RegExp;
  code: ProblemCode;
  cause: string;
  advice: string;
}

const FAULTS: Fault[] = [
  {
    causes: /^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/,
    code: 'disk-full',
    cause: 'the disk is full',
    advice: 'Make some room, and try again.',
  },
  {
    // A quota on the disk reaches SQLite as a write that failed.
    causes: /^SQLITE_IOERR_(WRITE|FSYNC|TRUNCATE)/,
    code: 'disk-full',
    cause: 'the disk is full, or took no more',
    advice: 'Make some room, check that the disk is connected, and try again.',
  },
  {
    causes: /^(SQLITE_(BUSY|LOCKED|READONLY_DBMOVED)|EBUSY)/,
    code: 'library-busy',
    cause: 'another window or program is using the library',
    advice: 'Wait a moment or close it, and try again.',
  },
  {
    causes: /^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/,
    code: 'library-read-only',
    cause: 'the data folder is read-only, or not yours to use',
    advice: 'Ask for permission to write to it, and try again.',
  },
  {
    causes: /^SQLITE_(CORRUPT|NOTADB)/,
    code: 'library-damaged',
    cause: 'the library is damaged',
    advice: 'You can go on from a backup.',
  },
  {
    causes: /^(SQLITE_IOERR|EIO|ENOENT|ENOTDIR|EEXIST|EISDIR)/,
    code: 'library-unusable',
    cause: 'the data folder cannot be reached',
    advice: 'Check that it is a folder and that its disk is connected, and try again.',
  },
];

const HELD: Omit<Fault, 'causes'> = {
  code: 'library-busy',
  cause: 'another program, such as a virus scanner, is holding a file in the data folder, or you may not change it',
  advice: 'Wait a moment, and try again.',
};

/** What the organiser can be told of something that the disk or SQLite threw, if anything. */
export function faultOf(thrown: unknown): Omit<Fault, 'causes'> | undefined {
  const { code, syscall } = Object(thrown) as NodeJS.ErrnoException;
  if (mayBeHeld(thrown) && /^(rename|unlink|rm)$/.test(syscall ?? '')) return HELD;
  return FAULTS.find(({ causes }) => causes.test(String(code)));
}

/** A Refusal in the place of a fault of the disk or the file. Anything else comes back as it is. */
export function explained(thrown: unknown, folder: string): unknown {
  const fault = faultOf(thrown);
  if (!fault) return thrown;
  return new Refusal(error(fault.code, `Nothing was changed, as ${fault.cause}. ${fault.advice}`, { file: folder }));
}

export function isDamage(thrown: unknown): boolean {
  return (thrown instanceof Refusal ? thrown.problems[0] : faultOf(thrown))?.code === 'library-damaged';
}
