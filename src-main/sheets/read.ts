import { DEFAULT_RISK, EMPTY_ROSTER } from '../../src-shared/assembly.ts';
import type { RiskSource, Group, Roster } from '../../src-shared/assembly.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { overLimit } from '../../src-shared/problems/over-limit.ts';
import { hasErrors, problemsOf } from '../../src-shared/problems/problem.ts';
import type { Problem, ProblemCode } from '../../src-shared/problems/problem.ts';
import type { Questions, Reading } from '../../src-shared/reading/reading.ts';
import { onceForEachCause } from './causes.ts';
import type { Finding } from './causes.ts';
import { checkAssembly } from './check.ts';
import { deriveGroups, withoutDerived } from './groups/derive.ts';
import type { Derivation } from './groups/derive.ts';
import { quotasFromPanel } from './head-counts.ts';
import { suggestHousehold } from './households.ts';
import { openSheets } from './layout/sheet.ts';
import type { Sheet } from './layout/sheet.ts';
import { fruitlessFiles, previewSheets, surveySheets } from './layout/survey.ts';
import { accountForUnused } from './layout/unused.ts';
import { findColumn } from './match-key.ts';
import type { Findings } from './people/entries.ts';
import { settleDoubtful } from './people/leave-out.ts';
import { readPeople } from './people/read-people.ts';
import { giveSeats, seatsAgainstSize } from './quotas/read-quotas.ts';
import type { QuotaReading } from './quotas/read-quotas.ts';
import type { ReadRequest } from './requests.ts';
import { addGroups, faultyRules, rulesInForce, rulesToKeep, withLookups } from './rules.ts';
import { blankValues, recoverQuotaBands, recoverRosterBands, strayValues } from './values/repair.ts';

/** The organiser may still type the quotas or tick the panel, so a reading does without them. */
const STILL_TO_COME: ProblemCode[] = ['no-people', 'no-quotas', 'no-panel'];
/** What would only repeat, or follow from, a fault on the sheet of quotas. */
const KNOCK_ON: ProblemCode[] = ['min-above-max', 'quotas-cannot-hold', 'panel-misses-quota', 'nobody-in-pool'];

function headCountQuotas(roster: Roster, { headCounts }: ReadRequest, problems: Finding[]): Group[] {
  if (!headCounts || roster.people.length === 0) return [];
  try {
    return quotasFromPanel(roster, headCounts.features, headCounts.slack);
  } catch (thrown) {
    problems.push(...problemsOf(thrown));
    return [];
  }
}

/** What `checkAssembly` finds. Until there are both people and quotas, only the limits are held against them. */
function assemblyProblems(
  roster: Roster,
  quotas: QuotaReading,
  request: ReadRequest,
  { origin, missing }: Derivation,
): Problem[] {
  if (request.unchecked) return roster.people.length > LIMITS.people ? [overLimit('people')] : [];
  const { probability: column } = roster.roles;
  const own: RiskSource = column ? { kind: 'column', column } : { kind: 'rate', rate: DEFAULT_RISK };
  const data = { roster, groups: quotas.groups, dropout: request.dropout ?? own };
  const found = Object.values(checkAssembly(data, { quotaPlaces: quotas.places, origin, missing }).problems).flat();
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
  const { files, choices, past } = request;
  const ofSheets: Problem[] = [];
  const sheets = await openSheets(files, choices.sheets ?? [], ofSheets);
  const stored = request.earlier?.roster.people.length ? request.earlier.roster : null;
  const earlier = stored && withoutDerived(stored);
  const given = rulesInForce(request.earlier?.rules, choices);
  const { survey, quotas, features, lookups } = surveySheets(sheets, request, given, earlier, ofSheets);
  const rules = withLookups(given, lookups);
  const problems: Finding[] = [...ofSheets, ...fruitlessFiles(files, survey, [...ofSheets, ...quotas.problems])];
  const findings: Findings = { problems, strays: [] };

  const typed = readPeople({ sheets: survey.people, earlier, features, choices: { ...choices, ...rules } }, findings);
  const answers = typed ?? EMPTY_ROSTER;
  const size = rules.size ?? (answers.people.filter(({ standing }) => standing === 'panel').length || null);
  const unsized = giveSeats(quotas, size, rules.slack ?? 0);
  if (!request.unchecked) quotas.problems.push(...unsized, ...seatsAgainstSize(quotas, choices.size));
  addGroups(quotas.groups, rules, size);
  problems.push(
    ...quotas.problems,
    ...recoverQuotaBands(quotas.groups, answers, quotas.places),
    ...recoverRosterBands(quotas.groups, answers),
  );

  const labels = new Map(survey.people.flatMap((table) => [...table.labels]));
  const derivation = deriveGroups({
    roster: answers,
    groups: quotas.groups,
    features,
    rules,
    earlier: stored,
    labels,
    past,
  });
  const { roster, used, missing } = derivation;
  for (const { headings, roles } of survey.people) {
    for (const at of used.map((heading) => findColumn(headings, heading)))
      if (roles[at] === 'detail') roles[at] = 'feature';
  }
  problems.push(...derivation.problems, ...recoverRosterBands(quotas.groups, roster));
  if (typed) problems.push(...faultyRules(request, survey, answers, features, derivation));

  const doubtful = settleDoubtful(roster, quotas.groups, features, rules, problems);
  if (quotas.groups.length === 0) quotas.groups = headCountQuotas(roster, request, problems);
  const { unused, problems: unheeded } = accountForUnused(survey, roster, problems);
  const questions: Questions = { ...(quotas.unsized.length > 0 && { size }), ...derivation.questions };
  const all = [
    ...onceForEachCause([...problems, ...unheeded]),
    ...assemblyProblems(roster, quotas, request, derivation),
  ];

  return {
    sheets: previewSheets(survey),
    strays: [...findings.strays, ...strayValues(quotas.groups, roster)],
    blanks: blankValues(quotas.groups, roster),
    missingFeatures: missing.map(({ feature, suggestion }) => ({ feature, suggestion })),
    ...doubtful,
    questions,
    unused,
    suggestedHousehold: suggestHousehold(roster),
    problems: inOrder(all, sheets),
    roster: typed ? roster : (request.earlier?.roster ?? null),
    groups: quotas.groups.length > 0 || request.earlier ? quotas.groups : null,
    rules: rulesToKeep(rules, survey, questions),
  };
}
