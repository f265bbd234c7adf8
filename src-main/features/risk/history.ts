import { isDeepStrictEqual } from 'node:util';
import type { AssemblyData, Person } from '../../../src-shared/assembly.ts';
import type { HistoryView, PastMember, PastRecord } from '../../../src-shared/history.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import { takesNewcomers } from '../../../src-shared/record.ts';
import { historyWarnings } from '../../dropout/warnings.ts';
import { canBeKept, columnKinds } from '../../sheets/history/columns.ts';
import { membersOf, withoutErased } from '../../sheets/history/erased-record.ts';
import type { Part } from '../../sheets/history/outcomes.ts';
import { pastRecord } from '../../sheets/history/record.ts';
import { matchKey } from '../../sheets/match-key.ts';
import type { Store } from '../../store/store.ts';
import { predictorColumns } from '../assembly/index.ts';
import { standingsOf } from '../membership/index.ts';
import { findingsFrom, historyFor } from './estimates.ts';

export function historyView(store: Store): HistoryView {
  const assemblies = store.history.list();
  const findings = findingsFrom(historyFor(store));
  const count = findings?.overall ?? { panelists: 0, dropped: 0 };
  return { assemblies, findings, problems: assemblies.length > 0 ? historyWarnings(count, true) : [] };
}

/** The view is made after the transaction, which should not hold the library while the history is fitted. */
export function changeHistory(store: Store, change: () => void): HistoryView {
  store.transaction(change);
  return historyView(store);
}

/** Everyone who had a seat counts, those seated later too. To leave once nobody could take over is no dropout. */
function recordOf(
  store: Store,
  assemblyId: string,
  features: string[],
  counts: (person: Person) => boolean = () => true,
): PastRecord {
  const { roster, groups } = store.assemblies.get(assemblyId).data;
  const standings = standingsOf(roster.people, store.runs.latest(assemblyId), store.attendance.log(assemblyId));
  const schedule = store.attendance.schedule(assemblyId);
  const { panel, alternates, succeeded, gone, joined } = standings;
  const parts = roster.people.map((person): Part => {
    const { id, standing, listed } = person;
    if (!counts(person)) return 'left-out';
    const { mark, meeting = 1 } = gone.get(id) ?? {};
    if (mark === 'turned-down') return 'declined';
    if (panel.get(id) || succeeded.includes(id) || mark === 'dropped')
      return takesNewcomers(schedule, meeting) ? 'dropped' : 'stayed';
    if (panel.has(id) || joined.has(id)) return 'stayed';
    if (alternates.has(id) || listed) return 'alternate';
    return standing === 'pool' ? 'pool' : 'left-out';
  });
  const stagesOf = ({ id }: Person): Partial<PastMember> => {
    const [leftAt, joinedAt] = [gone, joined].map((entries) => entries.get(id)?.meeting);
    return { ...(leftAt !== undefined && { leftAt }), ...(joinedAt && { joinedAt }) };
  };
  return pastRecord(roster, groups, parts, features, stagesOf);
}

function featuresToKeep(data: AssemblyData): string[] {
  const kinds = columnKinds(data.roster, data.groups);
  const chosen = predictorColumns(data);
  return data.roster.columns.filter(
    (heading, at) => kinds[at] === 'groups' || (canBeKept(kinds[at]) && chosen.includes(heading)),
  );
}

/** An earlier copy gives way to this one, and passes on its name, its note and whether it counts. */
export function addToHistory(store: Store, assemblyId: string): HistoryView {
  return changeHistory(store, () => {
    const { name, data } = store.assemblies.get(assemblyId);
    const record = recordOf(store, assemblyId, featuresToKeep(data));
    if (record.panel.length === 0) {
      const message = msg(
        'This assembly has no panel, so there is nothing to learn from. Set its panel, and mark who left.',
      );
      throw new Refusal(error('no-panel', message));
    }
    const earlier = store.history.list().find((past) => past.assemblyId === assemblyId);
    if (earlier) store.history.delete(earlier.id);
    store.history.add(earlier ?? { name, note: '', included: true }, record, assemblyId);
    if (data.roster.people.some(({ erased }) => erased)) eraseFromHistory(store, assemblyId, data.roster.columns);
  });
}

/** Takes from the assembly's own copy what its erased people have lost. `kept` are the headings that they have not. */
export function eraseFromHistory(store: Store, assemblyId: string, kept: readonly string[]): void {
  const copy = store.history.list().find((past) => past.assemblyId === assemblyId);
  if (!copy) return;
  const { data } = store.assemblies.get(assemblyId);
  const record = store.history.record(copy.id);
  const comparable = record.features.filter((heading) => data.roster.columns.includes(heading));
  const staying = recordOf(store, assemblyId, comparable, ({ erased }) => !erased);
  const rest = withoutErased(record, staying, data, kept);
  if (!isDeepStrictEqual(rest, record)) store.history.replace(copy.id, rest);
}

/** A match quotes a value. Those that quote one of `erased` go, unless the library still has it elsewhere. */
export function forgetMatchesOf({ history, assemblies }: Store, erased: readonly string[]): void {
  const matches = history.matches();
  const quoted = new Set(matches.flatMap(({ value }) => (value === undefined ? [] : matchKey(value))));
  const unused = new Set([...new Set(erased)].map(matchKey).filter((key) => quoted.has(key)));
  if (unused.size === 0) return;
  const inUse = [
    ...history.list().flatMap(({ id }) => membersOf(history.record(id)).flatMap(({ values }) => values)),
    ...assemblies.heads().flatMap(({ id }) => assemblies.get(id).data.roster.people.flatMap(({ cells }) => cells)),
  ];
  for (const value of new Set(inUse)) unused.delete(matchKey(value));
  history.setMatches(matches.filter(({ value }) => value === undefined || !unused.has(matchKey(value))));
}
