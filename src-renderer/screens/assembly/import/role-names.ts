import type { SheetRole } from '../../../../src-shared/reading/reading.ts';
import type { PEOPLE_COLUMN_ROLES, QUOTA_COLUMN_ROLES } from '../../../../src-shared/reading/rules.ts';

export const SHEET_ROLE_NAMES: Record<SheetRole, string> = {
  people: 'People',
  panel: 'The panel',
  pool: 'The pool',
  alternates: 'Your own alternates',
  dropped: 'Those who dropped out',
  'left-out': 'People to leave out',
  quotas: 'Quotas',
  lookup: 'A lookup',
  ignored: 'Nothing to import',
};

export const PEOPLE_ROLE_NAMES: Record<(typeof PEOPLE_COLUMN_ROLES)[number], string> = {
  id: 'ID',
  status: 'Status',
  selected: 'Selected (yes/no)',
  dropped: 'Dropped (yes/no)',
  alternate: 'Alternate (yes/no)',
  eligible: 'Eligible (yes/no)',
  withdrawn: 'Withdrawn (yes/no)',
  excluded: 'Excluded (yes/no)',
  reply: 'Reply to an invitation',
  probability: 'Dropout risk',
  feature: 'Has quotas',
  name: 'Name',
  contact: 'Contact details',
  detail: 'Other detail',
};

export const QUOTA_ROLE_NAMES: Record<(typeof QUOTA_COLUMN_ROLES)[number], string> = {
  feature: 'Feature',
  value: 'Group',
  min: 'Minimum',
  max: 'Maximum',
  count: 'Exact number',
  range: 'Range of seats',
  tolerance: 'Seats either way',
  share: 'Share',
  population: 'Population',
  'min-flex': 'Lowest minimum',
  'max-flex': 'Highest maximum',
  detail: 'Not used',
};

export const LOOKUP_ROLE_NAMES = { key: 'Looked up', feature: 'Gives the group', detail: 'Not used' };
