import { parse } from 'node:path';
import { countStandings, EMPTY_ROSTER } from '../../../src-shared/assembly.ts';
import type { AssemblyData, Person } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { t } from '../../../src-shared/language/translator.ts';
import { error, hasErrors, Refusal, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { ImportPreview, Reading, ReadingChoices } from '../../../src-shared/reading/reading.ts';
import { PERSON_MARKS } from '../../../src-shared/record.ts';
import type { Mark } from '../../../src-shared/record.ts';
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import type { AssemblyView } from '../../../src-shared/views.ts';
import { rosterChanges } from '../../sheets/changes.ts';
import type { GivenFile } from '../../sheets/requests.ts';
import type { StoredAssembly } from '../../store/assemblies.ts';
import { decode, nameFrom } from '../core/index.ts';
import type { Context, Draft } from '../core/index.ts';
import { changeAssembly, createAssembly, EMPTY_ASSEMBLY } from './assemblies.ts';
import { keepingErased } from './erased-roster.ts';
import { personViews } from './people.ts';
import { isOwnChoice, riskSourceAfterImport } from './risk-source.ts';

interface AssemblyDraft extends Draft {
  kind: 'assembly';
  /** The assembly being updated, as it was when the files were read. */
  earlier: StoredAssembly | undefined;
  reading: Reading;
}

const DECIDING: readonly Mark[] = [...PERSON_MARKS, 'drawn', 'turned-down'];

function suggestName({ files, earlier, reading }: AssemblyDraft): string {
  if (earlier) return earlier.name;
  const file = reading.roster?.people[0]?.place.file ?? files[0].name;
  return nameFrom(parse(file).name.replaceAll('_', ' ').trim(), t('New assembly'));
}

function preview(draftId: string, draft: AssemblyDraft): ImportPreview {
  const { roster, groups, sheets, strays, blanks, missingFeatures, incomplete, unticked, repeated } = draft.reading;
  const { questions, unused, suggestedHousehold, problems } = draft.reading;
  const before = draft.earlier?.data.roster;
  const remembered = { ...draft.earlier?.data.rules };
  delete remembered.lookups;
  return {
    ...{ sheets, strays, blanks, missingFeatures, incomplete, unticked, repeated },
    ...{ questions, unused, suggestedHousehold, problems },
    draftId,
    files: draft.files.map(({ name }) => name),
    suggestedName: suggestName(draft),
    remembered: remembered,
    columns: roster?.columns ?? [],
    roles: roster?.roles ?? null,
    counts: { ...countStandings(roster ?? EMPTY_ROSTER), groups: groups?.length ?? 0 },
    changes: before?.people.length && roster ? rosterChanges(before, roster) : null,
  };
}

function updated(before: AssemblyData, reading: Reading): AssemblyData {
  const roster = reading.roster ?? before.roster;
  const { groups, rules } = reading;
  const dropout = riskSourceAfterImport(before, roster);
  return {
    ...before,
    roster,
    groups: groups ?? before.groups,
    dropout,
    ...(Object.keys(rules).length > 0 && { rules }),
  };
}

/** The organiser's files may still hold what was erased here. Nothing is kept by which to know those people but ids. */
function mindingErasures(before: AssemblyData, reading: Reading): Reading {
  const erased = before.roster.people.filter((person) => person.erased).length;
  if (erased === 0 || !reading.roster) return reading;
  const roster = keepingErased(updated(before, reading), before.roster);
  const unseen = erased - roster.people.filter((person) => person.erased).length;
  const message =
    unseen > 0
      ? msg(
          'These files do not have the ids of {count, plural, one {# person} other {# people}} whose details were erased. If they are listed under other ids, their details come back: erase them again afterwards.',
          { count: unseen },
        )
      : msg(
          'The details of {count, plural, one {# person} other {# people}} were erased, and stay so whatever these files hold.',
          { count: erased },
        );
  return { ...reading, roster, problems: [...reading.problems, warning('erased-before', message)] };
}

async function read(
  { store, workers, dataOf }: Context,
  files: GivenFile[],
  choices: ReadingChoices,
  assemblyId?: string,
): Promise<AssemblyDraft> {
  const earlier = assemblyId === undefined ? undefined : store.assemblies.get(assemblyId);
  const data = earlier?.data;
  const reading = await workers.run(
    'read',
    {
      files,
      choices,
      earlier: data && { roster: data.roster, groups: data.groups, rules: data.rules },
      dropout: data && data.dropout.kind !== 'column' && isOwnChoice(data) ? data.dropout : undefined,
    },
    { urgent: true },
  );
  if (!earlier) return { kind: 'assembly', files, earlier, reading };
  reading.problems.push(...seatsLost(dataOf(earlier.id), reading));
  return { kind: 'assembly', files, earlier, reading: mindingErasures(earlier.data, reading) };
}

/** Those who were seated after the draw, such as a late volunteer, may be in no file. */
function seatsLost(present: AssemblyData, { roster }: Reading): Problem[] {
  const listed = new Set(roster?.people.map(({ id }) => id));
  return personViews(present)
    .filter(({ id, moved, erased }) => roster && moved?.by === 'joined' && !erased && !listed.has(id))
    .map(({ id, name }) => {
      const message = msg(
        '{person} has taken a seat, and is not in these files, so would lose it. To keep them, add a row with the id {id}.',
        { person: name, id: quote(id) },
      );
      return warning('wrong-standing', message);
    });
}

export async function openImport(
  context: Context,
  { files, assemblyId }: ValidRequest<'imports.open'>,
): Promise<ImportPreview> {
  const draft = await read(context, decode(files), {}, assemblyId);
  return preview(context.drafts.add([draft])[0], draft);
}

export async function reviseImport(
  context: Context,
  { draftId, choices, files = [] }: ValidRequest<'imports.revise'>,
): Promise<ImportPreview> {
  const draft = context.drafts.find<AssemblyDraft>('assembly', draftId);
  Object.assign(draft, await read(context, withFiles(draft.files, decode(files)), choices, draft.earlier?.id));
  return preview(draftId, draft);
}

export function commitImport(
  context: Context,
  { draftId, name, spread }: ValidRequest<'imports.commit'>,
): AssemblyView {
  const draft = context.drafts.find<AssemblyDraft>('assembly', draftId);
  const { earlier, reading } = draft;
  if (hasErrors(reading.problems)) throw new Refusal(reading.problems);
  if (!reading.roster && !reading.groups) {
    throw new Refusal(error('nothing-to-import', msg('These files hold no people and no quotas. Choose other files.')));
  }
  const data = updated(earlier?.data ?? EMPTY_ASSEMBLY, reading);
  const view = earlier
    ? update(context, earlier, data)
    : createAssembly(context, name ?? suggestName(draft), data, spread);
  context.drafts.discard(draftId);
  return view;
}

function isLeftOut({ standing }: Person): boolean {
  return standing === 'left-out';
}

function update(context: Context, { id, revision }: StoredAssembly, data: AssemblyData): AssemblyView {
  const { store, studies } = context;
  return changeAssembly(context, id, (before) => {
    if (store.assemblies.get(id).revision !== revision) {
      const message = msg('The assembly has changed since these files were read. Import them again.');
      throw new Refusal(error('preview-out-of-date', message));
    }
    // Work under way would be out of date, and would store ids that an erasure could no longer find.
    const staying = new Set(data.roster.people.map((person) => person.id));
    if (before.roster.people.some((person) => !staying.has(person.id))) studies.cancel(id);
    // Marks outrank the file, so news of a dropout has to be recorded as a later mark than any that denies it.
    const known = new Set(before.roster.people.filter(({ dropped }) => dropped).map((person) => person.id));
    const log = store.attendance.log(id);
    const marks = new Map(
      log.flatMap(({ personId, mark, undoneAt }) => (undoneAt || !DECIDING.includes(mark) ? [] : [[personId, mark]])),
    );
    const wasOut = new Set(before.roster.people.filter(isLeftOut).map((person) => person.id));
    for (const person of data.roster.people) {
      const tookSeat = ['seated', 'drawn'].includes(marks.get(person.id) ?? '');
      if (tookSeat && isLeftOut(person) && !wasOut.has(person.id)) store.attendance.add(id, person.id, 'dropped');
      const denied = !['dropped', 'turned-down'].includes(marks.get(person.id) ?? 'dropped');
      if (person.dropped && !known.has(person.id) && denied) store.attendance.add(id, person.id, 'dropped');
    }
    // Once there is a record, a roster's count of the panel may hold both a dropout and their successor.
    const { panel } = countStandings(data.roster);
    const sat = new Set(before.roster.people.flatMap((person) => (person.standing === 'panel' ? person.id : [])));
    const withdrawn = data.roster.people.filter((person) => isLeftOut(person) && sat.has(person.id)).length;
    if (panel !== sat.size && panel + withdrawn !== sat.size)
      store.attendance.reschedule(id, { seats: log.length === 0 ? panel : null });
    return data;
  });
}

/** A file given again under the same name, as after putting it right, takes the place of the first. */
function withFiles(files: GivenFile[], further: GivenFile[]): GivenFile[] {
  const corrected = files.map((file) => further.find(({ name }) => name === file.name) ?? file);
  return [...corrected, ...further.filter((file) => !corrected.includes(file))];
}
