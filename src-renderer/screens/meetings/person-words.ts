import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
import { cellOf } from '../../components/person-columns.ts';
import { featuresOf } from '../../groups.ts';
import { groupName } from '../../wording.ts';

export function profileOf(view: AssemblyView, person: PersonView): string {
  const groups = featuresOf(view.groups).map((feature) => {
    const value = cellOf(view, person, feature);
    // A bare “Yes” or “2” says nothing without its feature.
    return value.length > 3 ? value : groupName({ feature, value });
  });
  return groups.join(' · ');
}

/** Names these people, with the id of any who share a name. */
export function namerOf(people: readonly PersonView[]): (person: PersonView) => string {
  const namesakes = Map.groupBy(people, ({ name }) => name);
  return ({ id, name }) => (namesakes.get(name)?.[1] ? `${name} (${id})` : name);
}
