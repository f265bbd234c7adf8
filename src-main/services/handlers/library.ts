import type { LIBRARY_REQUESTS } from '../../../src-shared/calls/library.ts';
import type { Context, Handlers } from '../context.ts';

export const libraryHandlers: (context: Context) => Handlers<keyof typeof LIBRARY_REQUESTS> = () => ({});
