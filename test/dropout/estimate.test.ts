import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { estimateRisks } from '../../src-main/dropout/estimate.ts';
import { seededRandom, shuffled } from '../../src-main/engine/random.ts';
import { matchKey } from '../../src-main/sheets/match-key.ts';
import type { Match, PastRecord } from '../../src-shared/history.ts';
import { assemblyOf, drawAssembly, drawPeople, TOWN } from '../support/synthetic-history.ts';

const TENURES = { features: ['Housing'], rows: [['Own'], ['Rent']] };
const RENTERS_LEAVE = assemblyOf(['housing'], ['Own', 600, 30], ['Rent', 200, 100]);

describe.each([
  ['the default', false],
  ['the plain fit', true],
])('%s', (_, plain) => {
  const estimate = (past: PastRecord[], roster = TENURES, matches: Match[] = []) =>
    estimateRisks({ past, roster, matches, key: matchKey, plain });
  const codes = (past: PastRecord[]) => estimate(past).problems.map(({ code }) => code);
  const expectNear = (found: number[], wanted: number[]) => {
    expect(found).toHaveLength(wanted.length);
    found.forEach((p, at) => expect(Math.abs(p - wanted[at])).toBeLessThan(plain ? 0.001 : 0.015));
  };

  it('gives each group its own rate where there is one feature and plenty of history', () => {
    const { probabilities, shared, average } = estimate([RENTERS_LEAVE]);
    expectNear([...probabilities, average], [0.05, 0.5, 130 / 800]);
    expect(shared).toEqual(['Housing']);
  });

  it('gives the same figures in any order of assemblies, rows and columns', () => {
    const random = seededRandom(3);
    const past = [30, 40, 30].map((size) => drawAssembly(TOWN, size, random));
    const roster = drawPeople(TOWN, 50, random);
    const turned = past.toReversed().map((record) => ({
      ...record,
      features: record.features.toReversed(),
      panel: shuffled(record.panel, random).map(({ values, dropped }) => ({ values: values.toReversed(), dropped })),
    }));
    const backwards = { features: roster.features.toReversed(), rows: roster.rows.map((row) => row.toReversed()) };
    backwards.rows.reverse();
    expect(estimate(turned, backwards).probabilities.reverse()).toEqual(estimate(past, roster).probabilities);
  });

  it('gives the same figures for a renamed history once it is matched', () => {
    const renamed = assemblyOf(['Tenure'], ['Owner', 600, 30], ['RENT ', 200, 100]);
    const matches = [
      { feature: 'Tenure', as: 'Housing' },
      { feature: 'Housing', value: 'Owner', as: 'Own' },
    ];
    expect(estimate([renamed], TENURES, matches).probabilities).toEqual(estimate([RENTERS_LEAVE]).probabilities);
  });

  it('learns from an assembly that lacks a feature, without disturbing that feature', () => {
    // Staying is 0.9, halved for renters and times 0.8 for men. Half of every group rents.
    const first = assemblyOf(['housing', 'gender'], ['Own', 'F', 1000, 100], ['Rent', 'F', 1000, 550]);
    const second = assemblyOf(['gender'], ['F', 2000, 650], ['M', 2000, 920]);
    const rows = ['F', 'M'].flatMap((gender) => ['Own', 'Rent'].map((housing) => [housing, gender]));
    const { probabilities } = estimate([first, second], { features: ['housing', 'gender'], rows });
    expectNear(probabilities, [0.1, 0.55, 0.28, 0.64]);
  });

  it('treats a group never seen, or a blank, as the average one, and flags the first', () => {
    const found = estimate([RENTERS_LEAVE], { features: ['Housing'], rows: [['Boat'], [' '], ['boat']] });
    expectNear(found.probabilities, Array(3).fill(130 / 800));
    expect(found.unseen).toEqual([{ feature: 'Housing', value: 'Boat' }]);
    expect(found.problems).toMatchObject([{ code: 'unseen-group', severity: 'warning', column: 'Housing' }]);
    expect(found.explain(0)).toEqual([{ feature: 'Housing', value: 'Boat', change: 0, panelists: 0, dropped: 0 }]);
    expect(found.explain(1)).toEqual([]);
  });

  it('warns once for a column that is full of unseen values', () => {
    const found = estimate([RENTERS_LEAVE], { ...TENURES, rows: [...Array(50).keys()].map((at) => [`Flat ${at}`]) });
    expect(found.unseen).toHaveLength(50);
    expect(found.problems).toHaveLength(1);
  });

  it('explains a risk by its distance from the average value', () => {
    const [reason] = estimate([RENTERS_LEAVE]).explain(1);
    expect(reason).toMatchObject({ feature: 'Housing', value: 'Rent', panelists: 200, dropped: 100 });
    expectNear([reason.change], [0.5 - 130 / 800]);
  });

  it('learns from a measure by its quartiles, for numbers that no past panelist had too', () => {
    const lines = [...Array(40).keys()].map((at): [string, number, number] => [`${at + 1}`, 50, at < 30 ? 5 : 25]);
    const found = estimate([assemblyOf(['km'], ...lines)], { features: ['km'], rows: [['2.5'], ['90']] });
    expectNear(found.probabilities, [0.1, 0.5]);
    expect(found.unseen).toEqual([]);
    expect(found.explain(1)).toMatchObject([{ value: 'Over 30', panelists: 500, dropped: 250 }]);
  });

  it('gives everyone a low risk, and a warning, where nobody dropped out', () => {
    const past = [assemblyOf(['housing'], ['Own', 30, 0], ['Rent', 3, 0])];
    expect(Math.max(...estimate(past).probabilities)).toBeLessThan(0.02);
    expect(codes(past)).toEqual(['no-past-dropouts']);
  });

  it('gives everyone a high risk, and a warning, where everybody did', () => {
    const past = [assemblyOf(['housing'], ['Own', 30, 30], ['Rent', 3, 3])];
    expect(Math.min(...estimate(past).probabilities)).toBeGreaterThan(0.9);
    expect(codes(past)).toEqual(['all-past-dropouts']);
  });

  it('warns of one tiny assembly', () => {
    expect(codes([assemblyOf(['housing'], ['Own', 3, 0], ['Rent', 2, 1])])).toEqual(['small-history']);
  });

  it('falls back on the overall rate with no feature in common', () => {
    const past = [assemblyOf(['ward'], ['North', 100, 10], ['South', 100, 30])];
    expectNear(estimate(past).probabilities, [0.2, 0.2]);
    expect(codes(past)).toEqual(['no-shared-feature']);
  });

  it('falls back on one in ten with no history', () => {
    expectNear([...estimate([]).probabilities, estimate([]).average], [0.1, 0.1, 0.1]);
    expect(codes([])).toEqual(['no-history']);
  });

  it('gives a probability whatever the history', () => {
    const values = fc.array(fc.constantFrom('a', 'b', 'c', ''), { minLength: 3, maxLength: 3 });
    const record = fc.record({
      features: fc.shuffledSubarray(['x', 'y', 'z']),
      panel: fc.array(fc.record({ values, dropped: fc.boolean() }), { maxLength: 8 }),
    });
    const check = fc.property(fc.array(record, { maxLength: 3 }), fc.array(values), (records, rows) => {
      const past = records.map((each) => ({ ...each, pool: [], quotas: [] }));
      const found = estimate(past, { features: ['x', 'y', 'z'], rows });
      expect(found.probabilities.filter((p) => p > 0 && p < 1)).toHaveLength(rows.length);
      expect([found.average, found.logLikelihood].every(Number.isFinite)).toBe(true);
    });
    fc.assert(check, { seed: 1, numRuns: 150 });
  });
});
