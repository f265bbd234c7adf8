import type { AssemblyData } from '../../../src-shared/assembly.ts';
import { remembered } from '../../../src-shared/remembered.ts';
import type { Run } from '../../../src-shared/run.ts';
import type { PersonView } from '../../../src-shared/views.ts';
import type { Store } from '../../store/store.ts';
import { personViews } from '../assembly/index.ts';
import { rollCall } from '../membership/index.ts';
import type { AlternateState, RollCall } from '../membership/index.ts';
import { currentData } from '../risk/index.ts';
import type { Situation } from './advice.ts';

/** An assembly as it stands after every step that is in force. */
export interface Day {
  data: AssemblyData;
  run: Run | null;
  roll: RollCall;
  situation: Situation;
  /** People seated beyond the seats that were vacated, as when a dropout has come back. */
  surplus: number;
  people: Map<string, PersonView>;
}

const peopleById = remembered((data: AssemblyData) => new Map(personViews(data).map((person) => [person.id, person])));

export function dayOf(store: Store, assemblyId: string): Day {
  const data = currentData(store, assemblyId);
  const run = store.runs.latest(assemblyId);
  const events = store.attendance.events(assemblyId);
  const roll = rollCall(data.roster.people, run, events);
  const panelists = (wanted: boolean): string[] => [...roll.panel.keys()].filter((id) => roll.panel.get(id) === wanted);
  const whoAre = (wanted: AlternateState): string[] =>
    [...roll.alternates.keys()].filter((id) => roll.alternates.get(id) === wanted);
  const dropped = [...panelists(true), ...roll.succeeded];
  const open = dropped.length - whoAre('seated').length;
  const situation = {
    present: [...panelists(false), ...whoAre('seated')],
    vacant: Math.max(0, open),
    standby: whoAre('standby'),
    gone: [...dropped, ...whoAre('dropped')],
    barred: [...whoAre('declined'), ...(run?.settings.exclude ?? []), ...droppedEarlier(events)],
    seed: run?.settings.seed ?? 0,
  };
  return { data, run, roll, situation, surplus: Math.max(0, -open), people: peopleById(data) };
}

/** Someone who dropped out is not rung again because a newer roster has put them back in the pool. */
function droppedEarlier(events: ReturnType<Store['attendance']['events']>): string[] {
  const lastMarks = new Map(events.map(({ personId, mark }) => [personId, mark]));
  return [...lastMarks.keys()].filter((id) => lastMarks.get(id) === 'dropped');
}
