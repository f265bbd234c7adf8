import { msg } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { placeOn } from '../layout/sheet.ts';
import type { Sheet } from '../layout/sheet.ts';
import { matchKey } from '../match-key.ts';
import { usualHeading } from '../words/headings.ts';
import { isSetAside, nameHint } from '../words/name-hints.ts';
import { quotaRows } from './quota-rows.ts';
import { looksLikeQuotas, quotaTable } from './quota-table.ts';
import type { QuotaTable } from './quota-table.ts';

export interface QuotaSheets {
  used: QuotaTable[];
  /** The sheets that hold no quotas, used or unused, and so may hold people. */
  others: Sheet[];
}

/** A sheet that is called or given as quotas, though its header is not understood: its faults should be told. */
function meantAsQuotas(sheet: Sheet): boolean {
  if (sheet.purpose === 'quotas') return true;
  const isNamed = nameHint(sheet.meant) === 'quotas' && !/[cz]ens/i.test(sheet.meant);
  return isNamed && !quotaTable(sheet).headings.some((text) => usualHeading(text) === 'id');
}

function givesSeats({ roles }: QuotaTable): boolean {
  return roles.some((role) => role === 'min' || role === 'max' || role === 'count' || role === 'range');
}

/** Quotas may be spread over the blocks of a tab, and a census over several tabs, each with features of its own. */
function goesWith(table: QuotaTable, used: QuotaTable[]): boolean {
  const [best] = used;
  const { sheet } = table;
  const sameTab = sheet.fileIndex === best.sheet.fileIndex && sheet.name === best.sheet.name;
  const inParts = [table, best].every((one) => !givesSeats(one) || !one.roles.includes('feature'));
  const featuresOf = (one: QuotaTable): string[] => quotaRows(one).map(({ feature }) => matchKey(feature));
  const isNamedForOne = featuresOf(table).some((feature) => matchKey(sheet.name).includes(feature));
  if (!sameTab && (!(inParts || isNamedForOne) || sheet.hidden || isSetAside(sheet.meant))) return false;
  const taken = new Set(used.flatMap(featuresOf));
  return !featuresOf(table).some((feature) => taken.has(feature));
}

/** Finds the tables that hold the quotas, and says which others were passed over. */
export function chooseQuotaSheets(
  sheets: Sheet[],
  problems: Problem[],
  { passedOver = [], seatsOnly = false }: { passedOver?: string[]; seatsOnly?: boolean } = {},
): QuotaSheets {
  const tableOf = (sheet: Sheet): QuotaTable => quotaTable(sheet, passedOver);
  const open = sheets.filter(({ choice }) => choice.role === undefined);
  const alike = open.filter(looksLikeQuotas);
  const chosen = sheets.filter(({ choice }) => choice.role === 'quotas');
  const others = sheets.filter((sheet) => !alike.includes(sheet) && !chosen.includes(sheet));
  if (chosen.length > 0) return { used: chosen.map(tableOf), others };

  const given = open.filter(({ purpose }) => purpose === 'quotas');
  const eligible = given.length > 0 ? given : open.filter(({ purpose }) => purpose !== 'panel' && purpose !== 'lookup');
  const found = eligible.filter((sheet) => alike.includes(sheet));
  const tables = (found.length > 0 ? found : eligible.filter(meantAsQuotas))
    .map(tableOf)
    .filter((table) => !seatsOnly || givesSeats(table) || found.length === 0);
  const merit = (table: QuotaTable): number => {
    const { sheet, rows, roles } = table;
    const isAlone = !sheets.some((other) => other.fileIndex === sheet.fileIndex && other.name !== sheet.name);
    const isInForce = !isSetAside(sheet.meant);
    const isWhole = givesSeats(table) && roles.includes('feature');
    const marks = [rows.length > 0, !sheet.hidden, isAlone, isInForce, isWhole, nameHint(sheet.meant) === 'quotas'];
    return marks.reduce((sum, mark) => 2 * sum + Number(mark), 0);
  };
  // A file added later is meant to replace an earlier one.
  const ranked = tables.toSorted((a, b) => merit(b) - merit(a) || b.sheet.fileIndex - a.sheet.fileIndex);
  const used = ranked.slice(0, 1);
  for (const table of ranked.slice(1)) {
    const { sheet, rows, headerRow } = table;
    if (rows.length === 0 || !alike.includes(sheet)) continue;
    if (goesWith(table, used)) {
      used.push(table);
      continue;
    }
    const message = sheet.block
      ? msg('The cells {cells} hold quotas too, but others were used. Check that those are the right ones.', {
          cells: sheet.block,
        })
      : msg('This sheet holds quotas too, but those of {sheet} were used. Check that they are the right ones.', {
          sheet: quote(used[0].sheet.name),
        });
    problems.push(warning('unused-sheet', message, placeOn(sheet, sheet.block ? headerRow : undefined)));
  }
  return {
    used: tables.filter((table) => used.includes(table)),
    others: others.filter((sheet) => sheet !== used[0]?.sheet),
  };
}
