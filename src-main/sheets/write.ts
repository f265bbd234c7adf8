import type { AssemblyData, Group, Person, Roster } from '../../src-shared/assembly.ts';
import { msg } from '../../src-shared/language/message.ts';
import type { Message } from '../../src-shared/language/message.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import type { Draw, PanelList } from '../../src-shared/routes/draw.ts';
import { checkAssembly } from './check.ts';
import {
  addColumn,
  withCurrentStatus,
  withHouseholds,
  withIds,
  withProbabilities,
  withStandings,
} from './export/as-used.ts';
import { aboutTab } from './export/column-notes.ts';
import { csvBytes } from './export/csv.ts';
import { drawNotes, listedPanels, listTabs, withChances } from './export/draw-tab.ts';
import { QUOTA_COLUMNS, quotaTab, withOwnWords, wordedTab } from './export/own-words.ts';
import type { TableWords } from './export/own-words.ts';
import { runNotes, withLotteryChances } from './export/run-tab.ts';
import { templateTabs } from './export/template.ts';
import { tableTab, xlsxBytes } from './export/xlsx.ts';
import type { Tab, Value } from './export/xlsx.ts';
import type { ExportRequest } from './requests.ts';

/** A number that a spreadsheet shows, and gives back, exactly as it is written here. */
const SHORT_NUMBER = /^(0|[1-9]\d{0,5})(\.\d{0,5}[1-9])?$/;

/** Messages and other tools call these by their English names. */
const FLEX_COLUMNS = [{ text: 'min_flex' }, { text: 'max_flex' }];
const TABS = {
  panel: msg('Panel'),
  pool: msg(/* The sheet of those in the pool who were not chosen */ 'Remaining'),
  leftOut: msg('Left out'),
};

/** The latest run's alternates, or extras, who are still in the pool. */
function alternatesOf({ people }: Roster, { run }: ExportRequest): Person[] {
  const chosen = new Set(run?.extras ?? run?.alternates);
  return people.filter(({ id, standing }) => standing === 'pool' && chosen.has(id));
}

function peopleTab(
  name: Message,
  { columns, roles }: Roster,
  words: TableWords,
  people: Person[],
  first: (string | null)[] = [],
): Tab {
  const headings = [...new Set([...first, ...columns])].filter((heading) => heading !== null);
  const positions = headings.map((heading) => columns.indexOf(heading));
  const asText = columns.map((heading) => heading === roles.id || roles.contact.includes(heading));
  const rows = people.map(({ cells }) =>
    positions.map((at): Value => (!asText[at] && SHORT_NUMBER.test(cells[at]) ? Number(cells[at]) : cells[at])),
  );
  return wordedTab(name, headings, rows, words);
}

function quotasTab(request: AssemblyData, alternates: Person[], areExtras = false): Tab {
  const { groups, profiles } = checkAssembly(request);
  const chosen = new Set(alternates.map(({ id }) => id));
  const covered = request.roster.people.flatMap(({ id }, index) => (chosen.has(id) ? (profiles[index] ?? []) : []));
  const flexible = groups.some(({ minFlex, maxFlex }) => minFlex !== undefined || maxFlex !== undefined);
  const columns = [...QUOTA_COLUMNS, ...(flexible ? FLEX_COLUMNS : [])];
  const shared = groups.some(({ share }) => share !== undefined);
  const rows = groups.map(({ feature, value, min, max, minFlex, maxFlex, share, panel, pool }, index) => [
    ...[feature, value, min, max],
    ...(flexible ? [minFlex ?? null, maxFlex ?? null] : []),
    ...(shared ? [share === undefined ? null : `${Number((100 * share).toPrecision(15))}%`] : []),
    ...[panel, pool, covered.filter((group) => group === index).length],
  ]);
  return quotaTab(
    [
      ...columns,
      ...(shared ? [msg('Share of the population')] : []),
      msg('On the panel'),
      msg('In the pool'),
      areExtras ? msg('Among the extras') : msg('Among the alternates'),
    ],
    rows,
  );
}

