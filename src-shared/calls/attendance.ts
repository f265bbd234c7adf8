import { z } from 'zod';
import { MARKS } from '../views.ts';
import type { AttendanceView } from '../views.ts';
import { assembly, text } from './shapes.ts';

export const ATTENDANCE_REQUESTS = {
  'attendance.get': assembly,
  'attendance.mark': assembly.extend({ personId: text, mark: z.enum(MARKS) }),
} as const;

export interface AttendanceResponses {
  'attendance.get': AttendanceView;
  'attendance.mark': AttendanceView;
}

export type AttendanceCode = 'no-vacant-seat' | 'not-counted';
