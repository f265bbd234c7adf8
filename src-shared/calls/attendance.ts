import { z } from 'zod';
import { PERSON_MARKS } from '../views.ts';
import type { AttendanceView, EncodedFile, PersonView, Widening } from '../views.ts';
import { assembly, text } from './shapes.ts';

export const ATTENDANCE_REQUESTS = {
  'attendance.get': assembly,
  'attendance.mark': assembly.extend({ personId: text, mark: z.enum(PERSON_MARKS) }),
  'attendance.widen': assembly.extend({ way: z.enum(['fillEverySeat', 'fromPool']), on: z.boolean() }),
  'attendance.undo': assembly.extend({ step: z.int().min(1) }),
  /** Apart from the advice, which should not wait for a search of the whole pool. */
  'attendance.offers': assembly,
  'attendance.callSheet': assembly,
  'attendance.export': assembly,
} as const;

/** What the advice would become. */
export interface Offer {
  calls: number;
  /** How many of those called are not alternates. */
  fromPool: number;
  /** Each group's head count after the calls. */
  after: number[];
}

/** Null where it is in force already, or would not help. */
export type Offers = Record<keyof Widening, Offer | null>;

export interface CallSheet {
  /** For the seats that are vacant already. The rest of the sheet takes them as seated. */
  callNow: PersonView[];
  standby: PersonView[];
  /** For each seat's holder: whom to call if they alone leave, and whom next. `worsens`: an empty seat is better. */
  seats: { person: PersonView; covers: { id: string; worsens: boolean }[] }[];
}

export interface AttendanceResponses {
  'attendance.get': AttendanceView;
  'attendance.mark': AttendanceView;
  'attendance.widen': AttendanceView;
  'attendance.undo': AttendanceView;
  'attendance.offers': Offers;
  'attendance.callSheet': CallSheet;
  'attendance.export': EncodedFile;
}

export type AttendanceCode = 'no-vacant-seat' | 'not-counted' | 'best-found' | 'later-step' | 'panel-not-adopted';
