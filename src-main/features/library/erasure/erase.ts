import type { AssemblyData, Person } from '../../../../src-shared/assembly.ts';
import { Refusal } from '../../../../src-shared/problems/problem.ts';
import type { ValidRequest } from '../../../../src-shared/routes/index.ts';
import type { ErasurePreview } from '../../../../src-shared/routes/library.ts';
import type { RunResult } from '../../../../src-shared/run.ts';
import type { RunSettings } from '../../../../src-shared/settings.ts';
import type { AssemblyView } from '../../../../src-shared/views.ts';
import { namer } from '../../../sheets/names.ts';
import { fingerprint } from '../../../solve/instance.ts';
import { noSuchPerson } from '../../../solve/named-people.ts';
import { listSetAside } from '../../../store/backups/recovery.ts';
import type { AssemblyRecords } from '../../../store/records.ts';
import type { Store } from '../../../store/store.ts';
import { columnsByFate, withoutDetails, withStanding } from '../../assembly/index.ts';
import type { Context } from '../../core/index.ts';
import { afterRecord } from '../../membership/index.ts';
import { assemblyView } from '../../report/index.ts';
import { presentData, withEstimate } from '../../risk/index.ts';
import { personalIdTest, pseudonyms } from './pseudonyms.ts';
import { rewriter } from './rewriting.ts';
import { samePeopleElsewhere } from './same-people.ts';

/** A shorter name is more likely to be a word of the sentence that it stands in. */
const SHORTEST_NAME = 3;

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

/** The fingerprint that each run and each study would have if it were made now. Null where none could be. */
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
  const records = store.records.get(assemblyId);
  const ids = everyId(data, records);
  const erasing = new Set(personIds ?? ids);
  const renamed = pseudonyms([...erasing].filter(personalIdTest([...ids])), ids);

  const nameOf = namer(data.roster);
  const words = new Map(renamed);
  for (const person of data.roster.people.filter(({ id }) => erasing.has(id))) {
    const name = nameOf(person);
    if (name.length >= SHORTEST_NAME && !ids.has(name)) words.set(name, renamed.get(person.id) ?? person.id);
  }

  const before = fingerprintsNow(context, assemblyId, records);
  store.assemblies.update(assemblyId, withoutDetails(data, erasing, renamed));
  const attendance = records.attendance.map((entry) => (erasing.has(entry.personId) ? { ...entry, note: '' } : entry));
  const rewritten = rewriter(words, ids)({ ...records, attendance });
  // Ids are part of a fingerprint. What was up to date stays so, and what was not stays out of date.
  const after = fingerprintsNow(context, assemblyId, rewritten);
  const restamped = new Map(before.flatMap((old, at) => (old && after[at] ? [[old, after[at]] as const] : [])));
  store.records.set(assemblyId, rewriter(restamped, ids)(rewritten));
}

export function previewErasure(
  { store, dataFolder }: Context,
  { assemblyId, personId }: ValidRequest<'erasure.preview'>,
): ErasurePreview {
  const { data } = store.assemblies.get(assemblyId);
  const people = findPeople(data, personId);
  const ids = [...everyId(data, store.records.get(assemblyId))];
  return {
    ...columnsByFate(data),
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
      store.assemblies.update(assemblyId, withStanding(data, [personId], 'left-out'));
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
