// People, quotas, and bringing them in.
import { say } from '../../../src-shared/language/translator.ts';
import type { ASSEMBLY_ROUTES } from '../../../src-shared/routes/assembly.ts';
import type { Context, Handlers } from '../core/index.ts';
import {
  changeAssembly,
  createAssembly,
  deleteAssembly,
  duplicateAssembly,
  EMPTY_ASSEMBLY,
  listAssemblies,
  renameAssembly,
} from './assemblies.ts';
import { editPerson } from './edit-person.ts';
import { EXAMPLE_NAME, exampleAssembly } from './example.ts';
import { commitImport, openImport, reviseImport } from './imports.ts';
import { personViews, withHousehold, withoutIncomplete } from './people.ts';
import { resized, withAgesOn, withQuotas, withQuotasFromPanel } from './quotas.ts';

export { withSpread } from './risk-source.ts';
export { changeAssembly, freeName, requireUnfinished } from './assemblies.ts';
export { columnsByFate, withoutDetails } from './erased-roster.ts';
export { personViews, requireColumns, withStanding } from './people.ts';
export { columnsAmong, possiblePredictors, predictorColumns, quotaColumns, valuesUnder } from './predictors.ts';
export { loadAll, readRosterFiles } from './roster-files.ts';
export type { RosterFiles, RosterReading } from './roster-files.ts';

export function assemblyHandlers(context: Context): Handlers<keyof typeof ASSEMBLY_ROUTES> {
  const { store, studies, drafts, dataOf, viewOf } = context;
  return {
    'assemblies.list': () => listAssemblies(context),
    'assemblies.get': ({ assemblyId }) => viewOf(assemblyId),
    'assemblies.create': ({ name, spread }) => createAssembly(context, name, EMPTY_ASSEMBLY, spread),
    'assemblies.createExample': ({ spread }) => createAssembly(context, say(EXAMPLE_NAME), exampleAssembly(), spread),
    'assemblies.rename': ({ assemblyId, name }) => renameAssembly(context, assemblyId, name),
    'assemblies.duplicate': ({ assemblyId }) => duplicateAssembly(context, assemblyId),
    'assemblies.delete': ({ assemblyId, fromBackups }) => {
      studies.cancel(assemblyId);
      if (fromBackups) drafts.discard();
      return deleteAssembly(store, assemblyId, fromBackups);
    },

    'imports.open': (request) => openImport(context, request),
    'imports.revise': (request) => drafts.turns.take(() => reviseImport(context, request)),
    'imports.commit': (request) => drafts.turns.take(() => commitImport(context, request)),
    'imports.discard': ({ draftId }) => drafts.discard(draftId),

    'people.list': ({ assemblyId }) => personViews(dataOf(assemblyId)),
    'people.edit': (request) => editPerson(context, request),
    'people.setHousehold': ({ assemblyId, columns }) =>
      changeAssembly(context, assemblyId, (data) => withHousehold(data, columns)),
    'people.skipIncomplete': ({ assemblyId }) => changeAssembly(context, assemblyId, withoutIncomplete),

    'quotas.set': ({ assemblyId, groups }) => changeAssembly(context, assemblyId, (data) => withQuotas(data, groups)),
    'quotas.resize': ({ assemblyId, size, slack }) =>
      changeAssembly(context, assemblyId, (data) => resized(data, size, slack)),
    'quotas.setAgeOn': ({ assemblyId, ageOn }) =>
      changeAssembly(context, assemblyId, (data) => withAgesOn(data, ageOn)),
    'quotas.fromPanel': ({ assemblyId, features, slack }) =>
      changeAssembly(context, assemblyId, (data) => ({
        ...data,
        groups: withQuotasFromPanel(dataOf(assemblyId), features, slack).groups,
      })),
  };
}
