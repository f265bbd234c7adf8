import { DEFAULT_DROPOUT_RATE } from '../../src-shared/assembly.ts';
import type { DropoutSource, Group, Roster } from '../../src-shared/assembly.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { hasErrors, problemsOf, warning } from '../../src-shared/problems/problem.ts';
import type { Problem, ProblemCode } from '../../src-shared/problems/problem.ts';
import type { Reading } from '../../src-shared/reading.ts';
import { checkAssembly } from './check.ts';
import { quotasFromPanel } from './head-counts.ts';
import { suggestHousehold } from './households.ts';
import { choosePeopleSheets } from './layout/people-sheets.ts';
import { chooseQuotaSheets } from './layout/quota-sheets.ts';
import { openSheets } from './layout/sheet.ts';
import type { Sheet } from './layout/sheet.ts';
import { fruitlessFiles, previewSheets, searchForPeople } from './layout/survey.ts';
import type { Table } from './layout/table.ts';
import { findColumn, matchKey } from './match-key.ts';
import type { Findings } from './people/entries.ts';
import { readPeople } from './read-people.ts';
import { readQuotas } from './read-quotas.ts';
import type { QuotaReading } from './read-quotas.ts';
import type { ReadRequest } from './requests.ts';
import { suggest } from './suggest.ts';
import { incompleteMembers, recoverQuotaBands, recoverRosterBands, strayValues } from './values/repair.ts';
import { counted, overLimit } from './wording.ts';

export const NOBODY: Roster = {
  columns: [],
  roles: { id: null, status: [], probability: null, household: [], name: [], contact: [] },
  people: [],
};

/** The organiser may still type the quotas or tick the panel, so a reading does without them. */
const STILL_TO_COME: ProblemCode[] = ['no-people', 'no-quotas', 'no-panel'];
/** What would only repeat, or follow from, a fault on the sheet of quotas. */
const KNOCK_ON: ProblemCode[] = ['min-above-max', 'quotas-cannot-hold', 'panel-misses-quota', 'nobody-in-pool'];

/** The files' quotas, or else the earlier ones, with each feature named after the column picked for it. */
function quotasInForce(tables: Table[], { earlier, choices }: ReadRequest): QuotaReading {
  const quotas = readQuotas(tables);
  if (quotas.groups.length === 0) quotas.groups = (earlier?.groups ?? []).map((group) => ({ ...group }));
  for (const group of quotas.groups) {
    const picked = choices.featureColumns?.find(({ feature }) => matchKey(feature) === matchKey(group.feature));
    if (picked) group.feature = picked.column;
  }
  return quotas;
}

/** Counts the pool members with a blank feature, and leaves them out if asked to. */
function settleIncomplete(roster: Roster, features: string[], { choices }: ReadRequest, problems: Problem[]): number {
  const incomplete = incompleteMembers(roster, features);
  if (choices.skipIncomplete && incomplete.length > 0) {
    for (const person of incomplete) Object.assign(person, { standing: 'left-out', listed: false });
    const who = counted(incomplete.length, 'pool member is', 'pool members are');
    problems.push(warning('skipped-incomplete', `${who} left out for having a blank feature.`));
  }
  return incomplete.length;
}

function headCountQuotas(roster: Roster, { headCounts }: ReadRequest, problems: Problem[]): Group[] {
  if (!headCounts || roster.people.length === 0) return [];
  try {
    return quotasFromPanel(roster, headCounts.features, headCounts.slack);
  } catch (thrown) {
    problems.push(...problemsOf(thrown));
    return [];
  }
}

/** What `checkAssembly` finds. Until there are both people and quotas, only the limits are held against them. */
function assemblyProblems(roster: Roster, quotas: QuotaReading, request: ReadRequest): Problem[] {
  if (request.unchecked) return roster.people.length > LIMITS.people ? [overLimit('people')] : [];
  const { probability: column } = roster.roles;
  const own: DropoutSource = column ? { kind: 'column', column } : { kind: 'rate', rate: DEFAULT_DROPOUT_RATE };
  const { problems } = checkAssembly({ roster, groups: quotas.groups, dropout: request.dropout ?? own }, quotas.places);
  const found = Object.values(problems).flat();
  if (roster.people.length === 0 || quotas.groups.length === 0) {
    return found.filter(({ code }) => code === 'over-limit');
  }
  const unsaid = hasErrors(quotas.problems) ? [...STILL_TO_COME, ...KNOCK_ON] : STILL_TO_COME;
  return found.filter(({ code }) => !unsaid.includes(code));
}

/** Errors first; then sheet by sheet, from top to bottom. */
function inOrder(problems: Problem[], sheets: Sheet[]): Problem[] {
  const order = new Map(sheets.map(({ file, name }, index) => [`${file}/${name}`, index]));
  return problems
    .map((problem) => ({
      problem,
      severity: problem.severity === 'error' ? 0 : 1,
      sheet: order.get(`${problem.file}/${problem.sheet}`) ?? -1,
      row: problem.row ?? 0,
    }))
    .sort((a, b) => a.severity - b.severity || a.sheet - b.sheet || a.row - b.row)
    .map(({ problem }) => problem);
}

/** Understands the organiser's files. Whatever is wrong with them comes back as problems, all at once. */
export async function readFiles(request: ReadRequest): Promise<Reading> {
  const { files, choices, headCounts } = request;
  const findings: Findings = { problems: [], strays: [] };
  const { problems } = findings;
  const sheets = await openSheets(files, choices.sheets ?? [], problems);

  // Quotas come first: their features tell a roster's header from its title, and a person from a note.
  const quotaSheets = chooseQuotaSheets(sheets, problems);
  const quotas = quotasInForce(quotaSheets.used, request);
  problems.push(...quotas.problems);
  const named = [...new Set(quotas.groups.map(({ feature }) => feature))];
  const features = named.length > 0 ? named : (headCounts?.features ?? []);

  const earlier = request.earlier?.roster.people.length ? request.earlier.roster : null;
  const searched = searchForPeople(quotaSheets.others, features, earlier);
  const people = choosePeopleSheets(searched, { groups: quotas.groups, earlier, problems });
  const survey = { sheets, quotas: quotaSheets.used, people, searched };
  problems.push(...fruitlessFiles(files, survey, problems));
  const read = readPeople({ sheets: people, earlier, features, choices }, findings);
  const roster = read ?? NOBODY;

  const recovered = [
    ...recoverQuotaBands(quotas.groups, roster, quotas.places),
    ...recoverRosterBands(quotas.groups, roster),
  ];
  const incomplete = settleIncomplete(roster, features, request, problems);
  if (named.length === 0) quotas.groups = headCountQuotas(roster, request, problems);
  const missing = roster.people.length > 0 ? named.filter((feature) => findColumn(roster.columns, feature) < 0) : [];

  return {
    sheets: previewSheets(survey),
    strays: [...findings.strays, ...strayValues(quotas.groups, roster)],
    missingFeatures: missing.map((feature) => ({ feature, suggestion: suggest(feature, roster.columns) })),
    incomplete,
    suggestedHousehold: suggestHousehold(roster),
    problems: inOrder([...problems, ...recovered, ...assemblyProblems(roster, quotas, request)], sheets),
    roster: read ?? request.earlier?.roster ?? null,
    groups: quotas.groups.length > 0 || request.earlier ? quotas.groups : null,
  };
}