/** The whole assembly, for people to read and for Understudy to import again. Everybody is on exactly one tab. */
export async function writeWorkbook(request: ExportRequest, warnings?: Problem[]): Promise<Uint8Array> {
  const used = withProbabilities(withStandings(withHouseholds(withIds(request.roster))), request);
  const [roster, words] = withOwnWords(withLotteryChances(used, request.run), request.roster, request.anonymous);
  const { roles } = roster;
  const alternates = alternatesOf(roster, request);
  const chosen = new Set(alternates);
  const others = Map.groupBy(
    roster.people.filter((person) => !chosen.has(person)),
    ({ standing }) => standing,
  );
  const leftOut = others.get('left-out');

  const tabs = [
    peopleTab(request.run?.extras ? msg('Extra panelists') : msg('Alternates'), roster, words, alternates, [
      roles.id,
      ...roles.name,
      ...roles.contact,
    ]),
    peopleTab(TABS.panel, roster, words, others.get('panel') ?? []),
    peopleTab(TABS.pool, roster, words, others.get('pool') ?? []),
    ...(leftOut ? [peopleTab(TABS.leftOut, roster, words, leftOut)] : []),
    quotasTab(request, alternates, Boolean(request.run?.extras)),
    aboutTab(runNotes(request, words), roster, request.groups, words),
  ];
  return xlsxBytes(tabs, warnings);
}

/** A draw with everyone's chance, in a workbook from which it can be repeated. `data` has the drawn panel. */
export function writeDrawWorkbook(
  data: AssemblyData & Pick<ExportRequest, 'anonymous'>,
  draw: Draw,
  version: string,
  warnings?: Problem[],
): Promise<Uint8Array> {
  const used = withChances(withStandings(withHouseholds(withIds(data.roster))), draw);
  const [roster, words] = withOwnWords(used, data.roster, data.anonymous);
  const by = Map.groupBy(roster.people, ({ standing }) => standing);
  const [panel, leftOut] = [by.get('panel'), by.get('left-out')];

  const tabs = [
    ...(panel ? [peopleTab(TABS.panel, roster, words, panel)] : []),
    peopleTab(TABS.pool, roster, words, by.get('pool') ?? []),
    ...(leftOut ? [peopleTab(TABS.leftOut, roster, words, leftOut)] : []),
    quotasTab({ ...data, groups: draw.groups }, []),
    aboutTab(drawNotes(draw, version), roster, draw.groups, words),
  ];
  return xlsxBytes(tabs, warnings);
}

/** `selected` and `remaining` are the panel and the whole pool, in the roster's own columns, as other tools expect. */
export function writePeopleCsv(request: ExportRequest, which: 'alternates' | 'selected' | 'remaining'): Uint8Array {
  const roster = withCurrentStatus(which === 'alternates' ? withIds(request.roster) : request.roster);
  const people =
    which === 'alternates'
      ? alternatesOf(roster, request)
      : roster.people.filter(({ standing }) => standing === (which === 'selected' ? 'panel' : 'pool'));
  return csvBytes([roster.columns, ...people.map(({ cells }) => cells)]);
}

/** A panel and the alternates who were chosen with it, in one list. */
export function writeChosenCsv(request: ExportRequest): Uint8Array {
  const whole = withCurrentStatus(withIds(request.roster));
  const people = [...whole.people.filter(({ standing }) => standing === 'panel'), ...alternatesOf(whole, request)];
  const [roster] = addColumn({ ...whole, people }, [{ text: 'Chosen as' }], 'last', ({ standing }) =>
    standing === 'panel' ? 'panelist' : 'alternate',
  );
  return csvBytes([roster.columns, ...roster.people.map(({ cells }) => cells)]);
}

/** A plan's own quotas, for the report's command. */
export function writeQuotas(groups: Group[], warnings?: Problem[]): Promise<Uint8Array> {
  const rows = groups.map(({ feature, value, min, max }) => [feature, value, min, max]);
  return xlsxBytes([quotaTab(QUOTA_COLUMNS, rows)], warnings);
}

/** A blank workbook for people and quotas. */
export function writeTemplate(): Promise<Uint8Array> {
  return xlsxBytes(templateTabs());
}

export async function writeTable(
  { name, columns, rows }: { name: string; columns: string[]; rows: (string | number)[][] },
  format: 'xlsx' | 'csv',
  warnings?: Problem[],
): Promise<Uint8Array> {
  return format === 'csv' ? csvBytes([columns, ...rows]) : xlsxBytes([tableTab(name, columns, rows)], warnings);
}

/** As CSV, just the panels. */
export async function writePanelList(
  list: PanelList,
  format: 'xlsx' | 'csv',
  version: string,
  warnings?: Problem[],
): Promise<Uint8Array> {
  const { columns, rows } = listedPanels(list);
  return format === 'csv' ? csvBytes([columns, ...rows]) : xlsxBytes(listTabs(list, version), warnings);
}
