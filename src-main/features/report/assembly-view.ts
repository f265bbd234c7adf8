import { countStandings } from '../../../src-shared/assembly.ts';
import type { AssemblyData } from '../../../src-shared/assembly.ts';
import { hasErrors } from '../../../src-shared/problems/problem.ts';
import type { Problem, ProblemCode } from '../../../src-shared/problems/problem.ts';
import { remembered } from '../../../src-shared/remembered.ts';
import type { Run } from '../../../src-shared/run.ts';
import type { AssemblyView, StepView } from '../../../src-shared/views.ts';
import { candidateFeatures } from '../../sheets/head-counts.ts';
import { suggestHousehold } from '../../sheets/households.ts';
import { checked } from '../../solve/checks.ts';
import type { Store } from '../../store/store.ts';
import { isStale } from '../alternates/index.ts';
import { dataWithRisks } from '../risk/index.ts';

/** These say that a step has not been taken yet, which is no fault of the step. */
const NOT_YET: ProblemCode[] = ['no-people', 'no-quotas', 'no-panel'];

function inputStep(found: Problem[], taken: boolean): StepView {
  const problems = found.filter(({ code }) => !NOT_YET.includes(code));
  if (hasErrors(problems)) return { state: 'blocked', problems };
  return { state: taken ? 'done' : 'todo', problems };
}

function alternatesStep(run: Run | null, data: AssemblyData): StepView {
  if (!run) return { state: 'todo', problems: [] };
  return { state: isStale(run, data) ? 'stale' : 'done', problems: [] };
}

const describe = remembered((data: AssemblyData) => {
  const { roster, rules } = data;
  return {
    ...countStandings(roster),
    columns: roster.columns,
    roles: roster.roles,
    suggestedHousehold: suggestHousehold(roster),
    candidateFeatures: candidateFeatures(roster),
    groups: checked(data).groups,
    size: rules?.size ?? null,
    slack: rules?.slack ?? 0,
    ageOn: roster.roles.derived?.some(({ by }) => by === 'birth') ? (rules?.ageOn ?? null) : null,
    dropout: data.dropout,
    expectedDropouts: expectedDropouts(data),
  };
});

export function assemblyView(store: Store, assemblyId: string): AssemblyView {
  const { id, name, updatedAt } = store.assemblies.get(assemblyId);
  const data = dataWithRisks(store, id);
  const run = store.runs.latest(id);
  const description = describe(data);
  const { problems } = checked(data);
  const alternates = alternatesStep(run, data);
  return {
    ...description,
    id,
    name,
    updatedAt,
    alternates: run ? run.alternates.length : null,
    inHistory: store.history.list().some((past) => past.assemblyId === id),
    run,
    steps: {
      people: inputStep(problems.people, data.roster.people.length > 0),
      quotas: inputStep(problems.quotas, data.groups.length > 0),
      panel: inputStep(problems.panel, description.panel > 0),
      dropout: inputStep(problems.dropout, description.panel > 0),
      alternates,
      attendance: { state: store.attendance.events(id).length > 0 ? 'done' : 'todo', problems: [] },
      report: alternates,
    },
  };
}

const TAIL = 0.05;

/** From the exact distribution of the number who drop out, built up one panelist at a time. */
export function expectedDropouts(data: AssemblyData): AssemblyView['expectedDropouts'] {
  const risks = checked(data).probabilities;
  const probabilities = data.roster.people.flatMap(({ standing, dropped }, index) =>
    standing !== 'panel' ? [] : dropped ? 1 : (risks[index] ?? 0),
  );
  const chances = new Float64Array(probabilities.length + 1);
  chances[0] = 1;
  probabilities.forEach((probability, earlier) => {
    for (let count = earlier; count >= 0; count--) {
      chances[count + 1] += chances[count] * probability;
      chances[count] *= 1 - probability;
    }
  });
  let sum = 0;
  const atMost = chances.map((chance) => (sum += chance));
  return {
    mean: probabilities.reduce((total, probability) => total + probability, 0),
    low: atMost.findIndex((chance) => chance > TAIL),
    high: atMost.findIndex((chance) => chance >= 1 - TAIL),
  };
}
