import type { AssemblyView, Step } from '../../../src-shared/views.ts';
import { counted } from '../../../src-shared/wording.ts';
import { metByPanel, sittingGroups } from '../../groups.ts';
import { people, percent } from '../../wording.ts';

interface StepWords {
  title: string;
  question: string;
  /** Where the step stands once it is done. */
  summary: (view: AssemblyView) => string;
}

export const STEP_WORDS: Record<Step, StepWords> = {
  people: {
    title: 'People',
    question: 'Did your file come in right?',
    summary: ({ panel, pool, leftOut }) => people(panel + pool + leftOut),
  },
  quotas: {
    title: 'Quotas',
    question: 'What must the panel look like, and does it?',
    summary: (view) => {
      const { groups, panel } = view;
      const missed = panel > 0 ? groups.length - metByPanel(sittingGroups(view)) : 0;
      return counted(groups.length, 'quota') + (missed > 0 ? `, ${missed} missed` : '');
    },
  },
  panel: {
    title: 'Panel',
    question: 'Who is on it?',
    summary: ({ sitting, vacant }) =>
      vacant > 0 ? `${sitting} of ${counted(sitting + vacant, 'seat')} filled` : counted(sitting, 'panelist'),
  },
  dropout: {
    title: 'Dropout risk',
    question: 'Who is likely to leave, and how sure can you be?',
    summary: ({ dropout }) => {
      if (dropout.kind === 'rate') return `${percent(dropout.rate)} for everyone`;
      return dropout.kind === 'history' ? 'From the history' : 'Person by person';
    },
  },
  alternates: {
    title: 'Alternates',
    question: 'How many do you need, and who?',
    summary: ({ run, standby }) => {
      if (run?.extras) return counted(run.extras.length, 'extra panelist');
      return run?.settings.plan === 'panel' ? 'A robust panel' : `${standby.length} on standby`;
    },
  },
  attendance: {
    title: 'Meetings',
    question: 'Someone did not come: whom do you call?',
    summary: ({ schedule: { current, dates, finishedAt } }) =>
      finishedAt ? 'Finished' : dates.length > 1 ? `Meeting ${current} of ${dates.length}` : 'Under way',
  },
  report: {
    title: 'Report',
    question: 'What do you give the commissioning body?',
    summary: () => 'Ready to print',
  },
};
