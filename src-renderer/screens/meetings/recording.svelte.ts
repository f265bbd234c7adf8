import { t } from '../../../src-shared/language/translator.ts';
import type { Answer, LogEntry, PersonMark, Schedule, Widening } from '../../../src-shared/record.ts';
import type { Request } from '../../../src-shared/routes/index.ts';
import type { AttendanceView } from '../../../src-shared/views.ts';
import { call } from '../../backend.ts';
import { exportFile } from '../../exporting.ts';
import { notices } from '../../notices.svelte.ts';
import type { OpenAssembly } from '../assembly/open-assembly.svelte.ts';
import { describeStep } from './log-words.ts';

/** The ids of those who have a seat now. */
export function sittingIn({ panel, alternates }: AttendanceView): string[] {
  const sitting = [...panel.filter(({ dropped }) => !dropped), ...alternates.filter(({ state }) => state === 'seated')];
  return sitting.map(({ person }) => person.id);
}

/** The record as a screen shows it, and the ways to add to it. The rest of the assembly follows each change. */
export class Recording {
  attendance: AttendanceView | null = $state.raw(null);
  readonly #assembly: OpenAssembly;
  #latest = 0;
  #planned: Promise<void> = Promise.resolve();

  constructor(assembly: OpenAssembly) {
    this.#assembly = assembly;
    if (assembly.view.panel > 0) void this.refresh();
  }

  async refresh(): Promise<void> {
    await this.#show(call('attendance.get', this.#assembly.key));
  }

  readonly mark = (personId: string, mark: PersonMark): Promise<void> =>
    this.#change(call('attendance.mark', { ...this.#assembly.key, personId, mark }));

  readonly widen = (way: keyof Widening, on: boolean): Promise<void> =>
    this.#change(call('attendance.widen', { ...this.#assembly.key, way, on }));

  readonly answer = (personId: string, answer: Answer, note: string): Promise<void> =>
    this.#change(call('attendance.answer', { ...this.#assembly.key, personId, answer, note }));

  readonly absence = (personId: string, absent: boolean): Promise<void> =>
    this.#change(call('attendance.absence', { ...this.#assembly.key, personId, absent }));

  /** Each change waits for the one before: a date that was just typed is still on its way when a button is pressed. */
  readonly plan = (change: (schedule: Schedule) => Omit<Request<'meetings.plan'>, 'assemblyId'>): Promise<void> => {
    const send = (): Promise<void> =>
      this.#change(call('meetings.plan', { ...this.#assembly.key, ...change(this.#assembly.view.schedule) }));
    return (this.#planned = this.#planned.then(send, send));
  };

  readonly setDate = (meeting: number, day: string | null): Promise<void> =>
    this.plan(({ dates }) => ({ dates: dates.with(meeting - 1, day) }));

  /** What was decided about one meeting's empty seats does not hold for another's. */
  readonly goToMeeting = async (current: number): Promise<void> => {
    const { fillEverySeat, fromPool } = this.attendance?.widening ?? {};
    const isNew = current > this.#assembly.view.schedule.dates.length;
    await this.plan(({ dates }) => ({
      current,
      dates: current > dates.length ? [...dates, null] : dates,
      endWidening: true,
    }));
    // One notice takes the place of another, so they go together.
    const news = [
      isNew && t('Meeting {meeting} has begun. You can give its date at the top.', { meeting: current }),
      fromPool && t('Calling on the pool is turned off for this meeting.'),
      fillEverySeat && t('Filling every seat is turned off for this meeting.'),
    ].filter(Boolean);
    if (news.length > 0) notices.confirm(news.join(' '));
  };

  readonly undo = async (entry: LogEntry): Promise<void> => {
    await this.#change(call('attendance.undo', { ...this.#assembly.key, step: entry.step }));
    notices.confirm(t('Undone: {step}.', { step: describeStep(entry) }));
  };

  readonly export = (): Promise<void> => exportFile('attendance.export', this.#assembly.key);

  /** Advice can take longer than the next tick, and an older answer must not replace a newer one. */
  async #show(answer: Promise<AttendanceView>): Promise<boolean> {
    const turn = ++this.#latest;
    const after = await answer;
    if (turn === this.#latest) this.attendance = after;
    return turn === this.#latest;
  }

  async #change(answer: Promise<AttendanceView>): Promise<void> {
    if (await this.#show(answer)) await this.#assembly.reload();
  }
}
