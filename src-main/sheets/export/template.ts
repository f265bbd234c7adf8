import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { say, t } from '../../../src-shared/language/translator.ts';
import { ID_COLUMN, PROBABILITY_HEADINGS, STATUSES } from './as-used.ts';
import { TEMPLATE_NOTES } from './column-notes.ts';
import {
  AS_PEOPLE_HEADING,
  AS_QUOTA_HEADING,
  AS_STATUS,
  ownWords,
  QUOTA_COLUMNS,
  shownAs,
  wordedTab,
} from './own-words.ts';
import type { TableWords } from './own-words.ts';
import { notesTab } from './xlsx.ts';
import type { Tab } from './xlsx.ts';

const FEATURES = [msg('Gender'), msg('Age'), msg('Region')];
const PERCENT = msg(/* Heads a column of quotas */ 'percent');
const BEFORE_FEATURES = [
  ID_COLUMN,
  msg(/* Heads a column of people */ 'name'),
  msg(/* Heads a column of people */ 'email'),
  msg(/* Heads a column of people */ 'phone'),
  msg(/* Heads a column of people */ 'address'),
  msg(/* Heads a column of people */ 'postcode'),
  msg(/* Heads a column of people */ 'status'),
];

/** Empty rows formatted as text, so that 007 keeps its zeros and 5-9 does not become a date. */
function blankTab(name: Message, columns: string[], rows: number, words: TableWords): Tab {
  const tab = wordedTab(
    name,
    columns,
    Array.from({ length: rows }, () => columns.map(() => null)),
    words,
  );
  return { ...tab, widths: tab.widths.map((width) => Math.max(width, 16)) };
}

export function templateTabs(): Tab[] {
  const english = (messages: Message[]): string[] => messages.map(({ text }) => text);
  const [before, [probability], ofQuotas] = [BEFORE_FEATURES, PROBABILITY_HEADINGS, QUOTA_COLUMNS].map(english);
  const status = before[before.length - 1];
  // The organiser types these again among the quotas, so they are read as they stand.
  const features = [...ownWords(english(FEATURES), [...before, probability], AS_PEOPLE_HEADING).values()].map(
    ({ own }) => own,
  );
  const statuses = ownWords(english(Object.values(STATUSES)), [], AS_STATUS);
  const people = {
    headings: ownWords([...before, probability], features, AS_PEOPLE_HEADING),
    statuses: [{ under: status, words: statuses }],
  };
  const quotas = { headings: ownWords([...ofQuotas, PERCENT.text], [], AS_QUOTA_HEADING) };
  const label = (words: TableWords, ...headings: string[]): string =>
    headings.map((heading) => shownAs(words, heading)).join(', ');
  const notes = notesTab(say(TEMPLATE_NOTES), [
    {
      title: t('People: one row each'),
      lines: [
        [label(people, 'id'), t('Anything that is different for each person.')],
        [label(people, 'name', 'email', 'phone'), t('Optional. They are shown when someone must be called.')],
        [label(people, 'address', 'postcode'), t('Optional. They keep housemates from being chosen.')],
        [
          label(people, status),
          t('“{selected}” for the panel; blank for the rest of the pool.', {
            selected: statuses.get('selected')?.own ?? '',
          }),
        ],
        [features.join(', '), t('Your features. Rename them, and add or remove columns.')],
        [
          label(people, probability),
          t('Optional, such as 0.15 or 15%. Leave it all blank to use one rate for everyone.'),
        ],
      ],
    },
    {
      title: t('Quotas: one row per group'),
      lines: [
        [label(quotas, 'feature'), t('A heading from the People tab, such as {feature}.', { feature: features[1] })],
        [label(quotas, 'value'), t('A value in that column, such as 16-29. Every value needs a row.')],
        [label(quotas, 'min', 'max'), t('The fewest and the most seats for that group.')],
        [
          label(quotas, PERCENT.text),
          t('In place of min and max, a column with this heading may give each group’s share of the population.'),
        ],
      ],
    },
  ]);
  return [
    blankTab(msg('People'), [...before, ...features, probability], 1000, people),
    blankTab(msg('Quotas'), ofQuotas, 100, quotas),
    { ...notes, english: { notes: [] } },
  ];
}
