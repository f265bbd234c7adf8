// The baseline: the program of Assos et al., B.2, as printed, with a variable for each person and scenario.
// It runs in a process of its own, since HiGHS aborts when it outgrows its memory.
// Arguments: an instance and a budget. Prints the chosen pool members, if HiGHS has any.
import { loadHighs, Program, sum } from '../../src-main/engine/programs/model.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import { sampleScenarios } from '../../src-main/engine/scenarios.ts';
import { EXACT_DEFAULTS } from '../../src-shared/settings.ts';
import { loadInstance } from '../support/instances.ts';

const { instance } = loadInstance(process.argv[2]);
const budget = Number(process.argv[3]);
const scenarios = sampleScenarios(instance, EXACT_DEFAULTS.scenarios, seededRandom(1, 'baseline'));

const program = new Program();
const x = instance.pool.map(() => program.integer(1));
program.between(budget, sum(x), budget);
for (const { heads, seats } of scenarios) {
  const y = instance.pool.map(() => program.integer(1));
  const z = instance.quotas.map(() => program.real(Infinity));
  const d = program.real(Infinity, 1 / scenarios.length);
  y.forEach((_, i) =>
    program.atMost(
      [
        [1, y[i]],
        [-1, x[i]],
      ],
      0,
    ),
  );
  program.atMost(sum(y), seats);
  instance.quotas.forEach(({ feature, min, max }, group) => {
    const joining = sum(y.filter((_, i) => instance.pool[i].profile[feature] === group));
    program.atLeast([...joining, [max, z[group]]], min - heads[group]);
    program.atMost([...joining, [-max, z[group]]], max - heads[group]);
  });
  program.atMost([...sum(z), [-1, d]], 0);
}

const highs = await loadHighs();
highs.withModel(program.toHighs(), (model) => {
  model.options.set({ output_flag: false, time_limit: EXACT_DEFAULTS.timeLimit });
  model.run();
  if (model.info.get('primal_solution_status') !== highs.constants.solutionStatus.feasible) return;
  const { colValue } = model.getSolution();
  console.log(JSON.stringify([...x.keys()].filter((i) => colValue[x[i]] > 0.5)));
});
