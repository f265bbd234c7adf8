import type { AssemblyData, Group, Person, Roster } from '../../../../src-shared/assembly.ts';
import { Refusal } from '../../../../src-shared/problems/problem.ts';
import type { ValidRequest } from '../../../../src-shared/routes/index.ts';
import type { ErasurePreview } from '../../../../src-shared/routes/library.ts';
import type { Draw } from '../../../../src-shared/routes/draw.ts';
import type { RunResult } from '../../../../src-shared/run.ts';
import type { RunSettings } from '../../../../src-shared/settings.ts';
import type { AssemblyView } from '../../../../src-shared/views.ts';
import { namer } from '../../../sheets/names.ts';
import { personalIdTest, pseudonyms } from '../../../sheets/people/pseudonyms.ts';
import { fingerprint } from '../../../solve/instance.ts';
import { noSuchPerson } from '../../../solve/named-people.ts';
import { listSetAside } from '../../../store/backups/recovery.ts';
import type { AssemblyRecords } from '../../../store/records.ts';
import type { Store } from '../../../store/store.ts';
import { columnsByFate, withoutDetails } from '../../assembly/index.ts';
import type { Context } from '../../core/index.ts';
import { afterRecord, stageNow } from '../../membership/index.ts';
import { assemblyView, noteIdOrder } from '../../report/index.ts';
import { eraseFromHistory, forgetMatchesOf, presentData, withEstimate } from '../../risk/index.ts';
import { rewriter } from './rewriting.ts';
import { samePeopleElsewhere } from './same-people.ts';

/** A shorter name is more likely to be a word of the sentence that it stands in. */
const SHORTEST_NAME = 3;
/** A column of contact details also holds answers such as “no phone”. */
const ADDRESS_OR_NUMBER = /@|(\d\D?){7}/;

function findPeople({ roster }: AssemblyData, personId: string | null): Person[] {
  if (personId === null) return roster.people;
  const person = roster.people.find(({ id }) => id === personId);
  if (!person) throw new Refusal(noSuchPerson(personId));
  return [person];
}

/** With those of people whom a newer roster has lost. */
function everyId({ roster, overrides = [] }: AssemblyData, records: AssemblyRecords): Set<string> {
  const { attendance, calls, formerPeople, runs } = records;
  return new Set([
    ...roster.people.map(({ id }) => id),
    // A step of the attendance that concerns nobody in particular has an empty id.
    ...[overrides, attendance, calls, formerPeople].flat().flatMap(({ personId }) => personId || []),
    ...runs.flatMap(({ result }) => (result as RunResult).alternates),
  ]);
}

/** Those of today's quotas, and perhaps of earlier ones. */
function groupsUsed({ runs, studies }: AssemblyRecords): Group[] {
  const ofRuns = runs.flatMap(({ settings, result }) => {
    const { drawQuotas = [], extraQuotas = [] } = settings as RunSettings;
    return [...(result as RunResult).groups, ...drawQuotas, ...extraQuotas];
  });
  const draws = studies.map(({ result }) => Object(result) as Partial<Draw>).filter(({ entrants }) => entrants);
  return [...ofRuns, ...draws.flatMap(({ groups = [] }) => groups)];
}

/** Each word that could stand for one of these people in a note on someone else, with the id that takes its place. */
function wordsFor(
  roster: Roster,
  erasing: ReadonlySet<string>,
  renamed: ReadonlyMap<string, string>,
): [string, string][] {
  const nameOf = namer(roster);
  const contacts = roster.roles.contact.map((heading) => roster.columns.indexOf(heading));
  return roster.people
    .filter(({ id }) => erasing.has(id))
    .flatMap((person) => {
      const names = [nameOf(person)].filter(({ length }) => length >= SHORTEST_NAME);
      const handles = contacts.map((at) => person.cells[at].trim()).filter((cell) => ADDRESS_OR_NUMBER.test(cell));
      return [...names, ...handles].map((word): [string, string] => [word, renamed.get(person.id) ?? person.id]);
    });
}

