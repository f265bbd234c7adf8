import { msg } from '../../../../src-shared/language/message.ts';
import type { Message } from '../../../../src-shared/language/message.ts';
import type { SheetRole } from '../../../../src-shared/reading/reading.ts';
import type { PEOPLE_COLUMN_ROLES, QUOTA_COLUMN_ROLES } from '../../../../src-shared/reading/rules.ts';

export const SHEET_ROLE_NAMES: Record<SheetRole, Message> = {
  people: msg('People'),
  panel: msg('The panel'),
  pool: msg('The pool'),
  alternates: msg('Your own alternates'),
  dropped: msg('Those who dropped out'),
  'left-out': msg('People to leave out'),
  quotas: msg('Quotas'),
  lookup: msg('A lookup'),
  ignored: msg('Nothing to import'),
};

export const PEOPLE_ROLE_NAMES: Record<(typeof PEOPLE_COLUMN_ROLES)[number], Message> = {
  id: msg('ID'),
  status: msg('Status'),
  selected: msg('Selected (yes/no)'),
  dropped: msg('Dropped (yes/no)'),
  alternate: msg('Alternate (yes/no)'),
  eligible: msg('Eligible (yes/no)'),
  withdrawn: msg('Withdrawn (yes/no)'),
  excluded: msg('Excluded (yes/no)'),
  reply: msg('Reply to an invitation'),
  probability: msg('Dropout risk'),
  feature: msg('Has quotas'),
  name: msg('Name'),
  contact: msg('Contact details'),
  detail: msg('Other detail'),
};

export const QUOTA_ROLE_NAMES: Record<(typeof QUOTA_COLUMN_ROLES)[number], Message> = {
  feature: msg(/* A column with quotas, such as Age */ 'Feature'),
  value: msg('Group'),
  min: msg('Minimum'),
  max: msg('Maximum'),
  count: msg('Exact number'),
  range: msg('Range of seats'),
  tolerance: msg('Seats either way'),
  share: msg(/* Of the population */ 'Share'),
  population: msg('Population'),
  'min-flex': msg('Lowest minimum'),
  'max-flex': msg('Highest maximum'),
  detail: msg('Not used'),
};

export const LOOKUP_ROLE_NAMES = {
  key: msg(/* The column by which a lookup finds a group */ 'Looked up'),
  feature: msg('Gives the group'),
  detail: msg('Not used'),
};
