import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { estimateRisks } from '../../src-main/dropout/estimate.ts';
import { matchKey } from '../../src-main/sheets/match-key.ts';
import { FIXTURES } from '../support/shared-material.ts';
import { errorsOn, noDifferences, scaledTown, TOWN, trueRisk } from '../support/synthetic-history.ts';

const lines = (path: string) =>
  readFileSync(join(FIXTURES, path), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));

describe('on the large synthetic history', () => {
  const [header, ...rows] = lines('history/large.csv');
  const features = header.slice(1, -1);
  const panel = rows.map((row) => ({ values: row.slice(1, -1), dropped: row.at(-1) === 'YES' }));
  const fit = (plain: boolean) =>
    estimateRisks({
      past: [{ features, panel, pool: [], quotas: [] }],
      roster: { features, rows: panel.map(({ values }) => values) },
      matches: [],
      key: matchKey,
      plain,
    });

  it('the plain fit reaches the known maximum of the likelihood', () => {
    const { probabilities, logLikelihood, problems } = fit(true);
    const recomputed = probabilities.reduce((sum, p, at) => sum + Math.log(panel[at].dropped ? p : 1 - p), 0);
    expect(recomputed).toBeCloseTo(-1128.365, 2);
    expect(logLikelihood).toBeCloseTo(recomputed, 6);
    expect(problems).toEqual([]);
  });

  it('the default recovers the model behind it', () => {
    const squares = fit(false).probabilities.map((p, at) => (p - trueRisk(TOWN, panel[at].values)) ** 2);
    expect(Math.sqrt(squares.reduce((a, b) => a + b) / squares.length)).toBeLessThan(0.03);
  });
});

describe('over many synthetic histories', { timeout: 60_000 }, () => {
  const ratio = (...[truth, panelists]: [typeof TOWN, number]) => errorsOn(truth, panelists, 40, 1).ratio;

  it('uses the model behind town-30', () => {
    for (const row of lines('instances/town-30/roster.csv').slice(1)) {
      expect(trueRisk(TOWN, row.slice(2, -1))).toBeCloseTo(Number(row.at(-1)), 3);
    }
  });

  it.each([1, 0.5])('beats equal odds and the plain fit on 100 people, with the town’s effects × %d', (times) => {
    expect(ratio(scaledTown(times), 100)).toBeLessThan(1);
  });

  it.each([1, 0.5])('keeps up with the better of them on 400 people, with the town’s effects × %d', (times) => {
    expect(ratio(scaledTown(times), 400)).toBeLessThanOrEqual(1.1);
  });

  it.each([
    [100, 0.03],
    [100, 0.16],
    [400, 0.03],
    [400, 0.16],
  ])('stays near equal odds on %d people who all have a risk of %d', (panelists, rate) => {
    expect(ratio(noDifferences(rate), panelists)).toBeLessThanOrEqual(1.5);
  });
});
