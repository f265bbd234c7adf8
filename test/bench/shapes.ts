import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { makeShape, rng, writeShape } from '../support/shapes.ts';
import { median } from './judge.ts';
import { command, select } from './measure.ts';
import { table } from './table.ts';

/** Each of `count` random shapes in turn, in a folder that is gone afterwards. */
export function* shapes(seed: number, count: number, given: object[] = [{}]) {
  const random = rng(seed);
  for (let at = 0; at < count; at++) {
    const folder = mkdtempSync(join(tmpdir(), 'understudy-shape-'));
    const shape = writeShape(folder, makeShape(random, given[at % given.length]));
    yield {
      ...shape,
      folder,
      label: `${shape.seats}, ${shape.seats * shape.ratio}, ${shape.features}, ${shape.width}`,
    };
    rmSync(folder, { recursive: true });
  }
}

export const SHAPE = 'Seats, pool, features, width';

/** Three seeds against the best of those and a thorough run, with a quarter of the seats on standby. */
export async function benchmarkShapes(seed: number, count: number) {
  const print = table(
    'Random shapes',
    SHAPE,
    'Worst seed above the best, %',
    'Allowed, %',
    'Passes',
    'Time ÷ county-40’s',
  );
  let passed = 0;
  for (const { folder, label, seats } of shapes(seed, count)) {
    const budget = Math.round(seats / 4);
    const county = await select('county-40', 10, '--seed', 1);
    const runs = [];
    for (const options of [[1], [2], [3], [1, '--effort', 'thorough']])
      runs.push(await select(folder, budget, '--seed', ...options));
    const scores = new Map();
    for (const ids of new Set(runs.map(({ answer }) => answer.alternates.join()))) {
      const scoring = ['--ids', ids, '--seed', 1000, '--test-scenarios', seats > 100 ? 20_000 : 40_000];
      scores.set(ids, (await command('evaluate', folder, ...scoring)).answer);
    }
    const losses = runs.map(({ answer }) => scores.get(answer.alternates.join()).loss.mean);
    const [best, worst] = [Math.min(...losses), Math.max(...losses.slice(0, 3))];
    const allowed = Math.max(0.01 * best, 0.001 * runs[0].answer.without.loss.mean);
    passed += Number(worst - best <= allowed);
    const seconds = median(runs.slice(0, 3).map((run) => run.seconds));
    const shares = [worst - best, allowed].map((loss) => ((100 * loss) / best).toFixed(1));
    print(label, ...shares, worst - best <= allowed ? 'yes' : 'no', (seconds / county.seconds).toFixed(1));
  }
  console.log(`${passed} of ${count} pass.`);
}
