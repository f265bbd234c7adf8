import { msg, sentences } from '../../src-shared/language/message.ts';
import type { Message } from '../../src-shared/language/message.ts';
import { error, Refusal } from '../../src-shared/problems/problem.ts';
import type { ProblemCode } from '../../src-shared/problems/problem.ts';
import { mayBeHeld } from './held-files.ts';

interface Fault {
  /** SQLite's result codes, and the system's. */
  causes: RegExp;
  code: ProblemCode;
  /** The cause and what to do, to follow a sentence that says what failed. */
  said: Message;
}

const FAULTS: Fault[] = [
  {
    causes: /^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/,
    code: 'disk-full',
    said: msg('The disk is full. Make some room, and try again.'),
  },
  {
    // A quota on the disk reaches SQLite as a write that failed.
    causes: /^SQLITE_IOERR_(WRITE|FSYNC|TRUNCATE)/,
    code: 'disk-full',
    said: msg('The disk is full, or took no more. Make some room, check that the disk is connected, and try again.'),
  },
  {
    causes: /^(SQLITE_(BUSY|LOCKED|READONLY_DBMOVED)|EBUSY)/,
    code: 'library-busy',
    said: msg('Another window or program is using the library. Wait a moment or close it, and try again.'),
  },
  {
    causes: /^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/,
    code: 'library-read-only',
    said: msg('The data folder is read-only, or not yours to use. Ask for permission to write to it, and try again.'),
  },
  {
    causes: /^SQLITE_(CORRUPT|NOTADB)/,
    code: 'library-damaged',
    said: msg('The library is damaged. You can go on from a backup.'),
  },
  {
    causes: /^(SQLITE_IOERR|EIO|ENOENT|ENOTDIR|EEXIST|EISDIR)/,
    code: 'library-unusable',
    said: msg(
      'The data folder cannot be reached. Check that it is a folder and that its disk is connected, and try again.',
    ),
  },
];

const HELD: Omit<Fault, 'causes'> = {
  code: 'library-busy',
  said: msg(
    'Another program, such as a virus scanner, is holding a file in the data folder, or you may not change it. Wait a moment, and try again.',
  ),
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
  return new Refusal(error(fault.code, sentences(msg('Nothing was changed.'), fault.said), { file: folder }));
}

export function isDamage(thrown: unknown): boolean {
  return (thrown instanceof Refusal ? thrown.problems[0] : faultOf(thrown))?.code === 'library-damaged';
}
