import type { ATTENDANCE_REQUESTS } from '../../../src-shared/calls/attendance.ts';
import { exportAttendance } from '../attendance-export.ts';
import { markAttendance, undoStep, widenAdvice } from '../attendance-steps.ts';
import { attendanceView, offers } from '../attendance.ts';
import { callSheet } from '../call-sheet.ts';
import type { Context, Handlers } from '../context.ts';

export function attendanceHandlers(context: Context): Handlers<keyof typeof ATTENDANCE_REQUESTS> {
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
