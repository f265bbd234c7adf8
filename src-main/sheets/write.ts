import type { AssemblyData, Person, Roster } from '../../src-shared/assembly.ts';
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
import { writeColumnNotes } from './export/column-notes.ts';
import { csvBytes } from './export/csv.ts';
import { drawTab, listedPanels, listTabs, withChances } from './export/draw-tab.ts';
import { runTab, withLotteryChances } from './export/run-tab.ts';
import { templateTabs } from './export/template.ts';
import { tableTab, xlsxBytes } from './export/xlsx.ts';
import type { Tab, Value } from './export/xlsx.ts';
import { findColumn } from './match-key.ts';
import type { ExportRequest } from './requests.ts';

/** A number that a spreadsheet shows, and gives back, exactly as it is written here. */
const SHORT_NUMBER = /^(0|[1-9]\d{0,5})(\.\d{0,5}[1-9])?$/;

/** The latest run's alternates, or extras, who are still in the pool. */
function alternatesOf({ people }: Roster, { run }: ExportRequest): Person[] {
  const chosen = new Set(run?.extras ?? run?.alternates);
  return people.filter(({ id, standing }) => standing === 'pool' && chosen.has(id));
}

function peopleTab(name: string, { columns, roles }: Roster, people: Person[], first: (string | null)[] = []): Tab {
  const headings = [...new Set([...first, ...columns])].filter((heading) => heading !== null);
  const positions = headings.map((heading) => columns.indexOf(heading));
  const asText = columns.map((heading) => heading === roles.id || roles.contact.includes(heading));
  const rows = people.map(({ cells }) =>
    positions.map((at): Value => (!asText[at] && SHORT_NUMBER.test(cells[at]) ? Number(cells[at]) : cells[at])),
  );
  return tableTab(name, headings, rows);
}

function quotasTab(request: AssemblyData, alternates: Person[], kind = 'alternates'): Tab {
  const { groups, profiles } = checkAssembly(request);
  const chosen = new Set(alternates.map(({ id }) => id));
  const covered = request.roster.people.flatMap(({ id }, index) => (chosen.has(id) ? (profiles[index] ?? []) : []));
  const flexible = groups.some(({ minFlex, maxFlex }) => minFlex !== undefined || maxFlex !== undefined);
  const columns = ['feature', 'value', 'min', 'max', ...(flexible ? ['min_flex', 'max_flex'] : [])];
  const shared = groups.some(({ share }) => share !== undefined);
  const rows = groups.map(({ feature, value, min, max, minFlex, maxFlex, share, panel, pool }, index) => [
    ...[feature, value, min, max],
    ...(flexible ? [minFlex ?? null, maxFlex ?? null] : []),
    ...(shared ? [share === undefined ? null : `${Number((100 * share).toPrecision(15))}%`] : []),
    ...[panel, pool, covered.filter((group) => group === index).length],
  ]);
  return tableTab(
    'Quotas',
    [...columns, ...(shared ? ['Share of the population'] : []), 'On the panel', 'In the pool', `Among the ${kind}`],
    rows,
  );
}

/** The whole assembly, for people to read and for Understudy to import again. Everybody is on exactly one tab. */
export async function writeWorkbook(request: ExportRequest, warnings?: Problem[]): Promise<Uint8Array> {
  const used = withProbabilities(withStandings(withHouseholds(withIds(request.roster))), request);
  const roster = withLotteryChances(used, request.run);
  const { columns, roles } = roster;
  const alternates = alternatesOf(roster, request);
  const chosen = new Set(alternates);
  const others = Map.groupBy(
    roster.people.filter((person) => !chosen.has(person)),
    ({ standing }) => standing,
  );
  const leftOut = others.get('left-out');
  const features = request.groups.map(({ feature }) => columns[findColumn(columns, feature)]);
  const tabs = [
    peopleTab(request.run?.extras ? 'Extra panelists' : 'Alternates', roster, alternates, [
      roles.id,
      ...roles.name,
      ...roles.contact,
    ]),
    peopleTab('Panel', roster, others.get('panel') ?? []),
    peopleTab('Remaining', roster, others.get('pool') ?? []),
    ...(leftOut ? [peopleTab('Left out', roster, leftOut)] : []),
    quotasTab(request, alternates, request.run?.extras ? 'extras' : 'alternates'),
    runTab(request, writeColumnNotes(columns, roles, features)),
  ];
  return xlsxBytes(tabs, warnings);
}

/** A draw with everyone's chance, in a workbook from which it can be repeated. `data` has the drawn panel. */
export function writeDrawWorkbook(
  data: AssemblyData,
  draw: Draw,
  version: string,
  warnings?: Problem[],
): Promise<Uint8Array> {
  const roster = withChances(withStandings(withHouseholds(withIds(data.roster))), draw);
  const { columns, roles, people } = roster;
  const by = Map.groupBy(people, ({ standing }) => standing);
  const [panel, leftOut] = [by.get('panel'), by.get('left-out')];
  const features = draw.groups.map(({ feature }) => columns[findColumn(columns, feature)]);
  const tabs = [
    ...(panel ? [peopleTab('Panel', roster, panel)] : []),
    peopleTab('Remaining', roster, by.get('pool') ?? []),
    ...(leftOut ? [peopleTab('Left out', roster, leftOut)] : []),
    quotasTab({ ...data, groups: draw.groups }, []),
    drawTab(draw, version, writeColumnNotes(columns, roles, features)),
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
  const [roster] = addColumn({ ...whole, people }, ['Chosen as'], 'last', ({ standing }) =>
    standing === 'panel' ? 'panelist' : 'alternate',
  );
  return csvBytes([roster.columns, ...roster.people.map(({ cells }) => cells)]);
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
