// Whom to call at a meeting, and the call sheet.
import type { MEETINGS_ROUTES } from '../../../src-shared/routes/meetings.ts';
import type { Context, Handlers } from '../core/index.ts';
import { attendanceView, offers } from './attendance.ts';
import { callSheet } from './call-sheet.ts';
import { exportAttendance } from './export.ts';
import { planMeetings, setFinished, timeline } from './schedule.ts';
import { markAttendance, recordAbsence, recordAnswer, undoStep, widenAdvice } from './steps.ts';

export { meetingOf } from './meeting.ts';
export { replaceDropouts } from './replace.ts';

export function meetingsHandlers(context: Context): Handlers<keyof typeof MEETINGS_ROUTES> {
  return {
    'attendance.get': ({ assemblyId }) => attendanceView(context, assemblyId),
    'meetings.plan': (request) => planMeetings(context, request),
    'meetings.timeline': ({ assemblyId }) => timeline(context.store, assemblyId),
    'meetings.finish': ({ assemblyId }) => setFinished(context, assemblyId, true),
    'meetings.reopen': ({ assemblyId }) => setFinished(context, assemblyId, false),
    'attendance.answer': (request) => recordAnswer(context, request),
    'attendance.absence': (request) => recordAbsence(context, request),
    'attendance.mark': (request) => markAttendance(context, request),
    'attendance.widen': (request) => widenAdvice(context, request),
    'attendance.undo': ({ assemblyId, step }) => undoStep(context, assemblyId, step),
    'attendance.offers': ({ assemblyId }) => offers(context, assemblyId),
    'attendance.callSheet': ({ assemblyId }) => callSheet(context, assemblyId),
    'attendance.export': ({ assemblyId }) => exportAttendance(context.store, assemblyId),
  };
}
