import type { AssemblyData } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { hasErrors, Refusal, warning } from '../../../src-shared/problems/problem.ts';
import type { Widening } from '../../../src-shared/record.ts';
import { requireSound } from '../../solve/checks.ts';
import { freshSeed } from '../../solve/control.ts';
import { findPeople, noSuchPerson } from '../../solve/named-people.ts';
import type { Workers } from '../../workers/workers.ts';
import { sharedHouseholds } from '../alternates/index.ts';
import { numberRequest } from './advice.ts';
import type { Advice } from './advice.ts';

export interface ReplacementRequest extends Partial<Widening> {
  ids: string[];
  dropped: string[];
  seated: string[];
  /** Not to be called, whether they are alternates or in the rest of the pool. */
  exclude?: string[];
  seed?: number;
}

export interface Replacement extends Advice {
  /** Those named, and the roster's known dropouts. */
  dropped: string[];
  vacant: number;
  /** Those to call who are not alternates. */
  fromPool: string[];
  seed: number;
}

/** Whom to call, where the organiser names the alternates, the dropouts and those already seated. */
export async function replaceDropouts(
  workers: Workers,
  data: AssemblyData,
  { seed = freshSeed(), exclude = [], ...named }: ReplacementRequest,
): Promise<Replacement> {
  requireSound(data);
  const { roster } = data;
  const alternates = findPeople(roster, named.ids, 'alternate');
  const leavers = findPeople(roster, named.dropped, 'dropout');
  const arrivals = findPeople(roster, named.seated, 'seated');
  const problems = [alternates, leavers, arrivals].flatMap((found) => found.problems);
  const ids = new Set(roster.people.map(({ id }) => id));
  const barred = exclude.map((id) => (ids.has(id) ? id : id.trim()));
  problems.push(...barred.filter((id) => !ids.has(id)).map(noSuchPerson));
  if (hasErrors(problems)) throw new Refusal(problems);

  const waiting = alternates.people.filter(
    (person) => !arrivals.people.includes(person) && !barred.includes(person.id),
  );
  const known = roster.people.filter((person) => person.standing === 'panel' && person.dropped);
  const dropped = [...new Set([...leavers.people, ...known].map(({ id }) => id))].sort();
  const seated = arrivals.people.map(({ id }) => id);
  problems.push(...sharedHouseholds(data, [...arrivals.people, ...waiting]));
  if (seated.length > dropped.length) {
    const message = msg(
      'More alternates are seated ({seated, number}) than panelists have dropped out ({dropped, number}), so nobody is called. Check that every dropout is named.',
      { seated: seated.length, dropped: dropped.length },
    );
    problems.push(warning('no-vacant-seat', message));
  }
  const stayed = roster.people.filter(({ id, standing }) => standing === 'panel' && !dropped.includes(id));
  const present = [...stayed.map(({ id }) => id), ...seated];
  const standby = waiting.map(({ id }) => id);
  const vacant = Math.max(0, dropped.length - seated.length);
  const { request, read } = numberRequest(data, { present, vacant, standby, gone: dropped, barred, seed }, named);
  const advice = read(await workers.run('advise', request, { urgent: true }));
  const fromPool = advice.call.filter((id) => !standby.includes(id));
  return { ...advice, dropped, vacant, fromPool, seed, problems: [...problems, ...advice.problems] };
}
