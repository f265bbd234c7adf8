import { USUAL_CONTENDERS } from '../../src-shared/analyses.ts';
import type { Estimate } from '../../src-shared/run.ts';
import { loadInstance } from '../support/instances.ts';
import { judge, mean } from './judge.ts';
import { command, select } from './measure.ts';
import type { Row } from './methods.ts';
import { table } from './table.ts';

interface Compared {
  rows: { method: string; budget: number; alternates: string[]; loss: Estimate }[];
  wholePool: Estimate;
}

const SAMPLE_SIZES = [10, 30, 100, 300, 1000, 3000, 10_000];
const SEEDS = [1, 2, 3];
export const CURVE = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];
export const COMPARED = [0.1, 0.2, 0.3, 0.5, 1];

async function compare(name: string, budgets: number[], ...options: string[]) {
  const { answer, seconds } = await command('compare', name, '--budgets', budgets.join(), '--seed', 1, ...options);
  return { ...(answer as Compared), seconds };
}

export function sharesOfPanel(name: string, shares: number[]): number[] {
  return shares.map((share) => Math.round(share * loadInstance(name).instance.panel.length));
}

/** The default's curve over ten budgets, whole pool included, against one run at the largest. */
export async function benchmarkCurve(names: string[]) {
  const print = table(
    'The curve',
    'Instance',
    'Largest budget',
    'One run, s',
    'Curve, s',
    'Curve ÷ run',
    'The run’s loss',
    'The curve’s',
  );
  for (const name of names) {
    const budgets = sharesOfPanel(name, CURVE);
    const curve = await compare(name, budgets, '--methods', 'auto');
    const last = curve.rows[9];
    const run = await select(name, last.budget, '--seed', 1);
    const { answer } = await command('evaluate', name, '--seed', 1, '--ids', last.alternates.join());
    const times = [run.seconds, curve.seconds, curve.seconds / run.seconds].map((figure) => figure.toFixed(1));
    print(name, last.budget, ...times, ...[run.answer, answer].map(({ loss }) => loss.mean.toFixed(4)));
  }
}

/** Every method at every budget (Figure 4). The last column is above 2 only if another method is surely better. */
export async function benchmarkComparison(names: string[]) {
  const print = table('Methods by budget', 'Instance', 'Budget', ...USUAL_CONTENDERS, 'Behind, in standard errors');
  for (const name of names) {
    const budgets = sharesOfPanel(name, COMPARED);
    const { rows } = await compare(name, budgets);
    for (const budget of budgets) {
      const [ours, ...others] = rows.filter((row) => row.budget === budget).map(({ loss }) => loss);
      const behind = Math.max(0, ...others.map((other) => (ours.mean - other.mean) / ours.standardError || 0));
      print(name, budget, ...[ours, ...others].map((loss) => loss.mean.toFixed(3)), behind.toFixed(1));
    }
  }
}

/** Whether half the panel's size does as well as the whole pool (section 5.2). */
export async function benchmarkHalf(names: string[]) {
  const print = table(
    'Half the panel',
    'Instance',
    'Half',
    'Loss with none',
    'With half',
    'With the whole pool',
    'Share of the gain',
  );
  for (const name of names) {
    const { rows, wholePool } = await compare(name, sharesOfPanel(name, [0, 0.5]), '--methods', 'auto');
    const [none, half] = rows.map(({ loss }) => loss);
    const share = (none.mean - half.mean) / (none.mean - wholePool.mean);
    const losses = [none, half, wholePool].map((loss) => `${loss.mean.toFixed(3)} ± ${loss.standardError.toFixed(3)}`);
    print(name, rows[1].budget, ...losses, `${(100 * share).toFixed(1)}%`);
  }
}

/** The loss by the number of scenarios chosen on, as a multiple of that at the most (Figure 6). */
export async function benchmarkConvergence(rows: Row[]) {
  const print = table('Convergence', 'Instance, budget', 'Method', ...SAMPLE_SIZES.map(String), 'Loss');
  const methods = { auto: [], binary: ['--loss', 'binary'], 'equal-odds': ['--equal-odds'] };
  for (const { instance: name, budget } of rows) {
    const { instance, profilesOf } = loadInstance(name);
    const score = judge(instance, budget);
    for (const [method, options] of Object.entries(methods)) {
      const losses: number[] = [];
      for (const size of SAMPLE_SIZES) {
        const bySeed: number[] = [];
        for (const seed of SEEDS) {
          const asked = ['--seed', seed, '--scenarios', size, '--test-scenarios', 1, ...options];
          const { answer } = await select(name, budget, ...asked);
          bySeed.push(mean(await score(profilesOf(answer.alternates))));
        }
        losses.push(mean(bySeed));
      }
      const last = losses[losses.length - 1];
      print(`${name}, ${budget}`, method, ...losses.map((loss) => (loss / last).toFixed(3)), last.toFixed(3));
    }
  }
}
