import type { Roster } from '../../../src-shared/assembly.ts';
import { panelLines } from '../../../src-shared/chances.ts';
import type { Draw, PanelList } from '../../../src-shared/routes/draw.ts';
import type { Rule } from '../../../src-shared/settings.ts';
import { addColumn } from './as-used.ts';
import { COLUMN_NOTES_TITLE } from './column-notes.ts';
import { notesTab, tableTab } from './xlsx.ts';
import type { Tab, Value } from './xlsx.ts';

type Line = [string, Value];

const METHODS: Record<Rule, string> = {
  leximin: 'Leximin: the lowest chance is as high as the quotas allow, then the next lowest, and so on.',
  balanced: 'Balanced: the lowest and the highest chance are both kept as near the equal one as the quotas allow.',
};

export function withChances(roster: Roster, { entrants, list }: Draw): Roster {
  const chances = new Map(entrants.map(({ id, chance }) => [id, String(Number(chance.toFixed(6)))]));
  const [withChance] = addColumn(roster, ['Chance in the draw'], 'last', ({ id }) => chances.get(id) ?? '');
  if (!list) return withChance;
  const standIns = new Map(entrants.map(({ id }, at) => [id, list.standIns[at]]));
  return addColumn(withChance, ['Published as'], 'last', ({ id }) => standIns.get(id) ?? '')[0];
}

export function drawTab(
  { size, entrants, staying, changes, lot, fingerprint, rule = 'leximin', list, problems = [] }: Draw,
  version: string,
  notes: Line[],
): Tab {
  const lines: Line[] = [
    ['Seats', size],
    ...(staying ? [['Members who kept their seats', staying.length] satisfies Line] : []),
    ['People in the draw', entrants.length],
    ['Method', METHODS[rule]],
    ...problems.map(({ message }): Line => ['Note', message]),
    // As text: a spreadsheet keeps only 15 digits of a number.
    ...(list
      ? [
          ['Fingerprint of the list', list.fingerprint] satisfies Line,
          ['Number drawn', lot?.number ?? 'Not drawn yet.'] satisfies Line,
        ]
      : [['Seed', lot ? String(lot.seed) : 'Not drawn yet. The chances are the same for every seed.'] satisfies Line]),
    ['Understudy version', version],
    ['Fingerprint of the draw', fingerprint],
  ];
  const changed = changes.map(({ feature, value, min, max, was }): Line => {
    return [`${feature}: ${value}`, `${min} to ${max}, in place of ${was.min} to ${was.max}`];
  });
  return notesTab('About this draw', [
    { title: 'Understudy', lines },
    ...(changed.length > 0 ? [{ title: 'Quotas that were changed for the draw', lines: changed }] : []),
    { title: COLUMN_NOTES_TITLE, lines: notes },
  ]);
}

export function listedPanels(list: PanelList): { columns: string[]; rows: [number, string][] } {
  return { columns: ['Number', 'Panel'], rows: [...panelLines(list).entries()] };
}

/** A list for the public, with stand-in ids only. */
export function listTabs(list: PanelList, version: string): Tab[] {
  const { columns, rows } = listedPanels(list);
  const lines: Line[] = [
    ['Panels', rows.length],
    ['How one is picked', `A number from 0 to ${rows.length - 1} is drawn in public, and picks that panel.`],
    ['Fingerprint of the list', list.fingerprint],
    [
      'How to check it',
      'It is the SHA-256 of the column “Panel”, without its heading, with a line feed after each panel.',
    ],
    ['Understudy version', version],
  ];
  const counts = list.standIns.map((id, at): [string, number, number] => [
    id,
    list.counts[at],
    list.counts[at] / rows.length,
  ]);
  return [
    notesTab('About this list', [{ title: 'Understudy', lines }]),
    tableTab('Panels', columns, rows),
    tableTab(
      'Counts',
      ['Volunteer', 'Panels that they are on', 'Chance'],
      counts.sort(([a], [b]) => (a < b ? -1 : 1)),
    ),
  ];
}
