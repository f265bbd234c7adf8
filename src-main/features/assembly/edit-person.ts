import type { AssemblyData, Person } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { overLimit } from '../../../src-shared/problems/over-limit.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import type { AssemblyView } from '../../../src-shared/views.ts';
import { checkAssembly } from '../../sheets/check.ts';
import { checked } from '../../solve/checks.ts';
import { noSuchPerson } from '../../solve/named-people.ts';
import type { Context } from '../core/index.ts';
import { changeAssembly } from './assemblies.ts';
import { requireColumns } from './people.ts';
import { regrouped } from './quotas.ts';

/** No plain number, which the next sign-up in a newer roster could have. */
function freshId(taken: Set<string>): string {
  let number = 1;
  while (taken.has(`NEW${number}`)) number++;
  return `NEW${number}`;
}

/** What is wrong with one person's answers, as an import would have said it. */
function faultsOf(data: AssemblyData, personId: string): Problem[] {
  const people = data.roster.people.filter(({ id }) => id === personId).map((person) => ({ ...person, place: {} }));
  const { problems } = checkAssembly({ ...data, roster: { ...data.roster, people } });
  return [...problems.people, ...problems.dropout].filter(({ severity }) => severity === 'error');
}

/** Corrects one person's details or, without an id, adds a late volunteer to the pool. */
export function editPerson(
  context: Context,
  { assemblyId, personId, cells }: ValidRequest<'people.edit'>,
): AssemblyView {
  const { records, attendance } = context.store;
  return changeAssembly(context, assemblyId, (data) => {
    const { roster } = data;
    const { columns, roles, people } = roster;
    requireColumns(roster, Object.keys(cells), 'to fill in');
    const before = people.find(({ id }) => id === personId);
    if (personId !== undefined && !before) throw new Refusal(noSuchPerson(personId));
    if (before?.erased)
      throw new Refusal(
        error('erased-before', msg('This person’s details were erased, and cannot be typed in again.')),
      );
    if (!before && people.length >= LIMITS.people) throw new Refusal(overLimit('people'));

    const status = roles.status.find(
      (heading) => Object.hasOwn(cells, heading) && cells[heading] !== before?.cells[columns.indexOf(heading)],
    );
    if (before && status !== undefined) {
      const message = msg('{column} says who sits, and is not corrected here. Change that under Panel or Meetings.', {
        column: quote(status),
      });
      throw new Refusal(error('wrong-standing', message));
    }
    // The record and earlier choices go by id, even that of someone whom a newer roster has lost.
    const { formerPeople, attendance: log } = records.get(assemblyId);
    const taken = new Set([...people.map(({ id }) => id), ...[...formerPeople, ...log].map((one) => one.personId)]);
    const id = before?.id ?? ((roles.id !== null && cells[roles.id]?.trim()) || freshId(taken));
    if (!before && taken.has(id)) {
      throw new Refusal(
        error(
          'duplicate-id',
          msg('The id {id} is someone else’s. Give another, or leave it blank.', { id: quote(id) }),
        ),
      );
    }
    const typed = columns.map((heading, at) =>
      heading === roles.id ? id : Object.hasOwn(cells, heading) ? cells[heading] : (before?.cells[at] ?? ''),
    );
    const person: Person = { id, standing: 'pool', dropped: false, listed: false, place: {}, ...before, cells: typed };
    const everyone = before ? people.with(people.indexOf(before), person) : [...people, person];
    const edited = { ...data, roster: { ...roster, people: everyone } };
    const after =
      roles.derived?.length || !checked(edited).profiles[everyone.indexOf(person)] ? regrouped(edited) : edited;
    const faults = faultsOf(after, id);
    if (faults.length > 0) throw new Refusal(faults);
    if (!before) attendance.add(assemblyId, id, 'added');
    return after;
  });
}
