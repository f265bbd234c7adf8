import type { Person, Roster, Standing } from '../../src-shared/assembly.ts';
import { msg } from '../../src-shared/language/message.ts';
import type { Message } from '../../src-shared/language/message.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { error, warning } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';

/** What people are being named as, and the standing that this takes. */
const PARTS = {
  alternate: {
    standing: 'pool',
    cannot: (id, state) =>
      msg(
        '“{id}” {state, select, panel {is on the panel} dropped {has dropped out} other {has been left out}}, so cannot be an alternate. Name someone from the pool.',
        { id, state },
      ),
  },
  seated: {
    standing: 'pool',
    cannot: (id, state) =>
      msg(
        '“{id}” {state, select, panel {is on the panel} dropped {has dropped out} other {has been left out}}, so cannot be a seated alternate. Name someone from the pool.',
        { id, state },
      ),
  },
  kept: {
    standing: 'pool',
    cannot: (id, state) =>
      msg(
        '“{id}” {state, select, panel {is on the panel} dropped {has dropped out} other {has been left out}}, so cannot be kept. Name someone from the pool.',
        { id, state },
      ),
  },
  excluded: {
    standing: 'pool',
    cannot: (id) => msg('“{id}” is on the panel, so cannot be ruled out. Name someone from the pool.', { id }),
  },
  panelist: {
    standing: 'panel',
    cannot: (id, state) =>
      msg(
        '“{id}” {state, select, pool {is in the pool} dropped {has dropped out} other {has been left out}}, so cannot keep a seat. Name a panelist.',
        { id, state },
      ),
  },
  dropout: {
    standing: 'panel',
    cannot: (id, state) =>
      msg(
        '“{id}” {state, select, pool {is in the pool} dropped {has dropped out} other {has been left out}}, so cannot drop out of the panel. Name a panelist.',
        { id, state },
      ),
  },
} satisfies Record<string, { standing: Standing; cannot: (id: string, state: Standing | 'dropped') => Message }>;

export function noSuchPerson(id: string): Problem {
  return error(
    'no-such-person',
    msg('Nobody in the roster has the id “{id}”. Give ids exactly as the roster has them.', { id }),
  );
}

/** The people with these ids, each once, and all that is wrong with the list. */
export function findPeople(
  roster: Roster,
  ids: string[],
  part: keyof typeof PARTS,
): { people: Person[]; problems: Problem[] } {
  const { standing, cannot } = PARTS[part];
  const everyone = new Map(roster.people.map((person) => [person.id, person]));
  const people: Person[] = [];
  const problems: Problem[] = [];
  for (const [id, mentions] of Map.groupBy(ids, (given) => (everyone.has(given) ? given : given.trim()))) {
    const person = everyone.get(id);
    if (!person) {
      problems.push(noSuchPerson(id));
    } else if (person.moved && person.standing !== standing) {
      // A list from before they came or went is still good for everyone else on it.
      const message = msg('“{id}” has taken a seat, left or declined since, and is passed over.', { id });
      if (part !== 'excluded') problems.push(warning('wrong-standing', message, person.place));
    } else if (person.standing !== standing && !(part === 'excluded' && person.standing === 'left-out')) {
      const state = person.standing === 'left-out' && person.dropped ? 'dropped' : person.standing;
      problems.push(error('wrong-standing', cannot(id, state), person.place));
    } else {
      people.push(person);
      if (mentions.length > 1)
        problems.push(warning('named-twice', msg('“{id}” is named more than once, and counts once.', { id })));
    }
  }
  if (standing === 'pool' && part !== 'excluded' && people.length > LIMITS.alternates) {
    problems.push(
      error(
        'over-limit',
        msg('Understudy works with at most {most, number} alternates. Name fewer.', { most: LIMITS.alternates }),
      ),
    );
  }
  return { people, problems };
}
