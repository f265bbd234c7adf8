import type { Roster } from '../../../src-shared/assembly.ts';
import { panelLines } from '../../../src-shared/chances.ts';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { say, t } from '../../../src-shared/language/translator.ts';
import { messageOf } from '../../../src-shared/problems/problem.ts';
import type { Draw, PanelList } from '../../../src-shared/routes/draw.ts';
import type { Rule } from '../../../src-shared/settings.ts';
import { addColumn } from './as-used.ts';
import type { Notes } from './column-notes.ts';
import { notesTab, tableTab } from './xlsx.ts';
import type { Line, Tab } from './xlsx.ts';

const METHODS: Record<Rule, Message> = {
  leximin: msg('Leximin: the lowest chance is as high as the quotas allow, then the next lowest, and so on.'),
  balanced: msg('Balanced: the lowest and the highest chance are both kept as near the equal one as the quotas allow.'),
};

export function withChances(roster: Roster, { entrants, list }: Draw): Roster {
  const chances = new Map(entrants.map(({ id, chance }) => [id, String(Number(chance.toFixed(6)))]));
  const [withChance] = addColumn(roster, [msg('Chance in the draw')], 'last', ({ id }) => chances.get(id) ?? '');
  if (!list) return withChance;
  const standIns = new Map(entrants.map(({ id }, at) => [id, list.standIns[at]]));
  return addColumn(
    withChance,
    [msg(/* Heads a column of stand-in ids */ 'Published as')],
    'last',
    ({ id }) => standIns.get(id) ?? '',
  )[0];
}

export function drawNotes(
  { size, entrants, staying, changes, lot, fingerprint, rule = 'leximin', list, problems = [] }: Draw,
  version: string,
): Notes {
  const lines: Line[] = [
    [t('Seats'), size],
    ...(staying ? [[t('Members who kept their seats'), staying.length] satisfies Line] : []),
    [t('People in the draw'), entrants.length],
    [t('Method'), say(METHODS[rule])],
    ...problems.map((problem): Line => [t('Note'), messageOf(problem)]),
    // As text: a spreadsheet keeps only 15 digits of a number.
    ...(list
      ? [
          [t('Fingerprint of the list'), list.fingerprint] satisfies Line,
          [t('Number drawn'), lot?.number ?? t('Not drawn yet.')] satisfies Line,
        ]
      : [
          [
            t('Seed'),
            lot ? String(lot.seed) : t('Not drawn yet. The chances are the same for every seed.'),
          ] satisfies Line,
        ]),
    [t('Understudy version'), version],
    [t('Fingerprint of the draw'), fingerprint],
  ];
  const changed = changes.map(({ feature, value, min, max, was }): Line => {
    return [
      t('{feature}: {value}', { feature, value }),
      t('{min, number} to {max, number}, in place of {wasMin, number} to {wasMax, number}', {
        min,
        max,
        wasMin: was.min,
        wasMax: was.max,
      }),
    ];
  });
  const sections = [
    { title: 'Understudy', lines },
    ...(changed.length > 0 ? [{ title: t('Quotas that were changed for the draw'), lines: changed }] : []),
  ];
  return { name: t('About this draw'), sections };
}

export function listedPanels(list: PanelList): { columns: string[]; rows: [number, string][] } {
  return { columns: ['Number', 'Panel'], rows: [...panelLines(list).entries()] };
}

/** A list for the public, with stand-in ids only. Others check its tables by their headings, so these stay English. */
export function listTabs(list: PanelList, version: string): Tab[] {
  const { columns, rows } = listedPanels(list);
  const lines: Line[] = [
    [t(/* How many there are on a list */ 'Panels'), rows.length],
    [
      t('How one is picked'),
      t('A number from 0 to {last} is drawn in public, and picks that panel.', { last: rows.length - 1 }),
    ],
    [t('Fingerprint of the list'), list.fingerprint],
    [
      t('How to check it'),
      t('It is the SHA-256 of the column “{column}”, without its heading, with a line feed after each panel.', {
        column: columns[1],
      }),
    ],
    [t('Understudy version'), version],
  ];
  const counts = list.standIns.map((id, at): [string, number, number] => [
    id,
    list.counts[at],
    list.counts[at] / rows.length,
  ]);
  return [
    notesTab(t('About this list'), [{ title: 'Understudy', lines }]),
    tableTab('Panels', columns, rows),
    tableTab(
      'Counts',
      ['Volunteer', 'Panels that they are on', 'Chance'],
      counts.sort(([a], [b]) => (a < b ? -1 : 1)),
    ),
  ];
}
