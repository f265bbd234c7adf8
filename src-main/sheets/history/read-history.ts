import { parse } from 'node:path';
import { EMPTY_ROSTER } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { hasErrors, warning } from '../../../src-shared/problems/problem.ts';
import type { Reading, SheetChoice, SheetPreview } from '../../../src-shared/reading/reading.ts';
import { readFiles } from '../read.ts';
import type { GivenFile, HistoryRequest, PastReading } from '../requests.ts';
import { usualHeading } from '../words/headings.ts';
import { nameHint } from '../words/name-hints.ts';
import { findOutcome, namesAnOutcome } from './outcomes.ts';
import { pastReading } from './past-reading.ts';

/** Another version of the same list, and so no assembly of its own. */
const EARLIER_VERSION = /\b(original|output|old|draft|copy|backup)\b/i;
const YEAR = /(19|20)\d\d/;

type Read = (sheets: SheetChoice[]) => Promise<Reading>;

function reader(files: GivenFile[], { groups = [], lookups }: HistoryRequest): Read {
  return (sheets) =>
    readFiles({
      files,
      choices: { sheets },
      earlier: { roster: EMPTY_ROSTER, groups, rules: { lookups } },
      unchecked: true,
      past: true,
    });
}

function listsPeople({ role }: SheetPreview): boolean {
  return role !== 'quotas' && role !== 'lookup' && role !== 'ignored';
}

function hasOutcomes({ name, rows, columns }: SheetPreview): boolean {
  const named = columns.some(
    ({ heading, role }) => role === 'status' || namesAnOutcome(heading) || usualHeading(heading) === 'status',
  );
  return named && rows > 0 && !EARLIER_VERSION.test(name);
}

/** Lists of several assemblies pasted one under another repeat their ids, and each row is still a person. */
async function despiteSharedIds(reading: Reading, read: Read, choices: SheetChoice[]): Promise<Reading> {
  const [list, second] = reading.sheets.filter(listsPeople);
  const shared = reading.problems.find(({ code }) => code === 'duplicate-id');
  if (!shared?.column || second) return reading;
  const columns = [{ heading: shared.column, role: 'name' as const }];
  const again = await read([{ key: list.key, role: list.role, columns }, ...choices]);
  const message = msg('Some rows share an id, and each counts as a person. Remove any row that repeats someone.');
  const { file, sheet, row, column } = shared;
  return { ...again, problems: [...again.problems, warning('duplicate-id', message, { file, sheet, row, column })] };
}

/** The tabs of a workbook that are each a whole assembly, if there are several: parts of one differ in their roles. */
function separateLists(sheets: SheetPreview[]): SheetPreview[] {
  const lists = sheets.filter(
    (sheet) => sheet.role !== 'quotas' && sheet.file === sheets[0].file && hasOutcomes(sheet),
  );
  const used = sheets.filter((sheet) => listsPeople(sheet) && !EARLIER_VERSION.test(sheet.name));
  const years = new Set(lists.flatMap(({ name }) => YEAR.exec(name)?.[0] ?? []));
  const standApart = years.size === lists.length || (used.length <= 1 && used.every(hasOutcomes));
  return lists.length > 1 && standApart ? lists : [];
}

async function assembliesIn(first: Reading, read: Read): Promise<{ tab?: string; reading: Reading }[]> {
  const found = [];
  for (const list of separateLists(first.sheets)) {
    const choices = first.sheets
      .filter(({ role }) => role !== 'quotas' && role !== 'lookup')
      .map(({ key }): SheetChoice => ({ key, role: key === list.key ? 'people' : 'ignored' }));
    found.push({ tab: list.name, reading: await despiteSharedIds(await read(choices), read, choices) });
  }
  if (found.length > 0) return found;
  // A register of attendance beside the roster lists the panel.
  const [register, second] = first.sheets.filter((sheet) => sheet.role === 'ignored' && hasOutcomes(sheet));
  if (register && !second && first.roster && findOutcome(first.roster) === null) {
    return [{ reading: await read([{ key: register.key, role: 'panel' }]) }];
  }
  return [{ reading: await despiteSharedIds(first, read, []) }];
}

interface Opened {
  file: GivenFile;
  reading: Reading;
}

function holdsOnlyQuotas({ reading: { sheets } }: Opened): boolean {
  return sheets.some(({ role }) => role === 'quotas') && !sheets.some(listsPeople);
}

/** Such as the remaining.csv that selection tools write beside the panel. */
function holdsOnlyPool({ file, reading: { roster } }: Opened): boolean {
  if (!roster || nameHint(parse(file.name).name) !== 'pool') return false;
  return !roster.people.some(({ standing }) => standing === 'panel') && !roster.columns.some(namesAnOutcome);
}

/**
 * Every past assembly in these files, in their order. One file of quotas goes with all the others, and a file of the
 * pool alone with the only other one.
 */
export async function readHistory(request: HistoryRequest): Promise<PastReading[]> {
  const opened: Opened[] = [];
  for (const given of request.files) {
    // The name of a file, such as "Panel 2024", says nothing of who in it had a seat.
    const file: GivenFile = { ...given, purpose: 'roster' };
    opened.push({ file, reading: await reader([file], request)([]) });
  }
  const quotas = opened.filter(holdsOnlyQuotas);
  const pools = opened.filter(holdsOnlyPool);
  const lists = opened.filter((one) => !quotas.includes(one) && !pools.includes(one));
  const companions = [...(quotas.length === 1 && lists.length > 0 ? quotas : []), ...(lists.length === 1 ? pools : [])];

  const past: PastReading[] = [];
  for (const { file, reading: alone } of opened.filter((one) => !companions.includes(one))) {
    const hasQuotas = alone.sheets.some(({ role }) => role === 'quotas');
    const others = companions
      .filter((one) => !(hasQuotas && quotas.includes(one)))
      .map((one): GivenFile => ({ ...one.file, purpose: quotas.includes(one) ? 'quotas' : 'any' }));
    const read = reader([file, ...others], request);
    const opens = alone.roster?.people.length || !hasErrors(alone.problems);
    for (const { tab, reading } of await assembliesIn(others.length > 0 && opens ? await read([]) : alone, read)) {
      const name = [parse(file.name).name.replaceAll('_', ' ').trim(), tab].filter(Boolean).join(', ');
      past.push(pastReading(name, file.name, reading, request));
    }
  }
  return past;
}
