import type { PLANS_REQUESTS } from '../../../src-shared/calls/plans.ts';
import type { Context, Handlers } from '../context.ts';

export const plansHandlers: (context: Context) => Handlers<keyof typeof PLANS_REQUESTS> = () => ({});
