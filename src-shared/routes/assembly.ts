import { z } from 'zod';
import { SHEET_ROLES } from '../reading/reading.ts';
import type { ImportPreview } from '../reading/reading.ts';
import type { AssemblySummary, AssemblyView, PersonView } from '../views.ts';
import {
  assembly,
  columnRoles,
  count,
  draft,
  files,
  group,
  name,
  nothing,
  readingRules,
  route,
  spread,
  text,
} from './shapes.ts';

const choices = readingRules.extend({
  sheets: z
    .array(
      z.object({
        key: text,
        role: z.enum(SHEET_ROLES).optional(),
        headerRow: z.int().min(1).optional(),
        columns: columnRoles.optional(),
      }),
    )
    .optional(),
  featureColumns: z.array(z.object({ feature: text, column: text })).optional(),
  household: z.array(text).optional(),
});

export const ASSEMBLY_ROUTES = {
  'assemblies.list': route(nothing).gives<AssemblySummary[]>(),
  'assemblies.get': route(assembly).gives<AssemblyView>(),
  /** An assembly with nobody in it yet. */
  'assemblies.create': route(z.object({ name, spread })).gives<AssemblyView>(),
  'assemblies.createExample': route(z.object({ spread })).gives<AssemblyView>(),
  'assemblies.rename': route(assembly.extend({ name })).gives<AssemblyView>(),
  'assemblies.duplicate': route(assembly).gives<AssemblyView>(),
  /** With `fromBackups`, the backups are cleared as after an erasure. */
  'assemblies.delete': route(assembly.extend({ fromBackups: z.boolean().default(false) })).gives<null>(),

  /** Reads files into a draft, and stores nothing. With an assembly, they update its people, panel or quotas. */
  'imports.open': route(z.object({ files, assemblyId: text.optional() })).gives<ImportPreview>(),
  /** Reads the draft again with the organiser's corrections, and with any further files. */
  'imports.revise': route(draft.extend({ choices, files: files.optional() })).gives<ImportPreview>(),
  /** Stores the draft as last previewed. `name` and `spread` are for a new assembly. */
  'imports.commit': route(draft.extend({ name: name.optional(), spread })).gives<AssemblyView>(),
  'imports.discard': route(draft).gives<null>(),

  'people.list': route(assembly).gives<PersonView[]>(),
  /** `cells` are by heading. Without an id, the person is a late volunteer, and is added to the pool. */
  'people.edit': route(
    assembly.extend({ personId: text.optional(), cells: z.record(text, text) }),
  ).gives<AssemblyView>(),
  'people.setHousehold': route(assembly.extend({ columns: z.array(text) })).gives<AssemblyView>(),
  /** Leaves out the pool members who have a blank feature. */
  'people.skipIncomplete': route(assembly).gives<AssemblyView>(),

  'quotas.set': route(assembly.extend({ groups: z.array(group) })).gives<AssemblyView>(),
  /** Holds these columns at the panel's own head counts, give or take `slack`. */
  'quotas.fromPanel': route(assembly.extend({ features: z.array(text).min(1), slack: count })).gives<AssemblyView>(),
  /** Works the seats out again from the shares. */
  'quotas.resize': route(
    assembly.extend(readingRules.pick({ size: true, slack: true }).required({ size: true }).shape),
  ).gives<AssemblyView>(),
  /** Works the ages out again from the dates of birth. */
  'quotas.setAgeOn': route(assembly.extend(readingRules.pick({ ageOn: true }).required().shape)).gives<AssemblyView>(),
};
