import type { ATTENDANCE_REQUESTS } from '../../../src-shared/calls/attendance.ts';
import { attendanceView, markAttendance } from '../attendance.ts';
import type { Context, Handlers } from '../context.ts';

export function attendanceHandlers(context: Context): Handlers<keyof typeof ATTENDANCE_REQUESTS> {
  return {
    'attendance.get': ({ assemblyId }) => attendanceView(context, assemblyId),
    'attendance.mark': ({ assemblyId, personId, mark }) => markAttendance(context, assemblyId, personId, mark),
  };
}
