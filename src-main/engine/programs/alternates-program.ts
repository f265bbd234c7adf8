import type { Measure } from '../../../src-shared/run.ts';
import { HouseholdMatching } from '../classes.ts';
import type { VolunteerClass } from '../classes.ts';
import { seatsOutside, weightOf } from '../deviation.ts';
import type { Profile, Quota } from '../instance.ts';
import { replacer } from '../replacement/best-replacement.ts';
import type { WeightedVacancy } from '../scenarios.ts';
import { Program, sum } from './model.ts';
import type { Term, Variable } from './model.ts';

/** The choice of alternates for a fixed sample of scenarios. */
export interface SampleProblem {
  quotas: readonly Quota[];
  classes: readonly VolunteerClass[];
  budget: number;
  scenarios: readonly WeightedVacancy[];
  measure: Measure;
}

const countOf = (list: readonly number[], item: number): number => list.filter((one) => one === item).length;

/** How many to choose of each class: the budget in all, and at most one of a household. */
function addChoice(program: Program, { classes, budget }: SampleProblem, start: readonly number[]): Variable[] {
  const { serving } = new HouseholdMatching(classes, start);
  const offers = classes.flatMap(({ households }, at) =>
    [...new Set(households)].map((household) => ({ household, at })),
  );
  const fromShared = classes.map((): Variable[] => []);
  const unshared = classes.map(() => 0);
  for (const [household, alike] of Map.groupBy(offers, (offer) => offer.household)) {
    if (alike.length === 1) {
      unshared[alike[0].at]++;
      continue;
    }
    const taken = alike.map(({ at }) => program.real(1, 0, Number(serving.get(household) === at)));
    alike.forEach(({ at }, offer) => fromShared[at].push(taken[offer]));
    program.atMost(sum(taken), 1);
  }
  const chosen = classes.map((_, at) => {
    const count = program.integer(Math.min(budget, unshared[at] + fromShared[at].length), 0, countOf(start, at));
    if (fromShared[at].length > 0) program.atMost([[1, count], ...sum(fromShared[at], -1)], unshared[at]);
    return count;
  });
  program.between(budget, sum(chosen), budget);
  return chosen;
}

/** Someone's worth only falls as others join, so one who does not help as the first to be called never helps. */
function canHelp({ quotas, measure }: SampleProblem, { heads }: WeightedVacancy, profile: Profile): boolean {
  const changes = profile.map((group) => {
    const quota = quotas[group];
    return weightOf(quota) * (seatsOutside(quota, heads[group] + 1) - seatsOutside(quota, heads[group]));
  });
  if (measure === 'binary' && changes.some((change) => change > 0)) return false;
  return changes.reduce((total, change) => total + change) < -1e-12;
}

/** `joining` holds, for each group, those called who belong to it. */
function addLinearDeviation(
  program: Program,
  quotas: readonly Quota[],
  { heads, weight }: WeightedVacancy,
  joining: Term[][],
): void {
  quotas.forEach((quota, group) => {
    const [needed, room, atStart] = [
      quota.min - heads[group],
      quota.max - heads[group],
      program.atStart(joining[group]),
    ];
    const short = program.real(Math.max(0, needed), weight * weightOf(quota), Math.max(0, needed - atStart));
    const over = program.real(Infinity, weight * weightOf(quota), Math.max(0, atStart - room));
    program.between(needed, [...joining[group], [1, short], [-1, over]], room);
  });
}

/** A scenario that is given up calls nobody, so each quota needs no more slack than it lacks to begin with. */
function addBinaryDeviation(
  program: Program,
  quotas: readonly Quota[],
  { heads, weight }: WeightedVacancy,
  joining: Term[][],
): void {
  const met = quotas.every((quota, group) => seatsOutside(quota, heads[group] + program.atStart(joining[group])) === 0);
  if (!met) for (const [, called] of joining.flat()) program.start[called] = 0;
  const missed = program.integer(1, weight, Number(!met));
  quotas.forEach((quota, group) => {
    const [needed, room] = [quota.min - heads[group], quota.max - heads[group]];
    if (needed > 0) program.atLeast([...joining[group], [needed, missed]], needed);
    program.atMost(room === 0 ? joining[group] : [...joining[group], [room, missed]], room);
  });
}

/**
 * The integer program of Assos et al., B.2, over classes and merged scenarios, with `start` as its first solution.
 * `chosen` holds each class's variable.
 */
export async function alternatesProgram(
  problem: SampleProblem,
  start: readonly number[],
): Promise<{ program: Program; chosen: Variable[] }> {
  const { quotas, classes, scenarios, measure } = problem;
  const program = new Program();
  const chosen = addChoice(program, problem, start);
  const replace = replacer(
    quotas,
    start.map((at) => classes[at].profile),
  );
  for (const scenario of scenarios) {
    const calledAtStart = (await replace(scenario)).called.map((alternate) => start[alternate]);
    const joining = quotas.map((): Term[] => []);
    const called = classes.flatMap(({ profile }, at) => {
      if (!canHelp(problem, scenario, profile)) return [];
      const count = program.integer(scenario.seats, 0, countOf(calledAtStart, at));
      program.atMost(
        [
          [1, count],
          [-1, chosen[at]],
        ],
        0,
      );
      for (const group of profile) joining[group].push([1, count]);
      return [count];
    });
    program.atMost(sum(called), scenario.seats);
    (measure === 'binary' ? addBinaryDeviation : addLinearDeviation)(program, quotas, scenario, joining);
  }
  return { program, chosen };
}
