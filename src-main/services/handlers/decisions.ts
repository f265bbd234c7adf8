import type { DECISIONS_REQUESTS } from '../../../src-shared/calls/decisions.ts';
import type { Context, Handlers } from '../context.ts';

export const decisionsHandlers: (context: Context) => Handlers<keyof typeof DECISIONS_REQUESTS> = () => ({});
