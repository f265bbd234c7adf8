import type { Roster } from '../../../src-shared/assembly.ts';
import type { Draw } from '../../../src-shared/routes/draw.ts';
import { addColumn } from './as-used.ts';
import { COLUMN_NOTES_TITLE } from './column-notes.ts';
import { notesTab } from './xlsx.ts';
import type { Tab, Value } from './xlsx.ts';

type Line = [string, Value];

export function withChances(roster: Roster, { entrants }: Draw): Roster {
  const chances = new Map(entrants.map(({ id, chance }) => [id, String(Number(chance.toFixed(6)))]));
  return addColumn(roster, ['Chance in the draw'], 'last', ({ id }) => chances.get(id) ?? '')[0];
}

export function drawTab(
  { size, entrants, staying, changes, lot, fingerprint }: Draw,
  version: string,
  notes: Line[],
): Tab {
  const lines: Line[] = [
    ['Seats', size],
    ...(staying ? [['Members who kept their seats', staying.length] satisfies Line] : []),
    ['People in the draw', entrants.length],
    ['Method', 'Leximin: the lowest chance is as high as the quotas allow, then the next lowest, and so on.'],
    // As text: a spreadsheet keeps only 15 digits of a number.
    ['Seed', lot ? String(lot.seed) : 'Not drawn yet. The chances are the same for every seed.'],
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
