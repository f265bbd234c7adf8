import { facing, rolesOf, seatedSlots } from '../choice-problem.ts';
import type { Aim, Places } from '../choice-problem.ts';
import { seatsOutside, weightOf } from '../deviation.ts';
import type { Profile } from '../instance.ts';
import { replacer } from '../replacement/best-replacement.ts';
import type { WeightedScenario } from '../scenarios.ts';
import { TAIL, tailThreshold } from '../statistics.ts';
import { addChoice, countOf, those } from './choice-variables.ts';
import type { ChoiceVariables } from './choice-variables.ts';
import { Program, sum } from './model.ts';
import type { Term } from './model.ts';

/** A choice for a fixed sample of scenarios. Their `absent` and `leaving` name classes, which then hold one person. */
export interface SampleProblem extends Places, Aim {
  /** How many alternates. */
  budget: number;
  scenarios: readonly WeightedScenario[];
}

/** In one scenario, by group: those of the chosen who end up on the panel. */
interface Joining {
  sitting: Term[][];
  called: Term[][];
}

const negated = (terms: readonly Term[]): Term[] => terms.map(([coefficient, variable]) => [-coefficient, variable]);

/** Someone's worth only falls as others join, so one who does not help as the first to be called never helps. */
function canHelp({ quotas, measure }: SampleProblem, { heads }: WeightedScenario, profile: Profile): boolean {
  const changes = profile.map((group) => {
    const quota = quotas[group];
    return weightOf(quota) * (seatsOutside(quota, heads[group] + 1) - seatsOutside(quota, heads[group]));
  });
  if (measure === 'binary' && changes.some((change) => change > 0)) return false;
  return changes.reduce((total, change) => total + change) < -1e-12;
}

function addLinearDeviation(
  program: Program,
  { quotas }: SampleProblem,
  { heads }: WeightedScenario,
  { sitting, called }: Joining,
): Term[] {
  return quotas.flatMap((quota, group) => {
    const joining = [...sitting[group], ...called[group]];
    const [needed, room, atStart] = [quota.min - heads[group], quota.max - heads[group], program.atStart(joining)];
    const short = program.real(Math.max(0, needed), 0, Math.max(0, needed - atStart));
    const over = program.real(Infinity, 0, Math.max(0, atStart - room));
    program.between(needed, [...joining, [1, short], [-1, over]], room);
    return sum([short, over], weightOf(quota));
  });
}

/** A scenario that is given up calls nobody, so each quota needs no more slack than the seated alone can use. */
function addBinaryDeviation(
  program: Program,
  problem: SampleProblem,
  { heads }: WeightedScenario,
  { sitting, called }: Joining,
): Term[] {
  const { quotas } = problem;
  const joining = quotas.map((_, group) => [...sitting[group], ...called[group]]);
  const met = quotas.every((quota, group) => seatsOutside(quota, heads[group] + program.atStart(joining[group])) === 0);
  if (!met) for (const [, variable] of called.flat()) program.start[variable] = 0;
  const missed = program.integer(1, 0, Number(!met));
  quotas.forEach((quota, group) => {
    const [needed, room] = [quota.min - heads[group], quota.max - heads[group]];
    const slack = seatedSlots(problem) - room;
    if (needed > 0) program.atLeast([...joining[group], [needed, missed]], needed);
    program.atMost(slack === 0 ? joining[group] : [...joining[group], [-slack, missed]], room);
  });
  return [[1, missed]];
}

/** The mean deviation, mixed with the worst tenth's: a threshold, plus ten times the mean excess over it. */
function addObjective(program: Program, { scenarios, tailWeight = 0 }: SampleProblem, deviations: Term[][]): void {
  const shares = scenarios.map(({ weight }) => weight);
  deviations.forEach((terms, scenario) => program.minimise(terms, (1 - tailWeight) * shares[scenario]));
  if (tailWeight === 0) return;
  const atStart = deviations.map((terms) => program.atStart(terms));
  const level = tailThreshold(atStart, shares);
  const threshold = program.real(Infinity, tailWeight, level);
  deviations.forEach((terms, scenario) => {
    const cost = (tailWeight * shares[scenario]) / TAIL;
    const excess = program.real(Infinity, cost, Math.max(0, atStart[scenario] - level));
    program.atMost([...terms, ...sum([threshold, excess], -1)], 0);
  });
}

