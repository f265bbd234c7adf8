import { join } from 'node:path';
import { EXACT_DEFAULTS } from '../../src-shared/settings.ts';
import { loadInstance } from '../support/instances.ts';
import { judge, mean, ratio } from './judge.ts';
import { command, measure, select } from './measure.ts';
import type { Measured } from './measure.ts';
import { table } from './table.ts';

export interface Row {
  instance: string;
  budget: number;
  /** The best set known before, where there is one. */
  ids?: string[];
}

/** The paper's program is not tried on longer lists than nation-110's: it already fails there. */
const BASELINE_POOL = 2_000;

const cost = ({ seconds, megabytes }: Measured) => [seconds.toFixed(2), megabytes.toFixed(0)];

/** The default method beside the reference set, Greedy and, unless `quick`, the paper's program. */
export async function benchmarkMethods(rows: Row[], quick: boolean) {
  const print = table(
    'Methods',
    'Instance, budget',
    'Method',
    'Loss',
    '÷ reference or Greedy',
    'Seconds',
    'MB',
    'Speed-up',
  );
  for (const { instance: name, budget, ids } of rows) {
    const { instance, profilesOf } = loadInstance(name);
    const score = judge(instance, budget);
    const label = `${name}, ${budget}`;
    const greedy = await select(name, budget, '--seed', 1, '--method', 'greedy');
    const ofGreedy = await score(profilesOf(greedy.answer.alternates));
    const yardstick = ids ? await score(profilesOf(ids)) : ofGreedy;
    const quality = (losses: number[]) => [mean(losses).toFixed(4), ratio(losses, yardstick)];
    if (ids) print(label, 'reference', mean(yardstick).toFixed(4), '', '', '', '');
    print(label, 'Greedy', ...quality(ofGreedy), ...cost(greedy), '');

    let baselineSeconds: number | undefined;
    if (!quick && instance.pool.length <= BASELINE_POOL) {
      const limit = EXACT_DEFAULTS.timeLimit;
      const baseline = await measure([join(import.meta.dirname, 'paper-program.ts'), name, String(budget)], limit + 30);
      const members: number[] | null = JSON.parse(baseline.stdout || 'null');
      baselineSeconds = members ? Math.min(baseline.seconds, limit) : limit;
      const outcome = members ? quality(await score(members.map((at) => instance.pool[at].profile))) : ['none', ''];
      print(label, 'paper’s program', ...outcome, ...cost(baseline), '');
    }
    for (const seed of [1, 2, 3]) {
      const run = await select(name, budget, '--seed', seed);
      const speedUp = baselineSeconds ? (baselineSeconds / run.seconds).toFixed(0) : '';
      print(
        label,
        `default, seed ${seed}`,
        ...quality(await score(profilesOf(run.answer.alternates))),
        ...cost(run),
        speedUp,
      );
    }
  }
}

/** Thorough effort and the binary loss, each against the default run with the same seed. */
export async function benchmarkOptions(rows: Row[]) {
  const print = table(
    'Options',
    'Instance, budget',
    'Option',
    'Loss ÷ default’s',
    'All quotas met',
    'Chosen by',
    'Seconds',
    'MB',
  );
  for (const { instance: name, budget } of rows) {
    const { instance, profilesOf } = loadInstance(name);
    const score = judge(instance, budget);
    let standard: number[] | undefined;
    for (const option of [[], ['--effort', 'thorough'], ['--loss', 'binary']]) {
      const run = await select(name, budget, '--seed', 1, ...option);
      const losses = await score(profilesOf(run.answer.alternates));
      standard ??= losses;
      const allMet = `${(100 * mean(losses.map((loss) => Number(loss === 0)))).toFixed(1)}%`;
      print(
        `${name}, ${budget}`,
        option.join(' ') || 'none',
        ratio(losses, standard),
        allMet,
        run.answer.chosenBy,
        ...cost(run),
      );
    }
  }
}

/** `exact` with its defaults. HiGHS uses one core, so `together` rows run at a time. */
export async function benchmarkProof(rows: Row[], together: number) {
  const print = table('Proof', 'Instance, budget', 'Outcome', 'Sample loss', 'Bound', 'Gap', 'Seconds', 'MB');
  const waiting = [...rows];
  async function work() {
    for (let row = waiting.shift(); row; row = waiting.shift()) {
      const run = await select(row.instance, row.budget, '--seed', 1, '--method', 'exact');
      const { sampleLoss, bound, proven, interrupted } = run.answer;
      const gap = `${(100 * (1 - bound / sampleLoss)).toFixed(2)}%`;
      print(
        `${row.instance}, ${row.budget}`,
        proven ? 'proven' : interrupted,
        sampleLoss.toFixed(4),
        bound.toFixed(4),
        gap,
        ...cost(run),
      );
    }
  }
  await Promise.all(Array.from({ length: together }, work));
}

/** A certificate and all stakes, each against the time of the choice. */
export async function benchmarkForecasts(rows: Row[]) {
  const print = table(
    'Certificates and stakes',
    'Instance, budget',
    'Share',
    'With --certify ÷ choice',
    'Stakes ÷ choice',
    'Their scenarios',
  );
  for (const { instance, budget } of rows) {
    const run = await select(instance, budget, '--seed', 1);
    const certified = await select(instance, budget, '--seed', 1, '--certify');
    const stakes = await command('evaluate', instance, '--ids', run.answer.alternates.join(), '--seed', 1, '--stakes');
    const times = [certified, stakes].map(({ seconds }) => (seconds / run.seconds).toFixed(1));
    print(
      `${instance}, ${budget}`,
      certified.answer.certificate.share.toFixed(3),
      ...times,
      stakes.answer.stakeScenarios,
    );
  }
}
