import type { AttendanceCode } from '../calls/attendance.ts';
import type { DecisionsCode } from '../calls/decisions.ts';
import type { DrawCode } from '../calls/draw.ts';
import type { LibraryCode } from '../calls/library.ts';
import type { PlansCode } from '../calls/plans.ts';
import type { ReportCode } from '../calls/report.ts';

/** Problems with a request, a run or the library. Scripts rely on these names: add to them, and rename none. */
export type AppCode =
  | 'unexpected'
  | 'cancelled'
  | 'solver-failed'
  | 'stopped-early'
  | 'time-limit'
  | 'out-of-memory'
  | 'chose-by-linear-loss'
  | 'fewer-alternates'
  | 'no-such-panel'
  | 'wrong-call'
  | 'forbidden'
  | 'not-found'
  | 'already-choosing'
  | 'no-alternates'
  | 'nothing-to-import'
  | 'preview-out-of-date'
  | 'no-such-person'
  | 'named-twice'
  | 'wrong-standing'
  | 'alternate-shares-household'
  | 'no-history'
  | 'small-history'
  | 'no-past-dropouts'
  | 'all-past-dropouts'
  | 'no-shared-feature'
  | 'unshared-feature'
  | 'unseen-group'
  | 'suggested-match'
  | 'repeated-assembly'
  | 'cannot-write'
  | 'cannot-listen'
  | 'not-installed'
  | AttendanceCode
  | DecisionsCode
  | DrawCode
  | LibraryCode
  | PlansCode
  | ReportCode;
