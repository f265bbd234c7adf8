import type { AssemblyData } from '../../src-shared/assembly.ts';
import { hasErrors, Refusal, warning } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import type { Jobs } from '../jobs/jobs.ts';
import { adviseCalls } from './advice.ts';
import type { Advice } from './advice.ts';
import { requireSound } from './checks.ts';
import { sharedHouseholds } from './evaluate.ts';
import { findPeople } from './named-people.ts';
import { freshSeed } from './seed.ts';

export interface ReplacementRequest {
  ids: string[];
  dropped: string[];
  seated: string[];
  seed?: number;
}

export interface Replacement extends Advice {
  /** Those named, and the roster's known dropouts. */
  dropped: string[];
  vacant: number;
  seed: number;
  problems: Problem[];
}

/** Whom to call, where the organiser names the alternates, the dropouts and those already seated. */
export async function replaceDropouts(
  jobs: Jobs,
  data: AssemblyData,
  { seed = freshSeed(), ...named }: ReplacementRequest,
): Promise<Replacement> {
  requireSound(data);
  const { roster } = data;
  const alternates = findPeople(roster, named.ids, 'alternate');
  const leavers = findPeople(roster, named.dropped, 'dropout');
  const arrivals = findPeople(roster, named.seated, 'seated');
  const problems = [alternates, leavers, arrivals].flatMap((found) => found.problems);
  if (hasErrors(problems)) throw new Refusal(problems);

  const waiting = alternates.people.filter((person) => !arrivals.people.includes(person));
  const known = roster.people.filter((person) => person.standing === 'panel' && person.dropped);
  const dropped = [...new Set([...leavers.people, ...known].map(({ id }) => id))].sort();
  const seated = arrivals.people.map(({ id }) => id);
  problems.push(...sharedHouseholds(data, [...arrivals.people, ...waiting]));
  if (seated.length > dropped.length) {
    const message = `More alternates are seated (${seated.length}) than panelists have dropped out (${dropped.length}), so nobody is called. Check that every dropout is named.`;
    problems.push(warning('no-vacant-seat', message));
  }
  const advice = await adviseCalls(jobs, data, { dropped, seated, available: waiting.map(({ id }) => id) }, seed);
  return { ...advice, dropped, vacant: Math.max(0, dropped.length - seated.length), seed, problems };
}
