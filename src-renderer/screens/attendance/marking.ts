import type { AssemblyView, AttendanceView, Mark } from '../../../src-shared/views.ts';

/** What each part of the Attendance step is given. */
export interface Marking {
  view: AssemblyView;
  attendance: AttendanceView;
  onmark: (personId: string, mark: Mark) => Promise<void>;
}
