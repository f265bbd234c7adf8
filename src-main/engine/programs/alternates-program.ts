import type { Measure } from '../../../src-shared/run.ts';
import type { VolunteerClass } from '../classes.ts';
import { weightOf } from '../deviation.ts';
import type { Quota } from '../instance.ts';
import type { WeightedVacancy } from '../scenarios.ts';
import { loadHighs, Program, sum } from './model.ts';
import type { Variable } from './model.ts';

export interface SampleProblem {
  quotas: readonly Quota[];
  classes: readonly VolunteerClass[];
  budget: number;
  scenarios: readonly WeightedVacancy[];
  measure: Measure;
}

/** How many to choose of each class: `budget` in all, and at most one of a household. */
export function addChoice(program: Program, classes: readonly VolunteerClass[], budget: number): Variable[] {
  const classesAt = new Map<number, Set<number>>();
  classes.forEach(({ households }, at) => {
    for (const household of households) classesAt.set(household, (classesAt.get(household) ?? new Set()).add(at));
  });
  const takenFrom = new Map<number, Variable[]>();
  const chosen = classes.map(({ households }) => {
    const own = [...new Set(households)];
    const count = program.integer(Math.min(own.length, budget));
    const shared = own.filter((household) => classesAt.get(household)?.size !== 1);
    const taken = shared.map((household) => {
      const variable = program.real(1);
      takenFrom.set(household, [...(takenFrom.get(household) ?? []), variable]);
      return variable;
    });
    if (taken.length > 0) program.atMost([[1, count], ...sum(taken, -1)], own.length - shared.length);
    return count;
  });
  for (const taken of takenFrom.values()) program.atMost(sum(taken), 1);
  program.between(budget, sum(chosen), budget);
  return chosen;
}

/** The integer program of Assos et al., B.2, over classes and merged scenarios. */
export async function solveAlternatesProgram(
  { quotas, classes, budget, scenarios, measure }: SampleProblem,
  seconds: number,
): Promise<{ set: number[] | null; bound: number }> {
  const program = new Program();
  const chosen = addChoice(program, classes, budget);
  for (const { heads, seats, weight } of scenarios) {
    const called = classes.map(() => program.integer(seats));
    called.forEach((count, at) =>
      program.atMost(
        [
          [1, count],
          [-1, chosen[at]],
        ],
        0,
      ),
    );
    program.atMost(sum(called), seats);
    const missed = measure === 'binary' ? program.integer(1, weight) : null;
    quotas.forEach((quota, group) => {
      const joining = sum(called.filter((_, at) => classes[at].profile[quota.feature] === group));
      const [needed, room] = [quota.min - heads[group], quota.max - heads[group]];
      const outside = missed ?? program.real(Infinity, weight * weightOf(quota));
      if (needed > 0) program.atLeast([...joining, [missed === null ? 1 : needed, outside]], needed);
      program.atMost([...joining, [missed === null ? -1 : Math.min(room, -1), outside]], room);
    });
  }
  const highs = await loadHighs();
  return highs.withModel(program.toHighs(), (model) => {
    model.options.set({ output_flag: false, time_limit: seconds, mip_rel_gap: 1e-5 });
    model.run();
    const bound = Math.max(0, Number(model.info.get('mip_dual_bound')));
    if (model.info.get('primal_solution_status') !== highs.constants.solutionStatus.feasible)
      return { set: null, bound };
    const { colValue } = model.getSolution();
    return { set: chosen.flatMap((count, at) => Array<number>(Math.round(colValue[count])).fill(at)), bound };
  });
}
