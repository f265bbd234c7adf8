import type { RECOVERY_REQUESTS } from '../../src-shared/calls/library.ts';
import { REQUESTS } from '../../src-shared/contract.ts';
import type { CallName, ValidRequest } from '../../src-shared/contract.ts';
import { error, Refusal } from '../../src-shared/problems/problem.ts';
import type { Outcome } from '../../src-shared/problems/problem.ts';
import type { Jobs } from '../jobs/jobs.ts';
import {
  changeAssembly,
  createAssembly,
  deleteAssembly,
  duplicateAssembly,
  EMPTY_ASSEMBLY,
  renameAssembly,
} from './assemblies.ts';
import { assemblyView } from './assembly-view.ts';
import type { Context, Handlers } from './context.ts';
import { withDropout, withOverride } from './dropout.ts';
import { EXAMPLE_NAME, exampleAssembly } from './example.ts';
import { exportAssembly, exportTemplate } from './exports.ts';
import { alternatesHandlers } from './handlers/alternates.ts';
import { attendanceHandlers } from './handlers/attendance.ts';
import { decisionsHandlers } from './handlers/decisions.ts';
import { drawHandlers } from './handlers/draw.ts';
import { libraryHandlers, recoveryHandlers } from './handlers/library.ts';
import { plansHandlers } from './handlers/plans.ts';
import { reportHandlers } from './handlers/report.ts';
import { addToHistory, changeHistory, historyView } from './history.ts';
import { commitPast, openPast, revisePast } from './history-imports.ts';
import { commitImport, openImport, reviseImport } from './imports.ts';
import { Library } from './library.ts';
import { changeMatches, matchingFor } from './matching.ts';
import { personViews, withHousehold, withoutIncomplete, withStanding } from './people.ts';
import { resized, withAgesOn, withQuotas, withQuotasFromPanel } from './quotas.ts';
import { remembered } from './remembered.ts';
import { currentData, explainRisk, historyUse } from './risk.ts';
import { VERSION } from './version.ts';

/** The whole contract, for a host to put behind its own way of carrying calls. */
export interface Backend {
  /** Takes whatever arrived, checks it, and never rejects. */
  call(name: unknown, request: unknown): Promise<Outcome<unknown>>;
  /** Ends the solver processes and closes the library. */
  close(): void;
}

/** The calls that need no open library. */
type StandingCall = 'app.info' | keyof typeof RECOVERY_REQUESTS;

