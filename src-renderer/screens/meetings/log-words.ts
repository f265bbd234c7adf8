import { logLine } from '../../../src-shared/language/log-line.ts';
import { say, t } from '../../../src-shared/language/translator.ts';
import type { LogEntry, Schedule } from '../../../src-shared/record.ts';

/** A step as a sentence. Without `names`, it says what part the person had instead of who they are. */
export function describeStep(entry: LogEntry, names: boolean = true): string {
  return say(logLine(entry, names));
}

export function meetingName({ dates }: Schedule, meeting: number): string {
  const day = dates[meeting - 1];
  return day ? t('Meeting {meeting}, {date}', { meeting, date: { day } }) : stageName(meeting);
}

export function stageName(meeting: number | null): string {
  if (meeting === null) return t(/* The panel as it was drawn */ 'At first');
  return meeting === 0 ? t('After the replies') : t('Meeting {meeting}', { meeting });
}
