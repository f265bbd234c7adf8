import { msg, sentences } from '../../../src-shared/language/message.ts';
import { didYouMean, quote, quoteAll } from '../../../src-shared/language/phrases.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { overLimit } from '../../../src-shared/problems/over-limit.ts';
import { error, warning } from '../../../src-shared/problems/problem.ts';
import type { Place } from '../../../src-shared/problems/problem.ts';
import type { StrayValue } from '../../../src-shared/reading/reading.ts';
import { STATUS_ROLES } from '../../../src-shared/reading/rules.ts';
import type { ValueMapping } from '../../../src-shared/reading/rules.ts';
import { aboutAll, MOST_CAUSES } from '../causes.ts';
import type { Finding } from '../causes.ts';
import type { PeopleSheet } from '../layout/people-sheets.ts';
import { placeOn } from '../layout/sheet.ts';
import { raggedRows, twinColumns } from '../layout/table.ts';
import { isBlank, matchKey, perValue } from '../match-key.ts';
import { suggest } from '../suggest.ts';
import { valueMapper } from '../values/repair.ts';
import { usualHeading } from '../words/headings.ts';
import { isMissing, termOf, yesOrNo } from '../words/vocabulary.ts';
import { meaningOf, STATUS_WORDS, statusReader } from './status.ts';
import type { Status } from './status.ts';

/** One row about a person, before the sheets are brought together. */
export interface Entry {
  /** Null on a sheet with no id column. */
  id: string | null;
  cells: string[];
  status: Status;
  place: Place;
}

const REPEATED_ROWS = msg('Some rows repeat earlier ones, so those people count once.');
const SHARED_IDS = msg('Some ids are in several rows, with different details. Give each person their own id.');

export interface Findings {
  problems: Finding[];
  strays: StrayValue[];
}

function reportStatuses(
  { headings, roles, told }: PeopleSheet,
  entries: Entry[],
  { problems, strays }: Findings,
): void {
  roles.forEach((role, position) => {
    if (!STATUS_ROLES.includes(role)) return;
    const column = headings[position];
    const options = role === 'status' ? STATUS_WORDS : ['yes', 'no'];
    const isStray = perValue((cell) => meaningOf(role, cell) === null);
    const odd = entries.filter(({ cells }) => isStray(cells[position]));
    const values = Map.groupBy(odd, ({ cells }) => matchKey(cells[position]));
    // A form's own question may have answers besides yes and no, and they change nothing.
    const isStrict = usualHeading(column) === role || told.has(position);
    const cause =
      values.size > MOST_CAUSES
        ? msg(
            'This column has many cells that are not understood, such as {cell}. Use {options}, or have the column passed over.',
            { cell: quote(odd[0].cells[position]), options: quoteAll(options, 'or') },
          )
        : undefined;
    for (const [key, alike] of values) {
      const value = alike[0].cells[position].trim();
      const suggestion = suggest(
        value,
        role === 'status' ? [...options, 'panel', 'reserve', 'remaining', 'deleted'] : options,
      );
      const advice = didYouMean(suggestion) ?? msg('Use {options}.', { options: quoteAll(options, 'or') });
      const fault =
        role === 'status'
          ? msg('{value} is not a known status.', { value: quote(value) })
          : isStrict
            ? msg('{value} is not a yes or a no.', { value: quote(value) })
            : msg('{value} is not a yes or a no, and so has no effect.', { value: quote(value) });
      const [severity, wording] = [isStrict ? 'error' : 'warning', sentences(fault, advice)] as const;
      for (const { place } of alike)
        problems.push({ severity, code: 'unknown-status', wording, ...place, column, cause });
      const known = strays.slice(0, 200).find((stray) => stray.column === column && matchKey(stray.value) === key);
      const offered = suggestion && !options.includes(suggestion) ? [...options, suggestion] : options;
      if (known) known.count += alike.length;
      else if (strays.length < 200) strays.push({ column, value, count: alike.length, suggestion, options: offered });
    }
  });
}

/** Someone whom one column selects, and another expressly does not. */
function reportContradictions({ headings, roles }: PeopleSheet, entries: Entry[], problems: Finding[]): void {
  const [status, selected] = [roles.indexOf('status'), roles.indexOf('selected')];
  if (status < 0 || selected < 0 || /initial/i.test(headings[selected])) return;
  const said = perValue((cell) => (/^\s*confirm/i.test(cell) ? null : termOf(cell)));
  const ticked = perValue(yesOrNo);
  const torn = entries.filter(
    ({ cells }) =>
      said(cells[status]) === (ticked(cells[selected]) ? 'pool' : 'panel') && ticked(cells[selected]) !== null,
  );
  if (torn.length === 0) return;
  const message = msg(
    'The columns {column} and {other} disagree on who is selected, and everyone whom either selects is on the panel. Correct these rows, or have one column passed over.',
    { column: quote(headings[status]), other: quote(headings[selected]) },
  );
  problems.push({ ...aboutAll(warning('duplicate-column', message), torn), column: headings[selected] });
}

