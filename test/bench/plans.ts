import { join } from 'node:path';
import { deviation, headCounts } from '../../src-main/engine/deviation.ts';
import type { Panelist, Quota } from '../../src-main/engine/instance.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import { replacer } from '../../src-main/engine/replacement/best-replacement.ts';
import { tailWeighted } from '../../src-main/engine/statistics.ts';
import { childProcesses } from '../../src-main/workers/process.ts';
import { Workers } from '../../src-main/workers/workers.ts';
import { loadInstance } from '../support/instances.ts';
import { lotterySets } from '../support/lottery-sets.ts';
import { settings } from '../workers/real-workers.ts';
import { judge, mean, ratio } from './judge.ts';
import { select } from './measure.ts';
import type { Row } from './methods.ts';
import { table } from './table.ts';

type Person = Panelist & { id: string };

const SCENARIOS = 100_000;

/** Each scenario's linear deviation. A person has the same luck whichever plan they are in, and in whichever role. */
async function simulate(quotas: readonly Quota[], seated: Person[], alternates: Person[], scenarios: number) {
  const lucks = new Map([...seated, ...alternates].map(({ id }) => [id, seededRandom(0, 'benchmark', id)]));
  const stays = ({ id, probability }: Person) => lucks.get(id)!() >= probability;
  const replace = replacer(
    quotas,
    alternates.map(({ profile }) => profile),
  );
  const deviations: number[] = [];
  for (let scenario = 0; scenario < scenarios; scenario++) {
    const staying = seated.filter(stays).map(({ profile }) => profile);
    const absent = new Set([...alternates.keys()].filter((at) => !stays(alternates[at])));
    const vacancy = { heads: headCounts(quotas, staying), seats: seated.length - staying.length };
    deviations.push(deviation(quotas, (await replace(vacancy, { absent })).heads));
  }
  return deviations;
}

type Chosen = Record<'alternates' | 'extras' | 'panel', string[]>;
type Plan = [name: string, options: (string | number)[], score: (answer: Chosen) => Promise<number[]>];

/** Each plan is scored at its own objective. */
export function plansOf(name: string, scenarios: number): Plan[] {
  const { instance, people } = loadInstance(name);
  const given = people.filter(({ selected }) => selected);
  const risky = (ids: string[]) => people.filter(({ id }) => ids.includes(id));
  const sure = (ids: string[]) => risky(ids).map((person) => ({ ...person, probability: 0 }));
  const loss = (seated: Person[], alternates: Person[] = []) =>
    simulate(instance.quotas, seated, alternates, scenarios);
  const size = ['--size', given.length];
  return [
    ['Alternates drop out', ['--alternates-drop-out'], ({ alternates }) => loss(given, risky(alternates))],
    ['Extras', ['--plan', 'extra'], ({ extras }) => loss([...given, ...sure(extras)])],
    ['Robust panel', ['--plan', 'panel', ...size], ({ panel }) => loss(risky(panel))],
    [
      'Panel and alternates',
      ['--plan', 'panel-and-alternates', ...size],
      ({ panel, alternates }) => loss(risky(panel), risky(alternates)),
    ],
    [
      'Worst tenth',
      ['--tail-weight', 1],
      async ({ alternates }) => tailWeighted(await loss(given, sure(alternates)), 1),
    ],
  ];
}

/** Each plan at its own objective, against the given panel and the ordinary alternates put to the same use. */
export async function benchmarkPlans(rows: Row[]) {
  const columns = [
    'Instance, budget',
    'Plan',
    'Ordinary choice',
    'The plan’s',
    '÷ ordinary',
    'Seconds',
    '÷ ordinary run',
  ];
  const print = table('Plans', ...columns);
  for (const { instance: name, budget } of rows) {
    const { instance, people } = loadInstance(name);
    const given = people.filter(({ selected }) => selected);
    const ordinary = await select(name, budget, '--seed', 1);
    const usual = { ...ordinary.answer, extras: ordinary.answer.alternates, panel: given.map(({ id }) => id) };
    for (const [plan, options, score] of plansOf(name, SCENARIOS)) {
      const { answer, seconds } = await select(name, budget, '--seed', 1, ...options);
      const drawn =
        answer.panel &&
        headCounts(
          instance.quotas,
          people.filter(({ id }) => answer.panel.includes(id)).map(({ profile }) => profile),
        );
      if (drawn && deviation(instance.quotas, drawn) > 0) throw new Error(`${plan} misses a quota on ${name}.`);
      const [before, after] = [await score(usual), await score(answer)];
      const times = [seconds, seconds / ordinary.seconds].map((figure) => figure.toFixed(1));
      print(
        `${name}, ${budget}`,
        plan,
        mean(before).toFixed(3),
        mean(after).toFixed(3),
        ratio(after, before),
        ...times,
      );
    }
  }
}

/** `--lottery 0.1`. On fresh scenarios, every set is scored against the best that was found. */
export async function benchmarkLottery(rows: Row[]) {
  const columns = [
    'Instance, budget',
    'People with a chance',
    'Largest chance',
    'Sets',
    'Mean ÷ best',
    'Worst ÷ best',
    'Seconds',
  ];
  const print = table('The alternates’ lottery', ...columns);
  const pool = new Workers(childProcesses(join(import.meta.dirname, '../../src-main/workers/entry.ts')), 2);
  for (const { instance: name, budget } of rows) {
    const { instance } = loadInstance(name);
    const { seconds } = await select(name, budget, '--seed', 1, '--lottery', 0.1);
    const { picked, best, sets } = await lotterySets(pool, instance, settings({ budget, lottery: 0.1 }));
    const score = judge(instance, budget);
    const ofBest = await score(best);
    const ratios: string[] = [];
    for (const set of sets) ratios.push(ratio(await score(set), ofBest));
    const { people, largestChance } = picked.lottery!.trades.at(-1)!;
    const spread = [mean(ratios.map(parseFloat)).toFixed(3), ratios.sort().at(-1)!];
    print(
      `${name}, ${budget}`,
      `${people} of ${instance.pool.length}`,
      largestChance.toFixed(2),
      sets.length,
      ...spread,
      seconds.toFixed(1),
    );
  }
  pool.close();
}
