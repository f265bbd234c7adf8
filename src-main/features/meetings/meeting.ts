import type { AssemblyData } from '../../../src-shared/assembly.ts';
import type { RecordEntry, Schedule } from '../../../src-shared/record.ts';
import { remembered } from '../../../src-shared/remembered.ts';
import type { Run } from '../../../src-shared/run.ts';
import type { PersonView } from '../../../src-shared/views.ts';
import type { Store } from '../../store/store.ts';
import { personViews } from '../assembly/index.ts';
import { standingsOf, vacantSeats } from '../membership/index.ts';
import type { AlternateState, Standings } from '../membership/index.ts';
import { presentData } from '../risk/index.ts';
import type { Whereabouts } from './advice.ts';

/** An assembly as it stands after every step that is in force. */
export interface Meeting {
  data: AssemblyData;
  run: Run | null;
  log: RecordEntry[];
  schedule: Schedule;
  roll: Standings;
  /** Those who stand by, or did when they were seated or declined. */
  chosen: Set<string>;
  whereabouts: Whereabouts;
  /** People seated beyond the seats that were vacated, as when a dropout has come back. */
  surplus: number;
  people: Map<string, PersonView>;
}

const peopleById = remembered((data: AssemblyData) => new Map(personViews(data).map((person) => [person.id, person])));

export function meetingOf(store: Store, assemblyId: string): Meeting {
  const data = presentData(store, assemblyId);
  const run = store.runs.latest(assemblyId);
  const [log, schedule] = [store.attendance.log(assemblyId), store.attendance.schedule(assemblyId)];
  const roll = standingsOf(store.assemblies.get(assemblyId).data.roster.people, run, log);
  const whoAre = (wanted: AlternateState): string[] =>
    [...roll.alternates.keys()].filter((id) => roll.alternates.get(id) === wanted);
  const whereabouts = {
    present: roll.sitting,
    vacant: vacantSeats(roll, schedule),
    standby: whoAre('standby'),
    gone: [
      ...[...roll.panel.keys()].filter((id) => roll.panel.get(id) && roll.gone.get(id)?.mark !== 'turned-down'),
      ...roll.succeeded,
      ...whoAre('dropped'),
    ],
    barred: run?.settings.exclude ?? [],
    seed: run?.settings.seed ?? 0,
  };
  const surplus = Math.max(0, Math.min(-roll.open, roll.sitting.length - (schedule.seats ?? 0)));
  const chosen = new Set(run?.alternates);
  for (const [id, entry] of [...roll.gone, ...roll.joined]) {
    const step = log.indexOf(entry);
    if (roll.alternates.has(id) && step < (run?.step ?? 0) && store.runs.alternatesAt(assemblyId, step).includes(id))
      chosen.add(id);
  }
  return { data, run, chosen, log, schedule, roll, whereabouts, surplus, people: peopleById(data) };
}
