import type { DRAW_REQUESTS } from '../../../src-shared/calls/draw.ts';
import type { Context, Handlers } from '../context.ts';

export const drawHandlers: (context: Context) => Handlers<keyof typeof DRAW_REQUESTS> = () => ({});
