import { expect, it } from 'vitest';
import { findings } from '../../src-main/dropout/findings.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import { matchKey } from '../../src-main/sheets/match-key.ts';
import type { PastRecord } from '../../src-shared/history.ts';
import { assemblyOf, drawAssembly, noDifferences, TOWN } from '../support/synthetic-history.ts';

const find = (...past: PastRecord[]) =>
  findings(
    past.map((record, at) => ({ ...record, name: `Assembly ${at + 1}` })),
    [],
    matchKey,
  );
const tenures = (owners: number, renters: number) =>
  assemblyOf(['housing'], ['Own', 100, owners], ['Rent', 100, renters]);

it('has nothing to show without panelists', () => {
  expect(find()).toBeNull();
  expect(find(assemblyOf(['housing']))).toBeNull();
});

it('gives each rate the interval of the true rates that a score test would not reject', () => {
  const { overall, rates } = find(assemblyOf(['age'], ['25-34', 10, 0], ['5-24', 10, 5], ['', 3, 1]))!;
  expect(overall).toMatchObject({ panelists: 23, dropped: 6 });
  expect(rates).toMatchObject([
    { feature: 'age', value: '5-24', panelists: 10, dropped: 5 },
    { feature: 'age', value: '25-34', panelists: 10, dropped: 0, low: 0 },
  ]);
  for (const { panelists, dropped, low, high } of [overall, ...rates]) {
    const score = (rate: number) => (dropped - panelists * rate) / Math.sqrt(panelists * rate * (1 - rate));
    expect(score(high)).toBeCloseTo(-1.96, 6);
    if (dropped > 0) expect(score(low)).toBeCloseTo(1.96, 6);
  }
});

it('forecasts each assembly from the others alone, and says so when that misleads', () => {
  const { calibration, verdict, sentence } = find(tenures(5, 50), tenures(50, 5))!;
  expect(calibration).toMatchObject([
    { assembly: 'Assembly 1', value: 'Own', panelists: 100, actual: 5 },
    { assembly: 'Assembly 1', value: 'Rent', panelists: 100, actual: 50 },
    { assembly: 'Assembly 2', value: 'Own', panelists: 100, actual: 50 },
    { assembly: 'Assembly 2', value: 'Rent', panelists: 100, actual: 5 },
  ]);
  for (const { expected, actual } of calibration) expect(Math.abs(expected - (55 - actual))).toBeLessThan(4);
  expect(verdict).toBe('worse');
  expect(sentence).toContain('worse than equal odds');
});

it('finds that real differences carry over', () => {
  const random = seededRandom(1);
  expect(find(...[300, 300, 300].map((size) => drawAssembly(TOWN, size, random)))!.verdict).toBe('better');
});

it('judges one assembly, or one that dwarfs the rest, by folds of its people', () => {
  expect(find(tenures(5, 50))).toMatchObject({ verdict: 'better', calibration: [] });
  expect(find(tenures(5, 50), assemblyOf(['housing'], ['Own', 2, 0]))!.verdict).toBe('better');
});

it('seldom claims a difference where there is none', () => {
  const random = seededRandom(1);
  const verdicts = Array.from(
    { length: 30 },
    () => find(...[40, 40, 40].map((size) => drawAssembly(noDifferences(0.15), size, random)))!.verdict,
  );
  expect(verdicts.filter((verdict) => verdict === 'no-clear-difference').length).toBeGreaterThanOrEqual(28);
});

it('does not judge by a handful of dropouts', () => {
  expect(find(tenures(0, 2), tenures(0, 2))!.verdict).toBe('too-little');
});

it('forecasts a feature that only the assembly left out has', () => {
  const { calibration } = find(tenures(10, 30), assemblyOf(['ward'], ['North', 50, 5], ['South', 50, 5]))!;
  expect(calibration.map(({ expected }) => Math.round(expected))).toEqual([10, 10, 10, 10]);
});
