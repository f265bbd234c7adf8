import { warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { quoted } from '../wording.ts';
import { peopleHeading } from './headings.ts';
import { nameHint } from './name-hints.ts';
import { looksLikeQuotas, quotaTable } from './quota-table.ts';
import { placeOn } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import type { Table } from './table.ts';

const SET_ASIDE = /\b(old|draft|copy|backup|previous|replacements?|alt|entwurf|ancien)\b/i;

export interface QuotaSheets {
  used: Table[];
  /** The sheets that hold no quotas, used or unused, and so may hold people. */
  others: Sheet[];
}

/** A sheet that is called or given as quotas, though its header is not understood: its faults should be told. */
function meantAsQuotas(sheet: Sheet): boolean {
  if (sheet.purpose === 'quotas') return true;
  return nameHint(sheet.name) === 'quotas' && !quotaTable(sheet).headings.some((text) => peopleHeading(text) === 'id');
}

/** Finds the sheet that holds the quotas, and says which others were passed over. */
export function chooseQuotaSheets(sheets: Sheet[], problems: Problem[]): QuotaSheets {
  const open = sheets.filter(({ choice }) => choice.role === undefined);
  const alike = open.filter(looksLikeQuotas);
  const chosen = sheets.filter(({ choice }) => choice.role === 'quotas');
  const others = sheets.filter((sheet) => !alike.includes(sheet) && !chosen.includes(sheet));
  if (chosen.length > 0) return { used: chosen.map(quotaTable), others };

  const given = open.filter(({ purpose }) => purpose === 'quotas');
  const eligible = given.length > 0 ? given : open.filter(({ purpose }) => purpose !== 'panel');
  const found = eligible.filter((sheet) => alike.includes(sheet));
  const tables = (found.length > 0 ? found : eligible.filter(meantAsQuotas)).map(quotaTable);
  const merit = ({ sheet, rows }: Table): number =>
    (rows.length > 0 ? 16 : 0) +
    (sheet.hidden ? 0 : 8) +
    (sheets.some((other) => other !== sheet && other.fileIndex === sheet.fileIndex) ? 0 : 4) +
    (SET_ASIDE.test(sheet.name) ? 0 : 2) +
    (nameHint(sheet.name) === 'quotas' ? 1 : 0);
  // A file added later is meant to replace an earlier one.
  const [best, ...rivals] = tables.sort((a, b) => merit(b) - merit(a) || b.sheet.fileIndex - a.sheet.fileIndex);
  for (const { sheet, rows } of rivals) {
    if (rows.length === 0 || !alike.includes(sheet)) continue;
    const message =
      `This sheet holds quotas too, but those of ${quoted(best.sheet.name)} were used. ` +
      'Check that they are the right ones.';
    problems.push(warning('unused-sheet', message, placeOn(sheet)));
  }
  return { used: best ? [best] : [], others: others.filter((sheet) => sheet !== best?.sheet) };
}
