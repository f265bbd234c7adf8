import { DEFAULT_DROPOUT_RATE } from '../../src-shared/assembly.ts';
import type { DropoutSource, Group, Roster } from '../../src-shared/assembly.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { error, hasErrors, problemsOf, warning } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import type { Reading, ReadingChoices, SheetPreview, SheetRole } from '../../src-shared/reading.ts';
import { checkAssembly } from './check.ts';
import { quotasFromPanel } from './head-counts.ts';
import { suggestHousehold } from './households.ts';
import { choosePeopleSheets } from './layout/people-sheets.ts';
import { peopleTable } from './layout/people-table.ts';
import { chooseQuotaSheets } from './layout/quota-sheets.ts';
import { quotaTable } from './layout/quota-table.ts';
import { openSheets } from './layout/sheet.ts';
import type { Sheet } from './layout/sheet.ts';
import type { Table } from './layout/table.ts';
import { findColumn, matchKey } from './match-key.ts';
import { readPeople } from './read-people.ts';
import { readQuotas } from './read-quotas.ts';
import type { QuotaReading } from './read-quotas.ts';
import type { GivenFile, ReadRequest } from './requests.ts';
import { suggest } from './suggest.ts';
import { incompleteMembers, recoverQuotaBands, recoverRosterBands, strayValues } from './values/repair.ts';
import { counted, overLimit } from './wording.ts';

const SAMPLE_ROWS = 8;

function preview({ sheet, headerRow, headings, roles, rows }: Table, role: SheetRole): SheetPreview {
  const { key, file, name } = sheet;
  const columns = headings.map((heading, position) => ({ heading, role: roles[position] }));
  const sample = rows.slice(0, SAMPLE_ROWS).map(({ row, cells }) => ({ row, cells }));
  return { key, file, name, role, headerRow, rows: rows.length, columns, sample };
}

/** Files that opened, but brought nothing of what they were given for. */
function fruitlessFiles(files: GivenFile[], sheets: Sheet[], previews: SheetPreview[], problems: Problem[]): Problem[] {
  return files.flatMap(({ name: file, purpose }, fileIndex) => {
    const own = previews.filter((_, index) => sheets[index].fileIndex === fileIndex);
    const setAside = sheets.some((sheet) => sheet.fileIndex === fileIndex && sheet.choice.role === 'ignored');
    const explained = problems.some(
      (problem) => problem.file === file && (problem.severity === 'error' || problem.code === 'unused-sheet'),
    );
    const used = own.filter(
      ({ role }) => role !== 'ignored' && (role !== 'quotas' || purpose === 'quotas' || purpose === 'any'),
    );
    if (own.length === 0 || setAside || explained || used.some(({ rows }) => rows > 0)) return [];
    if (used.length === 0) {
      const wanted = { any: 'people or quotas', roster: 'people', panel: 'panelists', quotas: 'quotas' }[purpose];
      const message = `No table of ${wanted} was found in this file. It needs a row of headings, with one row for each below it.`;
      return [error('no-table', message, { file })];
    }
    // A pool may be used up, and a list of alternates not begun.
    if (files.length > 1 && used.every(({ role }) => role === 'pool' || role === 'alternates')) return [];
    const code = used.every(({ role }) => role === 'quotas')
      ? 'no-quotas'
      : purpose === 'panel'
        ? 'no-panel'
        : 'no-people';
    return [error(code, 'This file has headings, but no rows below them. Fill it in, or give another.', { file })];
  });
}

/** Names each feature after the column that the organiser has picked for it. */
function renameFeatures(groups: Group[], { featureColumns = [] }: ReadingChoices): void {
  for (const group of groups) {
    const picked = featureColumns.find(({ feature }) => matchKey(feature) === matchKey(group.feature));
    if (picked) group.feature = picked.column;
  }
}

function skipIncomplete(roster: Roster, features: string[], skip: boolean, problems: Problem[]): number {
  const incomplete = incompleteMembers(roster, features);
  if (skip && incomplete.length > 0) {
    for (const person of incomplete) Object.assign(person, { standing: 'left-out', listed: false });
    const who = counted(incomplete.length, 'pool member is', 'pool members are');
    problems.push(warning('skipped-incomplete', `${who} left out for having a blank feature.`));
  }
  return incomplete.length;
}

/** What `checkAssembly` finds, without what is already said or may still be supplied. */
function assemblyProblems(roster: Roster, quotas: QuotaReading, override: DropoutSource | undefined): Problem[] {
  const { probability: column } = roster.roles;
  const dropout = override ?? (column ? { kind: 'column', column } : { kind: 'rate', rate: DEFAULT_DROPOUT_RATE });
  const { problems } = checkAssembly({ roster, groups: quotas.groups, dropout }, quotas.places);
  const faulty = hasErrors(quotas.problems);
  return [...problems.people, ...problems.quotas, ...problems.panel, ...problems.dropout].filter(
    ({ code }) =>
      code !== 'no-panel' &&
      !(faulty && ['min-above-max', 'quotas-cannot-hold', 'panel-misses-quota', 'nobody-in-pool'].includes(code)),
  );
}

