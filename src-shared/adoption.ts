import type { Person } from './assembly.ts';
import type { Run } from './run.ts';

/** Whether the run has chosen a panel that is not the assembly's. */
export function awaitsAdoption({ panel }: Run, people: readonly Person[]): boolean {
  if (!panel) return false;
  const present = new Set(people.flatMap(({ id, standing }) => (standing === 'panel' ? [id] : [])));
  return present.size !== panel.length || panel.some((id) => !present.has(id));
}
