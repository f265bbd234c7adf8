import type { REPORT_REQUESTS } from '../../../src-shared/calls/report.ts';
import type { Context, Handlers } from '../context.ts';

export const reportHandlers: (context: Context) => Handlers<keyof typeof REPORT_REQUESTS> = () => ({});
