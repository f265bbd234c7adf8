// What has happened to each person, and where that leaves them now.
import type { MEMBERSHIP_ROUTES } from '../../../src-shared/routes/membership.ts';
import { changeAssembly, withStanding } from '../assembly/index.ts';
import type { Context, Handlers } from '../core/index.ts';

export { standingsOf } from './standings.ts';
export type { AlternateState, Standings } from './standings.ts';

export function membershipHandlers(context: Context): Handlers<keyof typeof MEMBERSHIP_ROUTES> {
  return {
    'people.setStanding': ({ assemblyId, ids, standing }) =>
      changeAssembly(context, assemblyId, (data) => withStanding(data, ids, standing)),
  };
}