/** The fingerprint that each run, each study and each stored input would have now. Null where there could be none. */
function fingerprintsNow({ store, studies }: Context, assemblyId: string, records: AssemblyRecords): (string | null)[] {
  // The record is given, since one whose ids have been replaced is not stored yet.
  const dataAt = (step = 0): AssemblyData => afterRecord(withEstimate(store, assemblyId), records.attendance, step);
  const workOut = [
    ...records.runs.map(
      ({ settings, step }) =>
        () =>
          fingerprint(dataAt(step), settings as RunSettings),
    ),
    ...records.studies.map(
      ({ kind, settings, step }) =>
        () =>
          studies.kinds.get(kind)?.fingerprint(dataAt(step), settings) ?? null,
    ),
    // Last, so that these have the last word on what a run was made from.
    ...records.runs.map((run) => () => {
      const kept = records.studies.findLast((one) => one.kind === 'run-input' && one.fingerprint === run.fingerprint);
      return kept ? fingerprint(kept.result as AssemblyData, run.settings as RunSettings) : null;
    }),
  ];
  return workOut.map((one) => {
    try {
      return one();
    } catch (thrown) {
      if (thrown instanceof Refusal) return null;
      throw thrown;
    }
  });
}

/** Given null, erases everyone who is or ever was in the assembly. */
function eraseFrom(context: Context, assemblyId: string, personIds: string[] | null): void {
  const { store } = context;
  const { data } = store.assemblies.get(assemblyId);
  const ids = everyId(data, store.records.get(assemblyId));
  const erasing = new Set(personIds ?? ids);
  const renamed = pseudonyms([...erasing].filter(personalIdTest([...ids])), ids);
  const words = new Map([...renamed, ...wordsFor(data.roster, erasing, renamed).filter(([word]) => !ids.has(word))]);
  if (renamed.size > 0) noteIdOrder(store, assemblyId, [...ids]);
  const records = store.records.get(assemblyId);

  const used = groupsUsed(records);
  const before = fingerprintsNow(context, assemblyId, records);
  store.assemblies.update(assemblyId, withoutDetails(data, erasing, renamed, used));
  const attendance = records.attendance.map((entry) =>
    !personIds || erasing.has(entry.personId) ? { ...entry, note: '' } : entry,
  );
  const rewritten = rewriter(words, ids)({ ...records, attendance });
  // Ids are part of a fingerprint. What was up to date stays so, and what was not stays out of date.
  const after = fingerprintsNow(context, assemblyId, rewritten);
  const restamped = new Map(before.flatMap((old, at) => (old && after[at] ? [[old, after[at]] as const] : [])));
  store.records.set(assemblyId, rewriter(restamped, ids)(rewritten));
  eraseFromHistory(store, assemblyId, columnsByFate(data, used).kept);
  forgetMatchesOf(
    store,
    data.roster.people.flatMap(({ id, cells }) => (erasing.has(id) ? cells : [])),
  );
}

export function previewErasure(
  { store, dataFolder }: Context,
  { assemblyId, personId }: ValidRequest<'erasure.preview'>,
): ErasurePreview {
  const { data } = store.assemblies.get(assemblyId);
  const people = findPeople(data, personId);
  const records = store.records.get(assemblyId);
  const ids = [...everyId(data, records)];
  return {
    ...columnsByFate(data, groupsUsed(records)),
    people: people.filter(({ erased }) => !erased).length,
    replacesIds: (personId === null ? ids : [personId]).some(personalIdTest(ids)),
    elsewhere: samePeopleElsewhere(store, assemblyId, people).map(({ name }) => name),
    setAside: listSetAside(dataFolder).length,
  };
}

function isInPool(store: Store, assemblyId: string, personId: string): boolean {
  return presentData(store, assemblyId).roster.people.some(
    ({ id, standing }) => id === personId && standing === 'pool',
  );
}

export function erase(context: Context, request: ValidRequest<'erasure.erase'>): AssemblyView {
  const { store, studies } = context;
  const { assemblyId, personId, elsewhere, leaving } = request;
  store.erasure(() => {
    const { data } = store.assemblies.get(assemblyId);
    const people = findPeople(data, personId);
    if (leaving && personId !== null && isInPool(store, assemblyId, personId)) {
      store.attendance.add(assemblyId, personId, 'declined', { meeting: stageNow(store, assemblyId) });
    }
    const others = elsewhere && personId !== null ? samePeopleElsewhere(store, assemblyId, people) : [];
    for (const { id, personIds } of [{ id: assemblyId, personIds: personId === null ? null : [personId] }, ...others]) {
      // Work under way would store the ids as they were.
      studies.cancel(id);
      eraseFrom(context, id, personIds);
    }
  });
  return assemblyView(store, assemblyId);
}