/** Rows that share an id. An exact repeat counts once; otherwise nobody can tell who is meant. */
export function reportSharedId(rows: Entry[], same: boolean, problems: Finding[]): void {
  const [first, second] = rows;
  for (const entry of same ? rows.slice(1) : rows) {
    const { place } = entry === first ? second : first;
    const [row, sheet] = [place.row ?? 0, quote(place.sheet ?? '')];
    const isHere = place.sheet === entry.place.sheet;
    if (same) {
      const wording = isHere
        ? msg('This row repeats row {row}, so the person counts once.', { row })
        : msg('This row repeats row {row} of {sheet}, so the person counts once.', { row, sheet });
      problems.push({ severity: 'warning', code: 'duplicate-row', wording, ...entry.place, cause: REPEATED_ROWS });
    } else {
      const id = quote(entry.id ?? '');
      const wording = isHere
        ? msg('The id {id} is also in row {row}, with different details. Give each person their own id.', { id, row })
        : msg('The id {id} is also in row {row} of {sheet}, with different details. Give each person their own id.', {
            id,
            row,
            sheet,
          });
      problems.push({ severity: 'error', code: 'duplicate-id', wording, ...entry.place, cause: SHARED_IDS });
    }
  }
}

function dropRepeats({ roles, headings }: PeopleSheet, entries: Entry[], problems: Finding[]): Entry[] {
  const contact = roles.flatMap((role, position) => (role === 'contact' ? [position] : []));
  // Without ids, equal rows are different people with one profile, unless they share a phone or e-mail as well.
  const identity = (entry: Entry): string | Entry =>
    entry.id ?? (contact.some((position) => /@|\d{3}/.test(entry.cells[position])) ? entry.cells.join('\n') : entry);
  return [...Map.groupBy(entries, identity).values()].map((rows) => {
    if (rows.length === 1) return rows[0];
    const same = new Set(rows.map(({ cells }) => cells.map(matchKey).join('\n'))).size === 1;
    const column = headings[roles.indexOf('id')];
    reportSharedId(same ? rows : rows.map((row) => ({ ...row, place: { ...row.place, column } })), same, problems);
    return rows[0];
  });
}

/** One entry for each person on a sheet, with the mappings of their statuses written in. */
export function readEntries(table: PeopleSheet, mappings: readonly ValueMapping[], findings: Findings): Entry[] {
  const { sheet, headings, roles } = table;
  const { problems } = findings;
  if (headings.length > LIMITS.columns) problems.push(overLimit('columns', placeOn(sheet)));
  for (const problem of [...raggedRows(table), ...twinColumns(table)]) problems.push(problem);
  for (const { row, cells } of table.doubtful) {
    const text = cells.join(' ');
    const wording = termOf(text)
      ? msg(
          'This row, {text}, has no effect on the people below it. If it should, say so in a status column, or move them to a tab of that name.',
          { text: quote(text) },
        )
      : msg('This row, {text}, was taken for a note. If it is a person, fill in the rest of it.', {
          text: quote(text),
        });
    const cause = msg('Some rows were taken for notes. If they are people, fill in the rest of them.');
    problems.push({ severity: 'warning', code: 'skipped-row', wording, ...placeOn(sheet, row), cause });
  }

  const idColumn = roles.indexOf('id');
  const applyMappings = valueMapper(headings, mappings);
  const readStatus = statusReader(roles);
  const entries = table.rows.map(({ row, cells: original }): Entry => {
    const cells = [...original];
    applyMappings(cells);
    const id =
      idColumn < 0 || isBlank(cells[idColumn]) || (/^\W|\//.test(cells[idColumn]) && isMissing(cells[idColumn]))
        ? null
        : cells[idColumn].trim();
    if (idColumn >= 0 && id === null) {
      const message = msg('This person has no id. Give them one, or remove the row.');
      problems.push(error('blank-id', message, placeOn(sheet, row, headings[idColumn])));
    }
    return { id, cells, status: readStatus(cells), place: { file: sheet.file, sheet: sheet.name, row } };
  });
  reportStatuses(table, entries, findings);
  reportContradictions(table, entries, problems);
  return dropRepeats(table, entries, problems);
}
