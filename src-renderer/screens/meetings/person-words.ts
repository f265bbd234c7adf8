import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
import { cellOf } from '../../components/person-columns.ts';
import { featuresOf, shortName } from '../../groups.ts';

export function profileOf(view: AssemblyView, person: PersonView): string {
  const groups = featuresOf(view.groups).map((feature) =>
    shortName({ feature, value: cellOf(view, person, feature) }, view.groups),
  );
  return groups.join(' · ');
}

/** Names these people, with the id of any who share a name. */
export function namerOf(people: readonly PersonView[]): (person: PersonView) => string {
  const namesakes = Map.groupBy(people, ({ name }) => name);
  return ({ id, name }) => (namesakes.get(name)?.[1] ? `${name} (${id})` : name);
}
