import type { PersonMark, Widening } from '../../../src-shared/record.ts';
import type { RunSettings } from '../../../src-shared/settings.ts';
import { file, openApp } from '../app.ts';
import { QUOTAS, ROSTER } from '../small-assembly.ts';

/** The small assembly with its alternates chosen, unless the budget is null. */
export async function firstMorning(roster = ROSTER, budget: number | null = 8, settings: Partial<RunSettings> = {}) {
  const app = openApp();
  const { id: assemblyId } = await app.importFiles([file('roster.csv', roster), file('quotas.csv', QUOTAS)]);
  if (budget !== null) await app.choose(assemblyId, budget, settings);
  return {
    ...app,
    assemblyId,
    mark: (personId: string, mark: PersonMark) => app.call('attendance.mark', { assemblyId, personId, mark }),
    widen: (way: keyof Widening) => app.call('attendance.widen', { assemblyId, way, on: true }),
    undo: (step: number) => app.call('attendance.undo', { assemblyId, step }),
    look: () => app.call('attendance.get', { assemblyId }),
    offers: () => app.call('attendance.offers', { assemblyId }),
    importRoster: (newer: string) => app.importFiles([file('newer.csv', newer)], assemblyId),
  };
}
