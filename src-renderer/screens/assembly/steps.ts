import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { t } from '../../../src-shared/language/translator.ts';
import type { AssemblyView, Step } from '../../../src-shared/views.ts';
import { metByPanel, sittingGroups } from '../../groups.ts';
import { stepAddress } from '../../router.svelte.ts';
import { people } from '../../wording.ts';

/** The steps in the rail. Dropout risk has a good default, so it is a tab of Alternates. */
export const RAIL = ['people', 'quotas', 'panel', 'alternates', 'attendance', 'report'] as const;
export type RailStep = (typeof RAIL)[number];

export function inRail(step: Step): RailStep {
  return step === 'dropout' ? 'alternates' : step;
}

interface StepWords {
  title: Message;
  question: Message;
  /** Where the step stands once it is done. */
  summary: (view: AssemblyView) => string;
}

function seatsFilled({ sitting, vacant }: AssemblyView): string {
  return t('{sitting, number} of {seats, plural, one {# seat} other {# seats}} filled', {
    sitting,
    seats: sitting + vacant,
  });
}

export function quotasMissed(view: AssemblyView): number {
  return view.panel > 0 ? view.groups.length - metByPanel(sittingGroups(view)) : 0;
}

function meetingReached({ schedule: { current, dates, finishedAt } }: AssemblyView): string {
  if (finishedAt) return t('Finished');
  // Meetings are added as they come, so the last so far need not be the last.
  if (current < dates.length) return t('Meeting {current} of {all}', { current, all: dates.length });
  return current > 1 ? t('Meeting {meeting}', { meeting: current }) : t('Under way');
}

export const STEP_WORDS: Record<RailStep, StepWords> = {
  people: {
    title: msg('People'),
    question: msg('Did your file come in right?'),
    summary: ({ panel, pool, leftOut }) => people(panel + pool + leftOut),
  },
  quotas: {
    title: msg('Quotas'),
    question: msg('What must the panel look like, and does it?'),
    summary: (view) => {
      const count = view.groups.length;
      const missed = quotasMissed(view);
      return missed > 0
        ? t('{count, plural, one {# quota} other {# quotas}}, {missed, number} missed', { count, missed })
        : t('{count, plural, one {# quota} other {# quotas}}', { count });
    },
  },
  panel: {
    title: msg('Panel'),
    question: msg('Who is on it?'),
    summary: (view) =>
      view.vacant > 0
        ? seatsFilled(view)
        : t('{count, plural, one {# panelist} other {# panelists}}', { count: view.sitting }),
  },
  alternates: {
    title: msg('Alternates'),
    question: msg('Who stands by, in case panelists drop out?'),
    summary: ({ run, standby }) => {
      if (run?.extras)
        return t('{count, plural, one {# extra panelist} other {# extra panelists}}', { count: run.extras.length });
      return run?.settings.plan === 'panel'
        ? t('A robust panel')
        : t('{count, number} on standby', { count: standby.length });
    },
  },
  attendance: {
    title: msg('Meetings'),
    question: msg('Someone did not come: whom do you call?'),
    summary: meetingReached,
  },
  report: {
    title: msg('Report'),
    question: msg('What do you give the council, the door and the caterer?'),
    summary: () => t('Ready to print'),
  },
};

/** What the organiser has to do next, and the page on which it is done. */
export function nextTask(view: AssemblyView): { words: string; address: string } {
  const { id, steps, schedule, vacant } = view;
  const task = (words: string, step: Step, part?: string): ReturnType<typeof nextTask> => ({
    words,
    address: stepAddress(id, step, part),
  });
  if (schedule.finishedAt) return task(t('Finished'), 'report');
  if (steps.people.state === 'todo') return task(t('Next: bring in the roster'), 'people');
  if (steps.people.state === 'blocked') return task(t('Next: put the roster right'), 'people');
  if (steps.attendance.state === 'done') return task(meetingReached(view), 'attendance');
  if (steps.quotas.state !== 'done') return task(t('Next: set the quotas'), 'quotas');
  if (steps.panel.state === 'todo') return task(t('Next: draw the panel'), 'panel');
  if (steps.panel.state === 'blocked') return task(t('Next: put the panel right'), 'panel');
  if (vacant > 0)
    return task(t('Next: refill {vacant, plural, one {# seat} other {# seats}}', { vacant }), 'panel', 'confirm');
  if (steps.dropout.state === 'blocked') return task(t('Next: put the dropout risks right'), 'dropout');
  if (steps.alternates.state === 'stale') return task(t('Next: choose the alternates again'), 'alternates');
  if (steps.alternates.state !== 'done') return task(t('Next: choose alternates'), 'alternates');
  return task(t('Next: the first meeting'), 'attendance');
}
