// Whom to call at a meeting, and the call sheet.
import type { MEETINGS_ROUTES } from '../../../src-shared/routes/meetings.ts';
import type { Context, Handlers } from '../core/index.ts';
import { attendanceView, offers } from './attendance.ts';
import { callSheet } from './call-sheet.ts';
import { exportAttendance } from './export.ts';
import { markAttendance, undoStep, widenAdvice } from './steps.ts';

export { replaceDropouts } from './replace.ts';

export function meetingsHandlers(context: Context): Handlers<keyof typeof MEETINGS_ROUTES> {
  return {
    'attendance.get': ({ assemblyId }) => attendanceView(context, assemblyId),
    'attendance.mark': ({ assemblyId, personId, mark }) => markAttendance(context, assemblyId, personId, mark),
    'attendance.widen': ({ assemblyId, way, on }) => widenAdvice(context, assemblyId, way, on),
    'attendance.undo': ({ assemblyId, step }) => undoStep(context, assemblyId, step),
    'attendance.offers': ({ assemblyId }) => offers(context, assemblyId),
    'attendance.callSheet': ({ assemblyId }) => callSheet(context, assemblyId),
    'attendance.export': ({ assemblyId }) => exportAttendance(context.store, assemblyId),
  };
}
