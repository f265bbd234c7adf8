import type { Person, Roster, Standing } from '../../src-shared/assembly.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { error, warning } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import { figure } from '../../src-shared/wording.ts';

/** What people are being named as, and the standing that this takes. */
const PARTS = {
  alternate: { standing: 'pool', cannot: 'be an alternate', advice: 'Name someone from the pool.' },
  seated: { standing: 'pool', cannot: 'be a seated alternate', advice: 'Name someone from the pool.' },
  kept: { standing: 'pool', cannot: 'be kept', advice: 'Name someone from the pool.' },
  excluded: { standing: 'pool', cannot: 'be ruled out', advice: 'Name someone from the pool.' },
  panelist: { standing: 'panel', cannot: 'keep a seat', advice: 'Name a panelist.' },
  dropout: { standing: 'panel', cannot: 'drop out of the panel', advice: 'Name a panelist.' },
} as const;

const STANDINGS: Record<Standing, string> = {
  panel: 'is on the panel',
  pool: 'is in the pool',
  'left-out': 'has been left out',
};

export function noSuchPerson(id: string): Problem {
  return error('no-such-person', `Nobody in the roster has the id “${id}”. Give ids exactly as the roster has them.`);
}

/** The people with these ids, each once, and all that is wrong with the list. */
export function findPeople(
  roster: Roster,
  ids: string[],
  part: keyof typeof PARTS,
): { people: Person[]; problems: Problem[] } {
  const { standing, cannot, advice } = PARTS[part];
  const everyone = new Map(roster.people.map((person) => [person.id, person]));
  const people: Person[] = [];
  const problems: Problem[] = [];
  for (const [id, mentions] of Map.groupBy(ids, (given) => (everyone.has(given) ? given : given.trim()))) {
    const person = everyone.get(id);
    if (!person) {
      problems.push(noSuchPerson(id));
    } else if (person.moved && person.standing !== standing) {
      // A list from before they came or went is still good for everyone else on it.
      const message = `“${id}” has taken a seat, left or declined since, and is passed over.`;
      if (part !== 'excluded') problems.push(warning('wrong-standing', message, person.place));
    } else if (person.standing !== standing && !(part === 'excluded' && person.standing === 'left-out')) {
      const state = person.standing === 'left-out' && person.dropped ? 'has dropped out' : STANDINGS[person.standing];
      const message = `“${id}” ${state}, so cannot ${cannot}. ${advice}`;
      problems.push(error('wrong-standing', message, person.place));
    } else {
      people.push(person);
      if (mentions.length > 1)
        problems.push(warning('named-twice', `“${id}” is named more than once, and counts once.`));
    }
  }
  if (standing === 'pool' && part !== 'excluded' && people.length > LIMITS.alternates) {
    const limit = figure(LIMITS.alternates);
    problems.push(error('over-limit', `Understudy works with at most ${limit} alternates. Name fewer.`));
  }
  return { people, problems };
}
