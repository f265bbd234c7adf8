import type { AssemblyData, Person } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { hasErrors, Refusal, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { Score } from '../../../src-shared/run.ts';
import type { Measure } from '../../../src-shared/settings.ts';
import { checked, requireSound } from '../../solve/checks.ts';
import { freshSeed } from '../../solve/control.ts';
import { assumptionsOf, inOrganisersOrder, numberAlternates } from '../../solve/instance.ts';
import type { Assumptions, NumberedAssembly } from '../../solve/instance.ts';
import { findPeople } from '../../solve/named-people.ts';
import { scoreAlternates } from '../../solve/score.ts';
import { findStakes } from '../../solve/stakes.ts';
import type { Workers } from '../../workers/workers.ts';

export interface EvaluationRequest extends Assumptions {
  ids: string[];
  loss: Measure;
  seed?: number;
  testScenarios?: number;
  stakes?: boolean;
}

export interface Evaluation {
  alternates: string[];
  score: Score;
  without: Score;
  seed: number;
  /** By id: how far the loss would fall if that panelist were sure to come, and on how many scenarios that is. */
  stakes?: Record<string, number>;
  stakeScenarios?: number;
  problems: Problem[];
}

/** A set that Understudy would not have chosen is still the organiser's to use, so these only warn. */
export function sharedHouseholds(data: AssemblyData, alternates: Person[]): Problem[] {
  const { people } = data.roster;
  const { households } = checked(data);
  const householdOf = new Map(people.map((person, index) => [person, households[index]]));
  const panel = people.filter(({ standing }) => standing === 'panel');
  const firstOf = new Map(panel.map((person) => [householdOf.get(person), person]));
  return alternates.flatMap((person) => {
    const household = householdOf.get(person);
    const housemate = firstOf.get(household);
    if (!housemate) firstOf.set(household, person);
    if (!housemate || household === null) return [];
    const message = msg(
      '“{id}” shares a household with “{housemate}”, and is counted all the same. Leave one of them out to keep to one a household.',
      { id: person.id, housemate: housemate.id },
    );
    return [warning('alternate-shares-household', message, person.place)];
  });
}

/** The assembly with a pool of just the people named, who are its `alternates`. */
export function namedSet(
  data: AssemblyData,
  ids: string[],
  assumed: Assumptions,
): { assembly: NumberedAssembly; alternates: number[]; problems: Problem[] } {
  requireSound(data);
  const { people, problems } = findPeople(data.roster, ids, 'alternate');
  if (hasErrors(problems)) throw new Refusal(problems);
  const assembly = numberAlternates(data, people, assumptionsOf(assumed));
  return {
    assembly,
    alternates: [...assembly.poolIds.keys()],
    problems: [...problems, ...sharedHouseholds(data, people), ...assembly.problems],
  };
}

/** What to expect of a set of alternates that the organiser names. */
export async function evaluateAlternates(
  workers: Workers,
  data: AssemblyData,
  { ids, loss, seed = freshSeed(), testScenarios, stakes, ...assumed }: EvaluationRequest,
): Promise<Evaluation> {
  const { assembly, alternates, problems } = namedSet(data, ids, assumed);
  const { instance, panelIds } = assembly;
  const request = { alternates, loss, seed, testScenarios };
  const { score, without } = await scoreAlternates(workers, instance, request);
  const found = stakes ? await findStakes(workers, instance, request) : null;
  return {
    alternates: assembly.poolIds,
    score: inOrganisersOrder(score, assembly),
    without: inOrganisersOrder(without, assembly),
    seed,
    ...(found && {
      stakes: Object.fromEntries(panelIds.map((id, at) => [id, found.stakes[at].stake])),
      stakeScenarios: found.scenarios,
    }),
    problems,
  };
}
