import type { Run } from '../../../src-shared/run.ts';
import type { ExportRequest } from '../requests.ts';
import { COLUMN_NOTES_TITLE } from './column-notes.ts';
import { notesTab } from './xlsx.ts';
import type { Tab, Value } from './xlsx.ts';

type Line = [string, Value];

function rounded(number: number, digits: number): number {
  return Number(number.toFixed(digits));
}

function outcome({ alternates, groups, score, without }: Run): Line[] {
  const both = (of: number, none: number, digits: number): string =>
    `${rounded(of, digits)} with these alternates; ${rounded(none, digits)} with none`;
  return [
    ['Alternates chosen', alternates.length],
    [`Quotas met, of ${groups.length}`, both(score.quotasMet, without.quotasMet, 1)],
    ['Seats short', both(score.seatsShort, without.seatsShort, 1)],
    ['Loss', both(score.loss.mean, without.loss.mean, 4)],
    ['Standard error of the loss', rounded(score.loss.standardError, 4)],
  ];
}

function settings(run: Run): Line[] {
  const { seed, budget, method, loss, effort, timeLimit } = run.settings;
  const lines: Line[] = [
    // As text: a spreadsheet keeps only 15 digits of a number.
    ['Seed', String(seed)],
    ['Alternates asked for', budget],
    ['Method', method],
    ['Loss minimised', loss],
    ['Effort', effort],
    ['Scenarios chosen on', run.scenarios],
    ['Scenarios scored on', run.score.scenarios],
    ['Time limit in seconds', timeLimit ?? null],
    ['Cut short', run.interrupted && `Yes (${run.interrupted}), so the same seed may give other people.`],
    ['Chosen at', `${run.createdAt.slice(0, 16).replace('T', ' ')} UTC`],
    ['Understudy version', run.version],
    ['Fingerprint of the input', run.fingerprint],
  ];
  return lines.filter(([, value]) => value !== null);
}

/** What was chosen and how, and what the reader needs to know about the other tabs. */
export function runTab({ name, roster, dropout, run }: ExportRequest, columnNotes: Line[]): Tab {
  const heads = (standing: string): number => roster.people.filter((person) => person.standing === standing).length;
  const risk =
    dropout.kind === 'rate' ? `${rounded(dropout.rate * 100, 6)}% for everyone` : `From the column “${dropout.column}”`;
  const assembly: Line[] = [
    ['Assembly', name],
    ['On the panel', heads('panel')],
    ['In the pool, with the alternates', heads('pool')],
    ['Dropout risk', risk],
  ];
  const choice = run
    ? [
        { title: 'What to expect after dropouts', lines: outcome(run) },
        { title: 'How the alternates were chosen', lines: settings(run) },
      ]
    : [];
  if (!run) assembly.push(['Alternates', 'None chosen yet']);
  return notesTab('About this run', [
    { title: 'Understudy', lines: assembly },
    ...choice,
    { title: COLUMN_NOTES_TITLE, lines: columnNotes },
  ]);
}