/** Errors first; then sheet by sheet, from top to bottom. */
function inOrder(problems: Problem[], sheets: Sheet[]): Problem[] {
  const order = new Map(sheets.map(({ file, name }, index) => [`${file}/${name}`, index]));
  return problems
    .map((problem) => ({ problem, sheet: order.get(`${problem.file}/${problem.sheet}`) ?? -1 }))
    .sort(
      (a, b) =>
        Number(b.problem.severity === 'error') - Number(a.problem.severity === 'error') ||
        a.sheet - b.sheet ||
        (a.problem.row ?? 0) - (b.problem.row ?? 0),
    )
    .map(({ problem }) => problem);
}

/** Understands the organiser's files. Whatever is wrong with them comes back as problems, all at once. */
export async function readFiles({ files, choices, earlier, headCounts, dropout }: ReadRequest): Promise<Reading> {
  const problems: Problem[] = [];
  const sheets = await openSheets(files, choices.sheets ?? [], problems);

  const quotaSheets = chooseQuotaSheets(sheets, problems);
  const quotas = readQuotas(quotaSheets.used);
  problems.push(...quotas.problems);
  if (quotas.groups.length === 0) quotas.groups = (earlier?.groups ?? []).map((group) => ({ ...group }));
  renameFeatures(quotas.groups, choices);
  const named = [...new Set(quotas.groups.map(({ feature }) => feature))];
  const features = named.length > 0 ? named : (headCounts?.features ?? []);

  const earlierRoster = earlier?.roster.people.length ? earlier.roster : null;
  const holdingQuotas = [...quotaSheets.used.map(({ sheet }) => sheet), ...quotaSheets.unused];
  const tables = sheets
    .filter((sheet) => !holdingQuotas.includes(sheet))
    .map((sheet) => peopleTable(sheet, { features, earlierRoles: earlierRoster?.roles }));
  const peopleSheets = choosePeopleSheets(tables, { groups: quotas.groups, earlier: earlierRoster, problems });
  const previews = sheets.map((sheet) => {
    const on = <T extends Table>(list: T[]): T | undefined => list.find((table) => table.sheet === sheet);
    const [ofPeople, ofQuotas] = [on(peopleSheets), on(quotaSheets.used)];
    if (ofPeople) return preview(ofPeople, ofPeople.role);
    return ofQuotas ? preview(ofQuotas, 'quotas') : preview(on(tables) ?? quotaTable(sheet), 'ignored');
  });
  problems.push(...fruitlessFiles(files, sheets, previews, problems));

  const reading: Reading = {
    sheets: previews,
    strays: [],
    missingFeatures: [],
    incomplete: 0,
    suggestedHousehold: [],
    problems,
    roster: null,
    groups: null,
  };
  const roster = readPeople({ sheets: peopleSheets, earlier: earlierRoster, features, choices }, reading);
  problems.push(...recoverQuotaBands(quotas.groups, roster, quotas.places));
  let checked: Problem[] = [];
  if (roster?.people.length) {
    problems.push(...recoverRosterBands(quotas.groups, roster));
    reading.incomplete = skipIncomplete(roster, features, choices.skipIncomplete ?? false, problems);
    try {
      if (named.length === 0 && headCounts) quotas.groups = quotasFromPanel(roster, features, headCounts.slack);
    } catch (thrown) {
      problems.push(...problemsOf(thrown));
    }
    reading.strays.push(...strayValues(quotas.groups, roster));
    reading.suggestedHousehold = suggestHousehold(roster);
    reading.missingFeatures = named
      .filter((feature) => findColumn(roster.columns, feature) < 0)
      .map((feature) => ({ feature, suggestion: suggest(feature, roster.columns) }));
    if (quotas.groups.length > 0) checked = assemblyProblems(roster, quotas, dropout);
    else if (roster.people.length > LIMITS.people)
      checked = [overLimit('people', { file: roster.people[0].place.file })];
  } else if (quotas.groups.length > LIMITS.groups || named.length > LIMITS.features) {
    checked = [overLimit(named.length > LIMITS.features ? 'features' : 'groups')];
  }

  return {
    ...reading,
    problems: inOrder([...problems, ...checked], sheets),
    roster: roster ?? earlier?.roster ?? null,
    groups: quotas.groups.length > 0 || earlier ? quotas.groups : null,
  };
}
