import { t } from '../../src-shared/language/translator.ts';
import type { AssemblyView, PersonView } from '../../src-shared/views.ts';
import { featuresOf } from '../groups.ts';
import { columnName } from '../wording.ts';
import type { Column } from './table.ts';

export function cellOf(view: AssemblyView, person: PersonView, heading: string): string {
  return person.cells[view.columns.indexOf(heading)] ?? '';
}

export function rosterColumns(view: AssemblyView, headings: readonly string[]): Column<PersonView>[] {
  return [...new Set(headings)].map((heading) => {
    const index = view.columns.indexOf(heading);
    return { heading: columnName(heading), value: (person) => person.cells[index] ?? '' };
  });
}

/** The id and the name; only the id where the roster has no names. */
export function identityColumns({ roles }: AssemblyView): Column<PersonView>[] {
  const id: Column<PersonView> = {
    heading: roles.id === null ? t('Row in your file') : t('ID'),
    value: (person) => person.id,
  };
  return roles.name.length > 0 ? [{ heading: t('Name'), value: (person) => person.name }, id] : [id];
}

export function featureColumns(view: AssemblyView): Column<PersonView>[] {
  const features = featuresOf(view.groups);
  return rosterColumns(view, features.length > 0 ? features : view.candidateFeatures.map(({ column }) => column));
}

export function contactOf(view: AssemblyView, person: PersonView): string[] {
  return view.roles.contact.map((heading) => cellOf(view, person, heading)).filter(Boolean);
}

/** An e-mail address stands in for those who gave no number. */
export function phoneOf(view: AssemblyView, person: PersonView): string {
  const all = contactOf(view, person);
  return all.find((detail) => !detail.includes('@')) ?? all[0] ?? '';
}

/** None where the roster has no contact details. */
export function contactColumns(view: AssemblyView): Column<PersonView>[] {
  return view.roles.contact.length > 0 ? [{ heading: t('Contact'), value: (person) => phoneOf(view, person) }] : [];
}
