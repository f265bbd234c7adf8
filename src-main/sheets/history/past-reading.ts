import type { Group, Roster } from '../../../src-shared/assembly.ts';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import { error, hasErrors, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem, ProblemCode } from '../../../src-shared/problems/problem.ts';
import { seatsFromShares } from '../../../src-shared/quotas.ts';
import type { Reading } from '../../../src-shared/reading/reading.ts';
import { findColumn, isBlank } from '../match-key.ts';
import type { HistoryRequest, PastReading } from '../requests.ts';
import { unknownColumn } from '../suggest.ts';
import { canBeKept, columnKinds } from './columns.ts';
import { recoverDatedBands } from './dated-bands.ts';
import { findOutcome, partOf, readOutcomes } from './outcomes.ts';
import type { Part } from './outcomes.ts';
import { pastRecord } from './record.ts';

const EXAMPLES = 4;

/** Ids are not kept, and what bears on outcomes is said again in the history's own terms. */
const BESIDE_THE_POINT: ProblemCode[] = [
  'blank-id',
  'left-out',
  'dropped-not-on-panel',
  'unticked',
  'duplicate-person',
];

/** The estimate needs no quotas, so faulty ones are set aside and do not keep the assembly out. */
function soundQuotas({ sheets, groups, problems }: Reading): { groups: Group[]; problems: Problem[] } {
  const onQuotas = ({ file, sheet }: Problem): boolean =>
    sheets.some((other) => other.role === 'quotas' && other.file === file && other.name === sheet);
  // Without a sheet of quotas, the reading's groups are only those that it was told to expect.
  const own = sheets.some(({ role, rows }) => role === 'quotas' && rows > 0) ? groups : null;
  if (!hasErrors(problems.filter(onQuotas))) return { groups: own ?? [], problems };
  const softened = (problem: Problem): Problem => {
    if (!onQuotas(problem) || problem.severity !== 'error') return problem;
    return {
      ...problem,
      ...warning(problem.code, sentences(problem.wording, msg('As they stand, the quotas are not kept.'))),
    };
  };
  return { groups: [], problems: problems.map(softened) };
}

function noOutcome(file: string, asked: string | undefined, { columns }: Roster): Problem {
  if (asked !== undefined) return unknownColumn(asked, 'that says who dropped out', columns, { file });
  const message = msg(
    /* Files are read by the headings and answers that this names: leave those in English */ 'No column says who dropped out. If one does under another heading, choose it in the app. If not, add one headed “Dropped” with yes or no for each panelist, or a status column in which the dropouts are marked “dropped”.',
  );
  return error('no-outcome', message, { file });
}

function outcomesOf(
  { sheets }: Reading,
  roster: Roster,
  outcome: string,
  file: string,
): { parts: Part[]; problems: Problem[] } {
  const poolSheets = sheets.filter(({ role }) => role === 'pool').map(({ name }) => name);
  const read = readOutcomes(roster, outcome, sheets.some(({ role }) => role === 'people') ? poolSheets : []);
  if (!read.parts.includes('dropped') && !hasErrors(read.problems)) {
    const nobodyLeft = msg('Nobody here is marked as having dropped out. Check that this column was filled in.');
    const nobodySat = msg(
      /* Files are read by the headings and answers that this names: leave those in English */ 'Nobody here was on the panel. Mark the panelists as “selected”, “confirmed” or “dropped”.',
    );
    const place = { file, column: outcome };
    read.problems.push(
      read.parts.includes('stayed')
        ? warning('no-past-dropouts', nobodyLeft, place)
        : error('no-panel', nobodySat, place),
    );
  }
  return read;
}

function examplesOf({ people }: Roster, position: number): string[] {
  const seen = new Set<string>();
  for (const { cells } of people) {
    if (!isBlank(cells[position]) && seen.add(cells[position].trim()).size === EXAMPLES) break;
  }
  return [...seen];
}

/** What a reading comes to as a past assembly. */
export function pastReading(name: string, file: string, reading: Reading, request: HistoryRequest): PastReading {
  const { roster } = reading;
  const { groups, problems } = soundQuotas(reading);
  if (!roster?.people.length) {
    const message = msg(
      'No list of people was found. Give a sheet with a row of headings and a row for each panelist.',
    );
    return {
      name,
      outcome: null,
      columns: [],
      record: { features: [], panel: [], pool: [], quotas: [] },
      leftOut: 0,
      problems: hasErrors(problems) ? problems : [...problems, error('no-people', message, { file })],
    };
  }
  const recovered = recoverDatedBands(roster);
  const asked = request.outcome;
  const outcome =
    asked === undefined ? findOutcome(roster) : (roster.columns[findColumn(roster.columns, asked)] ?? null);
  const byTabs = asked === undefined && roster.people.some(({ dropped }) => dropped);
  const { parts, problems: ofOutcomes } =
    outcome === null
      ? byTabs
        ? { parts: roster.people.map(partOf), problems: [] }
        : { parts: roster.people.map((): Part => 'pool'), problems: [noOutcome(file, asked, roster)] }
      : outcomesOf(reading, roster, outcome, file);
  const kinds = columnKinds(roster, [...groups, ...(request.groups ?? [])]);
  const columns = roster.columns.map((heading, position) => ({
    heading,
    kind: heading === outcome && canBeKept(kinds[position]) ? 'bookkeeping' : kinds[position],
    examples: kinds[position] === 'personal' ? [] : examplesOf(roster, position),
  }));
  const features = columns.filter(({ kind }) => canBeKept(kind)).map(({ heading }) => heading);
  // Only the outcomes tell how many had a seat.
  const size = parts.filter((part) => part === 'stayed' || part === 'dropped').length;
  const sized =
    reading.questions.size === undefined
      ? groups
      : groups.map((group) => ({ ...group, ...seatsFromShares(group, size, 0) }));
  const matters = ({ code, column }: Problem): boolean =>
    !BESIDE_THE_POINT.includes(code) &&
    !((code === 'unknown-status' || code === 'unused-column') && column === outcome);
  return {
    name,
    outcome,
    columns,
    record: pastRecord(roster, sized, parts, features),
    leftOut: parts.filter((part) => part === 'left-out').length,
    problems: [...problems.filter(matters), ...recovered, ...ofOutcomes],
  };
}
