// The account of everything that was not used. What looks as if it should have been gets a warning too.
import type { Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { quote, quoteAll } from '../../../src-shared/language/phrases.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import type { Unused } from '../../../src-shared/reading/reading.ts';
import { STATUS_ROLES } from '../../../src-shared/reading/rules.ts';
import type { Finding } from '../causes.ts';
import { TEMPLATE_NOTES } from '../export/column-notes.ts';
import type { Row } from '../files/grid.ts';
import { findColumn, isBlank, matchKey, perValue } from '../match-key.ts';
import { quotaHeading } from '../quotas/headings.ts';
import { bearsOnPeople, bearsOnSeats, tellsOfStanding } from '../words/bearing.ts';
import { isTotal, peopleHeading, usualHeading } from '../words/headings.ts';
import { nameHint } from '../words/name-hints.ts';
import { isMissing, termWithin, wordsOf, yesOrNo } from '../words/vocabulary.ts';
import { likeness } from './people-sheets.ts';
import type { PeopleTable } from './people-table.ts';
import { placeOn } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import type { Survey } from './survey.ts';
import { filledCells } from './table.ts';
import type { Table } from './table.ts';

/** How much of a sheet that is not used is looked through. */
const GLANCE = 200;
const LONGEST_LABEL = 60;

/** One part of the files, with the warning that it deserves, if any. */
interface Item {
  unused: Unused;
  warnings: Finding[];
}

function textOf({ cells }: Row): string {
  return cells
    .filter((cell) => !isBlank(cell))
    .map((cell) => cell.trim())
    .join(' ');
}

function item({ file, name }: Sheet, kind: Unused['kind'], label: string, warnings: Finding[], rows?: number[]): Item {
  return { unused: { kind, file, sheet: name, label, ...(rows && { rows }) }, warnings };
}

function namesPeople({ rows }: Sheet, { people, columns, roles }: Roster): boolean {
  const positions = [...roles.name, ...roles.contact].map((heading) => columns.indexOf(heading));
  const cells = new Set(rows.slice(0, GLANCE).flatMap((row) => row.cells.map((cell) => cell.trim())));
  // A plain number, or a short name, could be anything.
  const isThere = (text: string): boolean => /\D/.test(text) && /[\d@ ]/.test(text) && cells.has(text);
  return people.some(({ id, cells: own }) => isThere(id) || positions.some((at) => isThere(own[at])));
}

function unusedSheet(sheet: Sheet, { searched, quotas }: Survey, roster: Roster, said: readonly Finding[]): Item {
  const { name, file, purpose, block, choice, rows } = sheet;
  const table = searched.find((one) => one.sheet === sheet);
  const hint = block ? null : nameHint(sheet.meant);
  const cells = rows.slice(0, GLANCE).flatMap((row) => row.cells);
  const wasSaid = said.some(
    (problem) => problem.file === file && problem.code === 'unused-sheet' && problem.sheet === name,
  );
  const isOwnNote = hint === 'ignored' && (sheet.notes !== null || name === TEMPLATE_NOTES.text);
  const isOverridden = purpose !== 'quotas' && quotas.some((used) => used.sheet.purpose === 'quotas');
  const hasRows = (table?.rows.length ?? rows.length - 1) > 0;

  const ofLeavers = hint === 'left-out' || hint === 'dropped';
  const ofPeople = (): boolean =>
    (hasRows && !block && hint !== 'ignored' && hint !== 'quotas' && (hint !== null || bearsOnPeople(name))) ||
    (hasRows &&
      table !== undefined &&
      likeness(table) > 1 &&
      table.roles.some((role) => role !== 'feature' && role !== 'detail')) ||
    cells.some(tellsOfStanding) ||
    namesPeople(sheet, roster);
  const ofSeats = (): boolean =>
    (hint === 'quotas' || cells.some((cell) => cell.length <= LONGEST_LABEL && bearsOnSeats(cell))) &&
    cells.filter((cell) => /^[\d\s.,%–-]*\d\s*%?$/.test(cell)).length > 1;
  const wantsPeople = purpose === 'any' || purpose === 'roster';

  let message: Message | null = null;
  if (choice.role === 'ignored' || wasSaid || isOwnNote) message = null;
  else if (table && (wantsPeople ? ofPeople() || ofLeavers : purpose === 'panel' && ofLeavers && hasRows)) {
    message = block
      ? msg(
          'The cells {cells} were not used, though they seem to be about the people. Move them to a tab of their own if they should count.',
          { cells: block },
        )
      : msg(
          'This sheet was not used, though it seems to be about the people. If it should count, give it a row of headings with an id column, and a name such as Panel, Pool or Withdrawn.',
        );
  } else if ((wantsPeople || purpose === 'quotas') && !isOverridden && ofSeats()) {
    message = block
      ? msg(
          'The cells {cells} were not used, though they seem to be about seats. Check that the quotas are complete.',
          { cells: block },
        )
      : msg(
          'This sheet was not used, though it seems to be about seats. Check that the quotas are the right ones, and complete.',
        );
  }
  const warnings = message === null ? [] : [warning('unused-sheet', message, placeOn(sheet))];
  return item(sheet, block ? 'block' : 'sheet', block ?? '', warnings);
}

function peopleColumnWarnings(table: PeopleTable, position: number): Finding[] {
  const { sheet, headings, roles, rows, headerRow, labels } = table;
  const heading = headings[position];
  const question = labels.get(heading) ?? heading;
  const place = placeOn(sheet, headerRow, heading);
  const isStatus = usualHeading(heading) === 'status';
  if (
    isStatus ? !roles.includes('status') : STATUS_ROLES.includes(peopleHeading(question)) || bearsOnPeople(question)
  ) {
    const answers = [...new Set(rows.map(({ cells }) => cells[position].trim()))];
    const given = answers.filter((answer) => !isMissing(answer));
    // Where everyone has said the same, the column tells nobody apart.
    if (given.length === 0 || (answers.length === 1 && !isStatus && yesOrNo(given[0]) !== null)) return [];
    const message = isStatus
      ? msg('No cell of {column} is a known status, so the column was passed over. It holds {answers}.', {
          column: quote(heading),
          answers: quoteAll(given),
        })
      : msg(
          /* Files are read by the headings and answers that this names: leave those in English */ 'The column {column} was not used, though it may say who can be chosen or who has left. It holds {answers}. Mark anyone who must not be chosen as “withdrawn” in a status column.',
          { column: quote(heading), answers: quoteAll(given) },
        );
    return [warning('unused-column', message, place)];
  }
  const rival = headings.findIndex(
    (other, at) => roles[at] === 'feature' && wordsOf(heading).startsWith(`${wordsOf(other)} `),
  );
  const known = new Set(rival < 0 ? [] : rows.map(({ cells }) => cells[rival]));
  if (
    known.size > 0 &&
    filledCells(rows, position).every((cell) => known.has(cell)) &&
    rows.some(({ cells }) => !isBlank(cells[position]) && cells[position] !== cells[rival])
  ) {
    const message = msg(
      'The column {column} was not used, though it puts some people in other groups than {other} does.',
      { column: quote(heading), other: quote(headings[rival]) },
    );
    return [warning('unused-column', message, place)];
  }
  const tells = perValue(tellsOfStanding);
  const telling = rows.filter(({ cells }) => tells(cells[position]));
  if (telling.length === 0) return [];
  const message = msg(
    /* Files are read by the headings and answers that this names: leave those in English */ 'The column {column} was not used, though it says {cell}. Mark anyone who must not be chosen as “withdrawn” in a status column.',
    { column: quote(heading), cell: quote(telling[0].cells[position]) },
  );
  return [
    {
      ...warning('unused-column', message, { ...place, row: telling[0].row }),
      ...(telling.length > 1 && { rows: telling.map(({ row }) => row) }),
    },
  ];
}

function quotaColumnWarnings({ sheet, headings, roles, rows, headerRow }: Table, position: number): Finding[] {
  const heading = headings[position];
  const role = quotaHeading(heading);
  // A target gives way to the range beside it, a share to seats, and a count to a target.
  const isOutranked =
    ['share', 'population'].includes(role) || (role === 'count' && !(roles.includes('count') && bearsOnSeats(heading)));
  const isFigures = filledCells(rows, position).some((cell) => /^\W*\d/.test(cell));
  const isAboutSeats = bearsOnSeats(heading) || ['min', 'max', 'range', 'tolerance'].includes(role);
  if (isOutranked || !isFigures || !isAboutSeats || (heading.includes('%') && roles.includes(role))) return [];
  const message = msg(
    'The column {column} was not used, though it seems to be about seats. Check that the right columns were.',
    { column: quote(heading) },
  );
  return [warning('unused-column', message, placeOn(sheet, headerRow, heading))];
}

function isTally(row: Row): boolean {
  return textOf(row)
    .split(/[\s:]+/)
    .some(isTotal);
}

/** Whether a title or a note is really someone's row, heads a list of its own, or says that someone has left. */
function bearsOnStanding(row: Row, table: PeopleTable): boolean {
  const { rows, roles, headings, headerRow, doubtful } = table;
  const filled = row.cells.filter((cell) => !isBlank(cell));
  const isHeader = filled.filter((cell) => findColumn(headings, cell) >= 0).length > 1;
  if (isHeader || isTally(row) || doubtful.some((other) => other.row === row.row)) return false;
  if (row.row > headerRow) {
    const isExtraHeader = row.row < (rows[0]?.row ?? 0) && filled.length > 1;
    const headsPeople = filled.length === 1 && row.row < (rows.at(-1)?.row ?? 0);
    const term = headsPeople ? termWithin(filled[0]) : null;
    const isCount = filled.length === 2 && /^\d+$/.test(filled[1]);
    return !isExtraHeader && !isCount && (filled.some(tellsOfStanding) || (term !== null && !roles.includes('status')));
  }
  const answers = new Set(rows.slice(0, GLANCE).flatMap(({ cells }) => cells.map(matchKey)));
  const isPerson =
    filled.length > headings.length / 2 && filled.filter((cell) => answers.has(matchKey(cell))).length > 1;
  return isPerson || filled.some((cell) => /\s/.test(cell.trim()) && tellsOfStanding(cell));
}

function bearsOnQuotas(row: Row, { headerRow, headings }: Table): boolean {
  const text = textOf(row);
  const isHeader = row.cells.filter((cell) => findColumn(headings, cell) >= 0).length > 1;
  return row.row > headerRow && !isHeader && !isTally(row) && /\b\d{1,3}\b/.test(text) && bearsOnSeats(text);
}

function unusedRows<Kind extends Table>(table: Kind, matters: (row: Row, table: Kind) => boolean): Item[] {
  const { sheet, headerRow } = table;
  if (sheet.rows.length === table.rows.length + Number(headerRow > 0)) return [];
  const used = new Set(table.rows.map(({ row }) => row));
  const rest = sheet.rows.filter(({ row }) => row !== headerRow && !used.has(row));
  if (rest.length === 0) return [];
  const cause = msg(
    'Some rows were passed over, though they may bear on who can be chosen or on the seats. Check them.',
  );
  const warnings = rest
    .filter((row) => matters(row, table))
    .map((row): Finding => ({
      severity: 'warning',
      code: 'skipped-row',
      wording: msg('This row, {text}, was passed over, and has no effect. Check that this is right.', {
        text: quote(textOf(row)),
      }),
      ...placeOn(sheet, row.row),
      cause,
    }));
  return [
    item(
      sheet,
      'rows',
      textOf(rest[0]).slice(0, LONGEST_LABEL),
      warnings,
      rest.map(({ row }) => row),
    ),
  ];
}

function unusedColumns<Kind extends Table>(table: Kind, warnOf: (table: Kind, position: number) => Finding[]): Item[] {
  return table.headings.flatMap((heading, at) =>
    table.roles[at] === 'detail'
      ? item(
          table.sheet,
          'column',
          heading,
          table.told.has(at) || table.twins.some(([, twin]) => twin === at) ? [] : warnOf(table, at),
        )
      : [],
  );
}

/** Every tab, block, column and row that has no effect. `said` is what has been reported already. */
export function accountForUnused(
  survey: Survey,
  roster: Roster,
  said: readonly Finding[],
): { unused: Unused[]; problems: Finding[] } {
  const { household } = roster.roles;
  const items = survey.sheets.flatMap((sheet) => {
    const isHere = (table: Table): boolean => table.sheet === sheet;
    const [people, quotas, lookup] = [
      survey.people.find(isHere),
      survey.quotas.find(isHere),
      survey.lookups.find(isHere),
    ];
    if (people) {
      const columns = unusedColumns(people, peopleColumnWarnings).filter(
        ({ unused }) => findColumn(household, unused.label) < 0,
      );
      return [...columns, ...unusedRows(people, bearsOnStanding)];
    }
    if (quotas) return [...unusedColumns(quotas, quotaColumnWarnings), ...unusedRows(quotas, bearsOnQuotas)];
    return lookup
      ? [...unusedColumns(lookup, () => []), ...unusedRows(lookup, () => false)]
      : unusedSheet(sheet, survey, roster, said);
  });
  // The tabs of one list share their columns, and one warning will do for all of them.
  const problems = [
    ...Map.groupBy(
      items.flatMap(({ warnings }) => warnings),
      (problem) => (problem.column && 'message' in problem ? `${problem.file}\n${problem.message}` : problem),
    ).values(),
  ].map(([first]) => first);
  return { unused: items.map(({ unused }) => unused), problems };
}
