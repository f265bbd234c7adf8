import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { QUOTAS, reversed, ROSTER, withStatus } from '../features/small-assembly.ts';
import { inFolderWith } from './launch.ts';

const FILES = ['roster.csv', '--quotas', 'quotas.csv', '--seed', '3', '--test-scenarios', '1000'];
const COMPARE = ['compare', ...FILES, '--scenarios', '200'];

interface Row {
  method: string;
  budget: number;
  alternates: string[];
  loss: { mean: number; standardError: number };
}

function small(roster = ROSTER) {
  return inFolderWith({ 'roster.csv': roster, 'quotas.csv': QUOTAS });
}

describe('compare', () => {
  it('gives each method at each budget, the same in any row order, and evaluate agrees', async () => {
    const asked = [...COMPARE, '--budgets', '2,0,1,20', '--loss', 'max'];
    const found = await small().json(...asked, '--jobs', '1');
    const rows: Row[] = found.rows;
    expect(found).toMatchObject({
      status: 0,
      seed: 3,
      wholePool: { mean: 0, standardError: 0 },
      codes: ['fewer-alternates'],
    });
    expect(rows.map(({ method, budget, alternates }) => [method, budget, alternates.length])).toEqual(
      ['auto', 'binary', 'equal-odds', 'greedy', 'quota'].flatMap((method) =>
        [0, 1, 2, 20].map((budget) => [method, budget, Math.min(budget, 8)]),
      ),
    );
    expect(await small(reversed(ROSTER)).json(...asked, '--jobs', '2')).toEqual(found);
    const evaluated = await small().json('evaluate', ...FILES, '--ids', rows[2].alternates.join(), '--loss', 'max');
    expect(evaluated.loss).toEqual(rows[2].loss);
  });

  it('takes exact and alternates who drop out, scores the roster’s own list, and saves a table', async () => {
    const { json, cwd } = small(withStatus(ROSTER, { A2: 'alternate' }));
    const options = ['--methods', 'exact,greedy', '--alternate-rate', '1', '--out', 'table.csv'];
    const { rows, wholePool, ownList } = await json(...COMPARE, '--budgets', '1', ...options);
    expect(rows).toMatchObject([{ method: 'exact', proven: true }, { method: 'greedy' }]);
    // No alternate ever comes, so each dropout costs half a quota in two groups, whoever was chosen.
    expect(Math.abs(wholePool.mean - 0.4)).toBeLessThan(4 * wholePool.standardError);
    expect(ownList).toMatchObject({ alternates: ['A2'], loss: wholePool });
    expect(rows.map(({ loss }: Row) => loss)).toEqual([wholePool, wholePool]);
    const lines = readFileSync(join(cwd, 'table.csv'), 'utf8').trim().split(/\r?\n/);
    expect(lines.map((line) => line.split(',')[0])).toEqual(['method', 'exact', 'greedy', 'own list', 'whole pool']);
  });

  it.each([
    [['--budgets', '1,two'], 'whole number'],
    [['--budgets', '1', '--methods', 'best'], 'equal-odds'],
  ])('takes %j for a wrong call', async (words, advice) => {
    expect(await small().text(...COMPARE, ...words)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(advice),
    });
  });
});
