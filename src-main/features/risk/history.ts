import type { AssemblyData, Person } from '../../../src-shared/assembly.ts';
import type { HistoryView, PastMember, PastRecord } from '../../../src-shared/history.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import { takesNewcomers } from '../../../src-shared/record.ts';
import type { Schedule } from '../../../src-shared/record.ts';
import { historyWarnings } from '../../dropout/warnings.ts';
import { canBeKept, columnKinds } from '../../sheets/history/columns.ts';
import type { Part } from '../../sheets/history/outcomes.ts';
import { pastRecord } from '../../sheets/history/record.ts';
import type { Store } from '../../store/store.ts';
import { predictorColumns } from '../assembly/index.ts';
import { standingsOf } from '../membership/index.ts';
import type { Standings } from '../membership/index.ts';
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
function recordOf(data: AssemblyData, standings: Standings, schedule: Schedule): PastRecord {
  const { roster, groups } = data;
  const { panel, alternates, succeeded, gone, joined } = standings;
  const parts = roster.people.map(({ id, standing, listed }): Part => {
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
  const kinds = columnKinds(roster, groups);
  const chosen = predictorColumns(data);
  const features = roster.columns.filter(
    (heading, at) => kinds[at] === 'groups' || (canBeKept(kinds[at]) && chosen.includes(heading)),
  );
  return pastRecord(roster, groups, parts, features, stagesOf);
}

/** An earlier copy gives way to this one, and passes on its name, its note and whether it counts. */
export function addToHistory(store: Store, assemblyId: string): HistoryView {
  return changeHistory(store, () => {
    const { name, data } = store.assemblies.get(assemblyId);
    const run = store.runs.latest(assemblyId);
    const record = recordOf(
      data,
      standingsOf(data.roster.people, run, store.attendance.log(assemblyId)),
      store.attendance.schedule(assemblyId),
    );
    if (record.panel.length === 0) {
      const message =
        'This assembly has no panel, so there is nothing to learn from. Set its panel, and mark who left.';
      throw new Refusal(error('no-panel', message));
    }
    const earlier = store.history.list().find((past) => past.assemblyId === assemblyId);
    if (earlier) store.history.delete(earlier.id);
    store.history.add(earlier ?? { name, note: '', included: true }, record, assemblyId);
  });
}
