import { TEMPLATE_NOTES } from './column-notes.ts';
import { notesTab, tableTab } from './xlsx.ts';
import type { Tab } from './xlsx.ts';

/** Empty rows formatted as text, so that 007 keeps its zeros and 5-9 does not become a date. */
function blankTab(name: string, columns: string[], rows: number): Tab {
  const tab = tableTab(
    name,
    columns,
    Array.from({ length: rows }, () => columns.map(() => null)),
  );
  return { ...tab, widths: tab.widths.map((width) => Math.max(width, 16)) };
}

export function templateTabs(): Tab[] {
  const people = [
    'id',
    'name',
    'email',
    'phone',
    'address',
    'postcode',
    'status',
    'Gender',
    'Age',
    'Region',
    'dropout_probability',
  ];
  return [
    blankTab('People', people, 1000),
    blankTab('Quotas', ['feature', 'value', 'min', 'max'], 100),
    notesTab(TEMPLATE_NOTES, [
      {
        title: 'People: one row each',
        lines: [
          ['id', 'Anything that is different for each person.'],
          ['name, email, phone', 'Optional. They are shown when someone must be called.'],
          ['address, postcode', 'Optional. They keep housemates from being chosen.'],
          ['status', '“selected” for the panel; blank for the rest of the pool.'],
          ['Gender, Age, Region', 'Your features. Rename them, and add or remove columns.'],
          ['dropout_probability', 'Optional, such as 0.15 or 15%. Leave it all blank to use one rate for everyone.'],
        ],
      },
      {
        title: 'Quotas: one row per group',
        lines: [
          ['feature', 'A heading from the People tab, such as Age.'],
          ['value', 'A value in that column, such as 16-29. Every value needs a row.'],
          ['min, max', 'The fewest and the most seats for that group.'],
          [
            'percent',
            'In place of min and max, a column with this heading may give each group’s share of the population.',
          ],
        ],
      },
    ]),
  ];
}
