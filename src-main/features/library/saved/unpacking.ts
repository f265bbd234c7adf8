// Adds to the library what was saved elsewhere or earlier. Nothing that is already there is replaced.
import { isDeepStrictEqual } from 'node:util';
import { countStandings } from '../../../../src-shared/assembly.ts';
import type { AssemblyData } from '../../../../src-shared/assembly.ts';
import { t } from '../../../../src-shared/language/translator.ts';
import type { Opened, Opening } from '../../../../src-shared/routes/library.ts';
import { findColumn, matchKey } from '../../../sheets/match-key.ts';
import { hashOf } from '../../../solve/instance.ts';
import type { Store } from '../../../store/store.ts';
import { freeName, withSpread } from '../../assembly/index.ts';
import { assemblyView } from '../../report/index.ts';
import { presentData, subjectOf } from '../../risk/index.ts';
import type { Saved, SavedAssembly, SavedHistory } from './contents.ts';

/** With every digit, so that the fingerprint is that of the runs. */
function withFixedRisks(data: AssemblyData, risks: number[]): AssemblyData {
  const { columns, people } = data.roster;
  const heading = t('Dropout probability when saved');
  let column = heading;
  for (let number = 2; findColumn(columns, column) >= 0; number++) column = `${heading} ${number}`;
  const roster = {
    ...data.roster,
    columns: [...columns, column],
    people: people.map((person, index) => ({ ...person, cells: [...person.cells, String(risks[index])] })),
  };
  return { ...data, roster, dropout: withSpread({ kind: 'column', column }, data.dropout.spread) };
}

function addAssembly(store: Store, saved: SavedAssembly): Opened {
  const { data, risks, records, pastCopy } = saved;
  const { assemblies, history } = store;
  const isKnown = assemblies.heads().some(({ id }) => id === saved.id);
  const name = freeName(store, saved.name);
  // It keeps its id where it can, by which a history that is opened later knows it.
  const assemblyId = assemblies.add(name, data, isKnown ? undefined : saved.id);
  const copy = history.list().find((past) => !past.assemblyId && hashOf(history.record(past.id)) === pastCopy);
  if (copy) history.link(copy.id, assemblyId);
  store.records.set(assemblyId, records);
  const fixesRisks =
    risks !== null && !isDeepStrictEqual(presentData(store, assemblyId).estimate?.probabilities, risks);
  if (fixesRisks) assemblies.update(assemblyId, withFixedRisks(data, risks));
  // An assembly that cannot be shown is not to be stored.
  assemblyView(store, assemblyId);
  const { panel, pool } = countStandings(data.roster);
  const counts = { panel, pool, runs: records.runs.length, marks: records.attendance.length };
  const alreadyHere = isKnown || name !== saved.name;
  return { assemblyId, opening: { kind: 'assembly', name, ...counts, alreadyHere, fixesRisks } };
}

function addHistory({ assemblies, history }: Store, saved: SavedHistory): Opened {
  const here = history.list();
  const panels = new Set(here.map(({ id }) => hashOf(history.record(id).panel)));
  const copied = new Set(here.map(({ assemblyId }) => assemblyId));
  const inLibrary = new Set(assemblies.heads().map(({ id }) => id));
  const [added, alreadyHere]: string[][] = [[], []];
  for (const { record, assemblyId, ...details } of saved.assemblies) {
    const isHere = panels.has(hashOf(record.panel)) || (assemblyId !== null && copied.has(assemblyId));
    (isHere ? alreadyHere : added).push(details.name);
    if (isHere) continue;
    history.add(details, record, assemblyId !== null && inLibrary.has(assemblyId) ? assemblyId : null);
    copied.add(assemblyId);
  }

  const matches = new Map(history.matches().map((match) => [subjectOf(match), match]));
  const known = matches.size;
  let matchesOverruled = 0;
  for (const match of saved.matches) {
    const own = matches.get(subjectOf(match));
    if (!own) matches.set(subjectOf(match), match);
    else if (matchKey(own.as) !== matchKey(match.as)) matchesOverruled++;
  }
  history.setMatches([...matches.values()]);
  const opening: Opening = {
    kind: 'history',
    added,
    alreadyHere,
    matchesAdded: matches.size - known,
    matchesOverruled,
  };
  return { assemblyId: null, opening };
}

function add(store: Store, { kind, content }: Saved): Opened {
  return kind === 'assembly' ? addAssembly(store, content) : addHistory(store, content);
}

export function unpack(store: Store, saved: Saved): Opened {
  return store.transaction(() => add(store, saved));
}

export function previewUnpacking(store: Store, saved: Saved): Opening {
  return store.rehearsal(() => add(store, saved)).opening;
}
