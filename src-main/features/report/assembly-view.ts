import { countStandings } from '../../../src-shared/assembly.ts';
import type { AssemblyData, Person, Standing } from '../../../src-shared/assembly.ts';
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
import { inForce, standingsOf, vacantSeats } from '../membership/index.ts';
import { expectedDropouts, panelRisks, presentData, spreadFor } from '../risk/index.ts';

/** These say that a step has not been taken yet, which is no fault of the step. */
const NOT_YET: ProblemCode[] = ['no-people', 'no-quotas', 'no-panel'];

function inputStep(found: Problem[], taken: boolean): StepView {
  const problems = found.filter(({ code }) => !NOT_YET.includes(code));
  if (hasErrors(problems)) return { state: 'blocked', problems };
  return { state: taken ? 'done' : 'todo', problems };
}

function sittingIn(data: AssemblyData): Pick<AssemblyView, 'sitting' | 'sittingByGroup'> {
  const { groups, profiles } = checked(data);
  const sittingByGroup = groups.map(({ panel }) => panel);
  let sitting = 0;
  data.roster.people.forEach(({ standing, dropped }, index) => {
    if (standing === 'panel' && !dropped) sitting++;
    else if (standing === 'panel') for (const group of profiles[index] ?? []) sittingByGroup[group]--;
  });
  return { sitting, sittingByGroup };
}

export function changedSince(store: Store, assemblyId: string, { step = 0 }: Run): Person[] {
  const [then, now] = [step, undefined].map((steps) => presentData(store, assemblyId, steps).roster.people);
  const placeOf = ({ standing, dropped }: Person): Standing => (dropped ? 'left-out' : standing);
  return now.filter((person, index) => placeOf(person) !== placeOf(then[index]));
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
    ...sittingIn(data),
    size: rules?.size ?? null,
    slack: rules?.slack ?? 0,
    ageOn: roster.roles.derived?.some(({ by }) => by === 'birth') ? (rules?.ageOn ?? null) : null,
    dropout: data.dropout,
  };
});

export function assemblyView(store: Store, assemblyId: string): AssemblyView {
  const { id, name, updatedAt } = store.assemblies.get(assemblyId);
  const data = presentData(store, id);
  const run = store.runs.latest(id);
  const description = describe(data);
  const { problems } = checked(data);
  const alternates: StepView = { state: !run ? 'todo' : isStale(store, id, run) ? 'stale' : 'done', problems: [] };
  const [log, schedule] = [store.attendance.log(id), store.attendance.schedule(id)];
  const standings = standingsOf(store.assemblies.get(id).data.roster.people, run, log);
  const rateSpread = spreadFor(store, id, data.dropout);
  const changed = run ? changedSince(store, id, run) : [];
  return {
    ...description,
    rateSpread,
    expectedDropouts: expectedDropouts(panelRisks(data), rateSpread),
    step: log.length,
    id,
    name,
    updatedAt,
    alternates: run ? run.alternates.length : null,
    inHistory: store.history.list().some((past) => past.assemblyId === id),
    run,
    vacant: vacantSeats(standings, schedule),
    standby: run?.alternates.filter((one) => standings.alternates.get(one) === 'standby') ?? [],
    changedSinceRun: changed.length,
    joinedSinceRun: changed.filter(({ standing, dropped }) => standing === 'panel' && !dropped).length,
    schedule,
    steps: {
      people: inputStep(problems.people, data.roster.people.length > 0),
      quotas: inputStep(problems.quotas, data.groups.length > 0),
      panel: inputStep(problems.panel, description.panel > 0),
      dropout: inputStep(problems.dropout, description.panel > 0),
      alternates,
      attendance: {
        state:
          inForce(log).some(({ meeting, mark }) => meeting > 0 && mark !== 'added') ||
          schedule.current > 1 ||
          schedule.finishedAt
            ? 'done'
            : 'todo',
        problems: [],
      },
      report: alternates,
    },
  };
}
