import type { REPORT_REQUESTS } from '../../../src-shared/calls/report.ts';
import type { Context, Handlers } from '../context.ts';
import { auditFile, reportView } from '../report.ts';

export function reportHandlers({ store }: Context): Handlers<keyof typeof REPORT_REQUESTS> {
  return {
    'report.get': ({ assemblyId }) => reportView(store, assemblyId),
    'report.file': ({ assemblyId, kind }) => auditFile(store, assemblyId, kind),
  };
}
