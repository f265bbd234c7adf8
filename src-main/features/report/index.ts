// What speaks of the whole assembly: its steps, the report and exports.
import type { REPORT_ROUTES } from '../../../src-shared/routes/report.ts';
import type { Context, Handlers } from '../core/index.ts';
import { exportAssembly, exportStandIns, exportTemplate } from './exports.ts';
import { auditFile, reportView } from './report.ts';
import { exportList } from './short-lists.ts';

export { assemblyView } from './assembly-view.ts';
export { noteIdOrder } from './id-order.ts';
export { requireDestination, saveDraw, saveQuotas, saveRun, saveTable } from './result-files.ts';
export type { ResultTable } from './result-files.ts';

export function reportHandlers({ store }: Context): Handlers<keyof typeof REPORT_ROUTES> {
  return {
    'report.get': ({ assemblyId }) => reportView(store, assemblyId),
    'report.file': (request) => auditFile(store, request),
    'exports.assembly': (request) => exportAssembly(store, request),
    'exports.list': (request) => exportList(store, request),
    'exports.standIns': ({ assemblyId }) => exportStandIns(store, assemblyId),
    'exports.template': exportTemplate,
  };
}
