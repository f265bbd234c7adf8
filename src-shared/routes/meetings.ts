import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { ANSWERS, PERSON_MARKS } from '../record.ts';
import type { TimelinePoint, Widening } from '../record.ts';
import type { AssemblyView, AttendanceView, EncodedFile, PersonView } from '../views.ts';
import { assembly, count, route, text } from './shapes.ts';

const meeting = z.int().min(1).max(LIMITS.meetings);
export const schedule = z.object({
  dates: z.array(z.iso.date().nullable()).min(1).max(LIMITS.meetings),
  current: meeting,
  joinUntil: meeting.nullable(),
  seats: count.max(LIMITS.panelists).nullable(),
});

export const MEETINGS_ROUTES = {
  /** Changes what is given, and leaves the rest. `endWidening` stops filling every seat and calling on the pool. */
  'meetings.plan': route(
    assembly.extend({ ...schedule.partial().shape, endWidening: z.boolean().optional() }),
  ).gives<AttendanceView>(),
  'meetings.timeline': route(assembly).gives<TimelinePoint[]>(),
  'meetings.finish': route(assembly).gives<AssemblyView>(),
  'meetings.reopen': route(assembly).gives<AssemblyView>(),
  'attendance.answer': route(
    assembly.extend({ personId: text, answer: z.enum(ANSWERS), note: text.max(2000).default('') }),
  ).gives<AttendanceView>(),
  /** From the current meeting alone: they are still a member. */
  'attendance.absence': route(assembly.extend({ personId: text, absent: z.boolean() })).gives<AttendanceView>(),
  'attendance.get': route(assembly).gives<AttendanceView>(),
  'attendance.mark': route(assembly.extend({ personId: text, mark: z.enum(PERSON_MARKS) })).gives<AttendanceView>(),
  'attendance.widen': route(
    assembly.extend({ way: z.enum(['fillEverySeat', 'fromPool']), on: z.boolean() }),
  ).gives<AttendanceView>(),
  'attendance.undo': route(assembly.extend({ step: z.int().min(1) })).gives<AttendanceView>(),
  /** Apart from the advice, which should not wait for a search of the whole pool. */
  'attendance.offers': route(assembly).gives<Offers>(),
  'attendance.callSheet': route(assembly).gives<CallSheet>(),
  'attendance.export': route(assembly).gives<EncodedFile>(),
};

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
