import type { Roster } from '../../src-shared/assembly.ts';
import { error, hasErrors } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import { chooseQuotaSheets } from './layout/quota-sheets.ts';
import { openSheets } from './layout/sheet.ts';
import { readQuotas } from './read-quotas.ts';
import type { QuotaReading } from './read-quotas.ts';
import type { GivenFile } from './requests.ts';
import { recoverQuotaBands } from './values/repair.ts';

/** A plan's own quotas, from a file that holds nothing else of interest. With `maximumsOnly` every minimum is 0. */
export async function readLimits(file: GivenFile, roster: Roster, maximumsOnly: boolean): Promise<QuotaReading> {
  const problems: Problem[] = [];
  const { used } = chooseQuotaSheets(await openSheets([file], [], problems), problems);
  const { groups, places, problems: faults } = readQuotas(used, maximumsOnly ? 'maximums-only' : 'either');
  problems.push(...faults, ...recoverQuotaBands(groups, roster, places));
  if (groups.length === 0 && !hasErrors(problems)) {
    const message = 'This file holds no quotas. Give a sheet with the columns feature, value, min and max.';
    problems.push(error('no-quotas', message, { file: file.name }));
  }
  return { groups, places, problems };
}