function createHandlers(context: Context): Handlers<Exclude<CallName, StandingCall>> {
  const { store, studies, drafts } = context;
  return {
    'assemblies.list': () => store.assemblies.list(),
    'assemblies.get': ({ assemblyId }) => assemblyView(store, assemblyId),
    'assemblies.create': ({ name }) => createAssembly(store, name, EMPTY_ASSEMBLY),
    'assemblies.createExample': () => createAssembly(store, EXAMPLE_NAME, exampleAssembly()),
    'assemblies.rename': ({ assemblyId, name }) => renameAssembly(store, assemblyId, name),
    'assemblies.duplicate': ({ assemblyId }) => duplicateAssembly(store, assemblyId),
    'assemblies.delete': ({ assemblyId, fromBackups }) => {
      studies.cancel(assemblyId);
      if (fromBackups) drafts.discard();
      return deleteAssembly(store, assemblyId, fromBackups);
    },

    'imports.open': (request) => openImport(context, request),
    'imports.revise': (request) => drafts.turns.take(() => reviseImport(context, request)),
    'imports.commit': (request) => drafts.turns.take(() => commitImport(context, request)),
    'imports.discard': ({ draftId }) => drafts.discard(draftId),

    'people.list': ({ assemblyId }) => personViews(currentData(store, assemblyId)),
    'people.setStanding': ({ assemblyId, ids, standing }) =>
      changeAssembly(store, assemblyId, (data) => withStanding(data, ids, standing)),
    'people.setHousehold': ({ assemblyId, columns }) =>
      changeAssembly(store, assemblyId, (data) => withHousehold(data, columns)),
    'people.skipIncomplete': ({ assemblyId }) => changeAssembly(store, assemblyId, withoutIncomplete),

    'quotas.set': ({ assemblyId, groups }) => changeAssembly(store, assemblyId, (data) => withQuotas(data, groups)),
    'quotas.resize': ({ assemblyId, size, slack }) =>
      changeAssembly(store, assemblyId, (data) => resized(data, size, slack)),
    'quotas.setAgeOn': ({ assemblyId, ageOn }) => changeAssembly(store, assemblyId, (data) => withAgesOn(data, ageOn)),
    'quotas.fromPanel': ({ assemblyId, features, slack }) =>
      changeAssembly(store, assemblyId, (data) => withQuotasFromPanel(data, features, slack)),

    'dropout.set': ({ assemblyId, source }) => changeAssembly(store, assemblyId, (data) => withDropout(data, source)),
    'dropout.override': ({ assemblyId, personId, probability }) =>
      changeAssembly(store, assemblyId, (data) => withOverride(data, personId, probability)),
    'dropout.explain': ({ assemblyId, personId }) => explainRisk(store, assemblyId, personId),
    'dropout.historyUse': ({ assemblyId }) => historyUse(store, assemblyId),

    'history.get': () => historyView(store),
    'history.open': (request) => openPast(context, request),
    'history.revise': (request) => drafts.turns.take(() => revisePast(context, request)),
    'history.commit': (request) => drafts.turns.take(() => commitPast(context, request)),
    'history.discard': ({ draftId }) => drafts.discard(draftId),
    'history.addAssembly': ({ assemblyId }) => addToHistory(store, assemblyId),
    'history.update': ({ pastId, ...details }) => changeHistory(store, () => store.history.update(pastId, details)),
    'history.delete': ({ pastId }) => changeHistory(store, () => store.history.delete(pastId)),
    'history.matching': ({ assemblyId }) => matchingFor(store, assemblyId),
    'history.match': (request) => changeMatches(store, request),

    ...alternatesHandlers(context),
    ...attendanceHandlers(context),
    ...decisionsHandlers(context),
    ...drawHandlers(context),
    ...libraryHandlers(context),
    ...plansHandlers(context),
    ...reportHandlers(context),

    'exports.assembly': (request) => exportAssembly(store, request),
    'exports.template': exportTemplate,
  };
}

function isCallName(name: unknown): name is CallName {
  return typeof name === 'string' && Object.hasOwn(REQUESTS, name);
}

function handle<Name extends CallName>(handlers: Handlers, name: Name, request: unknown): unknown {
  const parsed = REQUESTS[name].safeParse(request);
  if (parsed.success) return handlers[name](parsed.data as ValidRequest<Name>);
  throw new Refusal(
    parsed.error.issues.map(({ path, message }) =>
      error('wrong-call', `Understudy cannot use the ${path.join('.') || 'request'} that was given. ${message}.`),
    ),
  );
}

/** Works even if the library cannot be opened: `library.status` then says why, and the screens offer what helps. */
export function openBackend(dataFolder: string, jobs: Jobs): Backend {
  const library = new Library(dataFolder, jobs);
  const standing: Handlers<StandingCall> = {
    'app.info': () => ({ version: VERSION, dataFolder }),
    ...recoveryHandlers(library),
  };
  const everything = remembered((context: Context): Handlers => ({ ...standing, ...createHandlers(context) }));
  library.status();
  return {
    async call(name, request) {
      try {
        if (!isCallName(name)) throw new Refusal(error('wrong-call', 'Understudy has no call of this name.'));
        const handlers = name in standing ? (standing as Handlers) : everything(library.open());
        return { ok: true, value: await handle(handlers, name, request) };
      } catch (thrown) {
        return { ok: false, problems: library.problemsOf(thrown) };
      }
    },
    close() {
      library.close();
      jobs.close();
    },
  };
}
