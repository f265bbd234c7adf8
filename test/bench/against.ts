// This version beside another. A figure from one seed, or a time from another day, cannot tell a change from luck.
import { estimateOf } from '../../src-main/engine/statistics.ts';
import type { Instance } from '../../src-main/engine/instance.ts';
import { loadInstance } from '../support/instances.ts';
import { COMPARED, CURVE, sharesOfPanel } from './analyses.ts';
import { judge, mean, median } from './judge.ts';
import { CHECKOUT, commandOf } from './measure.ts';
import type { Row } from './methods.ts';
import { plansOf } from './plans.ts';
import { table } from './table.ts';

type Answer = Awaited<ReturnType<typeof commandOf>>['answer'];

export interface Figure {
  label: string;
  words: [command: string, instance: string, ...options: (string | number)[]];
  /** Less is better. */
  read: (answer: Answer) => Promise<number> | number;
}

const PLAN_SCENARIOS = 40_000;

/** Scoring takes longer than choosing, and many seeds give the same people. */
function remembered(score: (answer: Answer) => Promise<number[]>): Figure['read'] {
  const known = new Map<string, number>();
  return async (answer) => {
    const key = JSON.stringify([answer.alternates, answer.extras, answer.panel]);
    if (!known.has(key)) known.set(key, mean(await score(answer)));
    return known.get(key)!;
  };
}

function scorer(name: string, budget: number, seen = (instance: Instance) => instance) {
  const { instance, profilesOf } = loadInstance(name);
  let score: ReturnType<typeof judge> | undefined;
  return ({ alternates }: Answer) => (score ??= judge(seen(instance), budget))(profilesOf(alternates));
}

function withEqualOdds(instance: Instance): Instance {
  const probability = mean(instance.panel.map((one) => one.probability));
  return { ...instance, panel: instance.panel.map((one) => ({ ...one, probability })) };
}

function choices({ instance, budget }: Row): Figure[] {
  const figure = (label: string, options: (string | number)[], read: Figure['read']): Figure => ({
    label: `${label}: ${instance}, ${budget}`,
    words: ['select', instance, '--alternates', budget, ...options],
    read,
  });
  const score = scorer(instance, budget);
  const loss = remembered(score);
  const missed = remembered(async (answer) => (await score(answer)).map(Math.sign));
  const upTo = (most: number, figures: Figure[]) => (budget <= most ? figures : []);
  return [
    figure('Default', [], loss),
    ...upTo(25, [
      figure('Thorough', ['--effort', 'thorough'], loss),
      figure('Binary loss', ['--loss', 'binary'], missed),
      ...plansOf(instance, PLAN_SCENARIOS).map(([plan, options, own]) => figure(plan, options, remembered(own))),
    ]),
    ...upTo(10, [
      ...[30, 100, 300, 1000, 3000].map((size) => figure(`${size} scenarios`, ['--scenarios', size], loss)),
      figure('Lottery, left out', ['--lottery', 0.1], ({ chances }) => {
        const pool = loadInstance(instance).instance.pool.length;
        return pool - Object.values(chances).filter(Boolean).length;
      }),
    ]),
  ];
}

function analyses(name: string): Figure[] {
  const curve = (label: string, shares: number[], method: string, at: number, seen?: typeof withEqualOdds): Figure => {
    const budgets = sharesOfPanel(name, shares);
    const loss = remembered(scorer(name, budgets[at], seen));
    return {
      label: `${label}: ${name}, ${budgets[at]}`,
      words: ['compare', name, '--budgets', budgets.join(), '--methods', method],
      read: ({ rows }) => loss(rows[at]),
    };
  };
  const size = loadInstance(name).instance.panel.length;
  return [
    curve('Curve', CURVE, 'auto', 2),
    curve('Curve’s end', CURVE, 'auto', 9),
    curve('Compared', COMPARED, 'auto', 2),
    curve('Compared, equal odds', COMPARED, 'equal-odds', 2, withEqualOdds),
    {
      label: `Draw, 1 ÷ lowest chance: ${name}`,
      words: ['draw', name, '--size', size],
      read: ({ chances }) => 1 / Math.min(...Object.values<number>(chances)),
    },
  ];
}

/** Each way of choosing is scored at its own objective. */
export function figuresOf(rows: Row[]): Figure[] {
  return [...rows.flatMap(choices), ...[...new Set(rows.map(({ instance }) => instance))].flatMap(analyses)];
}

/** The two take turns to go first, so that both meet the same load on the machine. */
export async function benchmarkAgainst(other: string, figures: Figure[], first: number, count: number) {
  const print = table(
    'Against another version',
    'Figure',
    'Theirs',
    'Ours',
    'Change, %',
    'Seconds',
    'Ours',
    'MB',
    'Ours',
  );
  const made = new Map<string, Awaited<ReturnType<typeof commandOf>>>();
  for (const { label, words, read } of figures) {
    const sides = [other, CHECKOUT].map((checkout) => ({
      checkout,
      runs: [] as Record<'figure' | 'seconds' | 'megabytes', number>[],
    }));
    for (let seed = first; seed < first + count; seed++) {
      for (const { checkout, runs } of seed % 2 ? sides : sides.toReversed()) {
        const key = [checkout, ...words, seed].join();
        if (!made.has(key)) made.set(key, await commandOf(checkout, ...words, '--seed', seed));
        const { answer, seconds, megabytes } = made.get(key)!;
        runs.push({ figure: await read(answer), seconds, megabytes });
      }
    }
    const both = (key: 'figure' | 'seconds' | 'megabytes') => sides.map(({ runs }) => runs.map((run) => run[key]));
    const [theirs, ours] = both('figure');
    const change = estimateOf(ours.map((one, at) => (100 * (one - theirs[at])) / (mean(theirs) || 1)));
    print(
      label,
      ...[theirs, ours].map((values) => mean(values).toFixed(4)),
      `${change.mean.toFixed(2)} ± ${change.standardError.toFixed(2)}`,
      ...both('seconds').map((values) => median(values).toFixed(2)),
      ...both('megabytes').map((values) => median(values).toFixed(0)),
    );
  }
}
