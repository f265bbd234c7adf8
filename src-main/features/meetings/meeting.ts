import type { AssemblyData } from '../../../src-shared/assembly.ts';
import { remembered } from '../../../src-shared/remembered.ts';
import type { Run } from '../../../src-shared/run.ts';
import type { PersonView } from '../../../src-shared/views.ts';
import type { Store } from '../../store/store.ts';
import { personViews } from '../assembly/index.ts';
import { standingsOf } from '../membership/index.ts';
import type { AlternateState, Standings } from '../membership/index.ts';
import { dataWithRisks } from '../risk/index.ts';
import type { Whereabouts } from './advice.ts';

/** An assembly as it stands after every step that is in force. */
export interface Meeting {
  data: AssemblyData;
  run: Run | null;
  roll: Standings;
  whereabouts: Whereabouts;
  /** People seated beyond the seats that were vacated, as when a dropout has come back. */
  surplus: number;
  people: Map<string, PersonView>;
}

const peopleById = remembered((data: AssemblyData) => new Map(personViews(data).map((person) => [person.id, person])));

export function meetingOf(store: Store, assemblyId: string): Meeting {
  const data = dataWithRisks(store, assemblyId);
  const run = store.runs.latest(assemblyId);
  const events = store.attendance.events(assemblyId);
  const roll = standingsOf(data.roster.people, run, events);
  const panelists = (wanted: boolean): string[] => [...roll.panel.keys()].filter((id) => roll.panel.get(id) === wanted);
  const whoAre = (wanted: AlternateState): string[] =>
    [...roll.alternates.keys()].filter((id) => roll.alternates.get(id) === wanted);
  const dropped = [...panelists(true), ...roll.succeeded];
  const open = dropped.length - whoAre('seated').length;
  const whereabouts = {
    present: [...panelists(false), ...whoAre('seated')],
    vacant: Math.max(0, open),
    standby: whoAre('standby'),
    gone: [...dropped, ...whoAre('dropped')],
    barred: [...whoAre('declined'), ...(run?.settings.exclude ?? []), ...droppedEarlier(events)],
    seed: run?.settings.seed ?? 0,
  };
  return { data, run, roll, whereabouts, surplus: Math.max(0, -open), people: peopleById(data) };
}

/** Someone who dropped out is not rung again because a newer roster has put them back in the pool. */
function droppedEarlier(events: ReturnType<Store['attendance']['events']>): string[] {
  const lastMarks = new Map(events.map(({ personId, mark }) => [personId, mark]));
  return [...lastMarks.keys()].filter((id) => lastMarks.get(id) === 'dropped');
}
