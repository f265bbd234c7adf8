// What has happened to each person, and where that leaves them now.
import type { AssemblyData } from '../../../src-shared/assembly.ts';
import { Refusal } from '../../../src-shared/problems/problem.ts';
import { takesNewcomers } from '../../../src-shared/record.ts';
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import type { MEMBERSHIP_ROUTES } from '../../../src-shared/routes/membership.ts';
import type { AssemblyView } from '../../../src-shared/views.ts';
import type { Store } from '../../store/store.ts';
import { changeAssembly, withStanding } from '../assembly/index.ts';
import type { Context, Handlers } from '../core/index.ts';
import { stageNow } from './present.ts';
import { NO_NEWCOMERS, standingsOf } from './standings.ts';

export { afterRecord, stageNow, startAfresh } from './present.ts';
export { inForce, NO_NEWCOMERS, standingsOf, vacantSeats } from './standings.ts';
export type { AlternateState, Standings } from './standings.ts';

/** Seats volunteers in the seats that others have left, as far as those go. Anyone further corrects the roster. */
function putOnPanel(store: Store, assemblyId: string, data: AssemblyData, ids: string[]): AssemblyData {
  const { attendance } = store;
  const { gone, joined, open } = standingsOf(data.roster.people, null, attendance.log(assemblyId));
  const pool = new Set(data.roster.people.flatMap(({ id, standing }) => (standing === 'pool' ? id : [])));
  const newcomers = [...new Set(ids)].filter((id) => !joined.has(id) || gone.has(id));
  const successors = newcomers.filter((id) => pool.has(id) && !gone.has(id)).slice(0, Math.max(0, open));
  if (successors.length > 0 && !takesNewcomers(attendance.schedule(assemblyId))) throw new Refusal(NO_NEWCOMERS);
  for (const id of successors) attendance.add(assemblyId, id, 'seated', { meeting: stageNow(store, assemblyId) });
  return withStanding(
    data,
    newcomers.filter((id) => !successors.includes(id)),
    'panel',
  );
}

/** Corrects what the roster says. Only an undo brings back someone who has left or declined. */
function setStanding(
  context: Context,
  { assemblyId, ids, standing }: ValidRequest<'people.setStanding'>,
): AssemblyView {
  const { attendance } = context.store;
  return changeAssembly(context, assemblyId, (data) => {
    if (standing === 'panel') return putOnPanel(context.store, assemblyId, data, ids);
    const { panel, gone, joined } = standingsOf(data.roster.people, null, attendance.log(assemblyId));
    for (const id of new Set(ids)) {
      const seating = joined.get(id);
      if (seating && !gone.has(id)) attendance.add(assemblyId, id, 'reset', { meeting: seating.meeting });
    }
    const leavers = ids.filter((id) => panel.get(id) && !joined.has(id));
    return withStanding(withStanding(data, ids, standing), leavers, 'left-out');
  });
}

export function membershipHandlers(context: Context): Handlers<keyof typeof MEMBERSHIP_ROUTES> {
  return { 'people.setStanding': (request) => setStanding(context, request) };
}