/** By group, one variable for all who are seated, so that a scenario need only name the few who leave. */
function addSeatedHeads(program: Program, { quotas, classes }: SampleProblem, { seated }: ChoiceVariables): Term[][] {
  return quotas.map((_, group) => {
    const members = those(seated, (at) => classes[at].profile.includes(group));
    if (members.length === 0) return [];
    const heads = program.real(Infinity, 0, program.atStart(members));
    program.between(0, [...members, [-1, heads]], 0);
    return [[1, heads]];
  });
}

/**
 * Opt, the program inside ERM-Alts (Assos et al., Algorithm 1, B.2 and F.1 to F.4), over the shortlisted classes and
 * with `start` as its first solution. x and s are those of `addChoice`. In scenario D, of weight w[D], y[D,c] are called.
 *
 *   minimise    (1 − λ) Σ w[D] dev[D] + λ (t + 10 Σ w[D] max(0, dev[D] − t)),  where λ is the tail's weight
 *   subject to  y[D,c] ≤ x[c], whole, and 0 where c is absent in D
 *               Σ y[D,c] ≤ vacant[D] + Σ(c leaves in D) s[c]
 *               h[D,g] = stayed[D,g] + Σ(c in g, c stays in D) s[c] + Σ(c in g) y[D,c]
 *   linear      min[g] − z[D,g] ≤ h[D,g] ≤ max[g] + z[D,g],  dev[D] = Σ z[D,g] / max[g]
 *   binary      min[g] − M dev[D] ≤ h[D,g] ≤ max[g] + M dev[D],  dev[D] is 0 or 1
 */
export async function sampleProgram(
  problem: SampleProblem,
  start: readonly number[],
  shortlist?: readonly number[],
): Promise<{ program: Program; choice: ChoiceVariables }> {
  const { quotas, classes, scenarios, measure, budget, seating } = problem;
  const program = new Program();
  const choice = addChoice(program, problem, budget, { start, shortlist });
  const seatedHeads = addSeatedHeads(program, problem, choice);
  const { standby } = rolesOf(problem, start);
  const replace = replacer(
    quotas,
    standby.map((at) => classes[at].profile),
  );
  const deviations: Term[][] = [];
  for (const scenario of scenarios) {
    const faced = facing(problem, start, start, scenario);
    const calledAtStart = (await replace(faced, faced)).called.map((alternate) => standby[alternate]);
    const joining: Joining = { sitting: seatedHeads.map((heads) => [...heads]), called: quotas.map(() => []) };
    const leaving = [...choice.seated].filter(([at]) => scenario.leaving?.has(at));
    for (const [at, count] of leaving)
      for (const group of classes[at].profile) joining.sitting[group].push([-1, count]);
    const called = [...choice.standby].flatMap(([at, chosen]) => {
      const { profile } = classes[at];
      if (scenario.absent?.has(at) || !(seating || canHelp(problem, scenario, profile))) return [];
      const count = program.integer(seating ? budget : scenario.seats, 0, countOf(calledAtStart, at));
      program.atMost([...sum([count]), ...sum([chosen], -1)], 0);
      for (const group of profile) joining.called[group].push([1, count]);
      return [count];
    });
    const vacated = sum(leaving.map(([, count]) => count));
    if (called.length > 0) program.atMost([...sum(called), ...negated(vacated)], scenario.seats);
    deviations.push(
      (measure === 'binary' ? addBinaryDeviation : addLinearDeviation)(program, problem, scenario, joining),
    );
  }
  addObjective(program, problem, deviations);
  return { program, choice };
}
