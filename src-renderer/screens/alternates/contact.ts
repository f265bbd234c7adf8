import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
import { cellOf, rosterColumns } from '../../components/person-columns.ts';
import type { Column } from '../../components/table.ts';

/** One way to reach someone is enough: a telephone, where the roster has one. */
export function contactColumns(view: AssemblyView, people: PersonView[]): Column<PersonView>[] {
  const { contact } = view.roles;
  const phones = contact.filter((heading) => !people.some((person) => cellOf(view, person, heading).includes('@')));
  return rosterColumns(view, (phones.length > 0 ? phones : contact).slice(0, 1));
}
