// The assembly as the record leaves it, which is what every screen, choice and export works on.
import type { AssemblyData, Person } from '../../../src-shared/assembly.ts';
import type { RecordEntry } from '../../../src-shared/record.ts';
import { remembered, rememberedByText } from '../../../src-shared/remembered.ts';
import { averageRisk } from '../../solve/average-risk.ts';
import { checked } from '../../solve/checks.ts';
import { compareText } from '../../solve/number-groups.ts';
import type { Tables } from '../../store/store.ts';
import { inForce, notAdded, standingsOf } from './standings.ts';

const recent = remembered<AssemblyData, ReturnType<typeof rememberedByText<AssemblyData>>>(rememberedByText);

function moved(data: AssemblyData, log: RecordEntry[], notYet: Set<string>): AssemblyData {
  const { people: first } = data.roster;
  const { panel, sitting, open, gone } = standingsOf(first, null, log);
  const seats = new Set(sitting);
  // The latest to leave stand for the seats that are still vacant, as a roster's known dropouts do.
  const leavers = first.filter(({ id, standing }) => standing === 'panel' && panel.get(id)).map(({ id }) => id);
  const when = (id: string): number => log.indexOf(gone.get(id) as RecordEntry);
  const vacancies = new Set(leavers.sort((a, b) => when(b) - when(a) || compareText(a, b)).slice(0, Math.max(0, open)));

  const people = first.map((person): Person => {
    const { id, standing: from } = person;
    const mark = gone.get(id)?.mark;
    if (seats.has(id)) {
      if (from === 'panel') return person.dropped ? { ...person, dropped: false } : person;
      return { ...person, standing: 'panel', dropped: false, listed: false, moved: { from, by: 'joined' } };
    }
    if (from !== 'panel' && !mark) return notYet.has(id) ? { ...person, standing: 'left-out' } : person;
    const by = mark === 'declined' || mark === 'turned-down' ? 'declined' : 'left';
    return {
      ...person,
      standing: vacancies.has(id) ? 'panel' : 'left-out',
      dropped: mark !== 'declined',
      listed: false,
      moved: { from, by },
    };
  });
  const present = { ...data, roster: { ...data.roster, people } };
  // A volunteer needs no risk of their own, and a member does.
  const { probabilities } = checked(data);
  const blank = people.filter(
    ({ standing, dropped }, at) =>
      standing === 'panel' && !dropped && probabilities[at] === null && first[at].standing !== 'panel',
  );
  if (blank.length === 0) return present;
  const probability = averageRisk(data);
  return {
    ...present,
    overrides: [...(data.overrides ?? []), ...blank.map(({ id }) => ({ personId: id, probability }))],
  };
}

/** After the first `steps` entries of the record, less those undone since. The same object for as long as those are. */
export function afterRecord(data: AssemblyData, log: RecordEntry[], steps: number = log.length): AssemblyData {
  const entries = inForce(log.slice(0, steps));
  const notYet = notAdded(log, entries);
  const telling = entries.filter(({ personId, mark }) => personId !== '' && mark !== 'absent' && mark !== 'present');
  if (telling.length + notYet.size === 0) return data;
  const key = JSON.stringify([telling.map(({ personId, mark }) => [personId, mark]), [...notYet]]);
  return recent(data)(key, () => moved(data, telling, notYet));
}

/** The stage of an answer or a refill: before the first meeting, until something has happened at one. */
export function stageNow({ attendance }: Tables, assemblyId: string): number {
  const { current } = attendance.schedule(assemblyId);
  const hasBegun = inForce(attendance.log(assemblyId)).some(({ mark }) =>
    ['dropped', 'seated', 'absent'].includes(mark),
  );
  return current > 1 || hasBegun ? current : 0;
}

/** For a panel that is drawn or chosen afresh. Whoever has left or declined stays out. */
export function startAfresh({ assemblies, attendance }: Tables, assemblyId: string, seats: number): void {
  const { joined, gone } = standingsOf(assemblies.get(assemblyId).data.roster.people, null, attendance.log(assemblyId));
  for (const [id, { meeting }] of joined) if (!gone.has(id)) attendance.add(assemblyId, id, 'reset', { meeting });
  attendance.reschedule(assemblyId, { seats });
}
