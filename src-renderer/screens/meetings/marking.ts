import type { PersonMark, Widening } from '../../../src-shared/record.ts';
import type { AssemblyView, AttendanceView } from '../../../src-shared/views.ts';

/** What each part of the Meetings step is given. */
export interface Marking {
  view: AssemblyView;
  attendance: AttendanceView;
  onmark: (personId: string, mark: PersonMark) => Promise<void>;
  onwiden: (way: keyof Widening, on: boolean) => Promise<void>;
}
