import type { Roster } from '../../../src-shared/assembly.ts';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import { quoteAll } from '../../../src-shared/language/phrases.ts';
import { error, hasErrors, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { onceForEachCause } from '../causes.ts';
import { openSheets, placeOn } from '../layout/sheet.ts';
import type { Table } from '../layout/table.ts';
import type { GivenFile } from '../requests.ts';
import { recoverQuotaBands } from '../values/repair.ts';
import { chooseQuotaSheets } from './quota-sheets.ts';
import { giveSeats, readQuotas } from './read-quotas.ts';
import type { QuotaReading } from './read-quotas.ts';

/** An end may be left open on purpose, or because its heading was not understood. */
function unreadEnds({ sheet, roles, headings, headerRow, rows }: Table, ends: ('min' | 'max')[]): Problem[] {
  const filled = (at: number): boolean => rows.some(({ cells }) => /^\d/.test(cells[at]?.trim() ?? ''));
  const open = (['count', 'range', 'share', 'population'] as const).some((role) => roles.includes(role))
    ? []
    : ends.filter((end) => !filled(roles.indexOf(end)));
  const unread = headings.filter((_, at) => roles[at] === 'detail' && filled(at));
  if (open.length === 0 || (open.length < ends.length && unread.length === 0)) return [];
  const message = sentences(
    msg('No number is given under {columns}, so no group has such a limit.', { columns: quoteAll(open, 'or') }),
    unread.length > 0 && msg('The numbers under {columns} were not used.', { columns: quoteAll(unread) }),
  );
  return [warning('open-quotas', message, placeOn(sheet, headerRow))];
}

/**
 * A plan's own quotas, from a file that holds nothing else of interest. With `maximumsOnly` every minimum is 0.
 * Shares are of `size` seats.
 */
export async function readLimits(
  file: GivenFile,
  roster: Roster,
  maximumsOnly: boolean,
  size: number,
): Promise<QuotaReading> {
  const problems: Problem[] = [];
  const { used } = chooseQuotaSheets(await openSheets([file], [], problems), problems);
  const quotas = readQuotas(used, { open: maximumsOnly ? 'maximums-only' : 'either' });
  const { groups, places } = quotas;
  problems.push(...quotas.problems, ...giveSeats(quotas, size, 0), ...recoverQuotaBands(groups, roster, places));
  if (maximumsOnly) for (const group of groups) group.min = 0;
  if (groups.length > 0) {
    problems.push(...used.flatMap((table) => unreadEnds(table, maximumsOnly ? ['max'] : ['min', 'max'])));
  }
  if (groups.length === 0 && !hasErrors(problems)) {
    const message = msg(
      /* Files are read by the headings and answers that this names: leave those in English */ 'This file holds no quotas. Give a sheet with the columns feature, value, min and max.',
    );
    problems.push(error('no-quotas', message, { file: file.name }));
  }
  return { ...quotas, problems: onceForEachCause(problems) };
}
