// What has happened to each person, and where that leaves them now.
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import type { MEMBERSHIP_ROUTES } from '../../../src-shared/routes/membership.ts';
import type { AssemblyView } from '../../../src-shared/views.ts';
import { changeAssembly, withStanding } from '../assembly/index.ts';
import type { Context, Handlers } from '../core/index.ts';
import { standingsOf } from './standings.ts';

export { afterRecord, stageNow, startAfresh } from './present.ts';
export { inForce, NO_NEWCOMERS, standingsOf, vacantSeats } from './standings.ts';
export type { AlternateState, Standings } from './standings.ts';

/** Corrects what the roster says. Only an undo brings back someone who has left or declined. */
function setStanding(
  context: Context,
  { assemblyId, ids, standing }: ValidRequest<'people.setStanding'>,
): AssemblyView {
  const { attendance } = context.store;
  return changeAssembly(context, assemblyId, (data) => {
    const { panel, gone, joined } = standingsOf(data.roster.people, null, attendance.log(assemblyId));
    const seatedLater = (id: string): boolean => joined.has(id) && !gone.has(id);
    if (standing === 'panel')
      return withStanding(
        data,
        ids.filter((id) => !seatedLater(id)),
        standing,
      );
    for (const id of new Set(ids.filter(seatedLater))) attendance.add(assemblyId, id, 'reset');
    const leavers = ids.filter((id) => panel.get(id) && !joined.has(id));
    return withStanding(withStanding(data, ids, standing), leavers, 'left-out');
  });
}

export function membershipHandlers(context: Context): Handlers<keyof typeof MEMBERSHIP_ROUTES> {
  return { 'people.setStanding': (request) => setStanding(context, request) };
}
