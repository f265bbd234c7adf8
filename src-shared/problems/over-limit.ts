import { msg } from '../language/message.ts';
import type { Message } from '../language/message.ts';
import { LIMITS } from '../limits.ts';
import { error } from './problem.ts';
import type { Place, Problem } from './problem.ts';

const ADVICE = {
  people: (limit) =>
    msg(
      'There are more than {limit, number} people, which is the limit. Remove the rows that this assembly does not need.',
      { limit },
    ),
  columns: (limit) =>
    msg(
      'There are more than {limit, number} columns, which is the limit. Remove the columns that this assembly does not need.',
      { limit },
    ),
  lookupRows: (limit) =>
    msg(
      'There are more than {limit, number} rows in a lookup, which is the limit. Keep the part of the country that the assembly covers.',
      { limit },
    ),
  features: (limit) =>
    msg('There are more than {limit, number} features, which is the limit. Remove the quotas of some features.', {
      limit,
    }),
  groups: (limit) =>
    msg('There are more than {limit, number} groups, which is the limit. Merge some groups, or remove a feature.', {
      limit,
    }),
  panelists: (limit) =>
    msg(
      'There are more than {limit, number} panelists, which is the limit. Check that only the panel is marked as selected.',
      { limit },
    ),
} satisfies Record<string, (limit: number) => Message>;

export function overLimit(of: keyof typeof ADVICE, place?: Place): Problem {
  return error('over-limit', ADVICE[of](LIMITS[of]), place);
}
