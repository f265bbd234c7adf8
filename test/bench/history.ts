import { estimateRisks } from '../../src-main/dropout/estimate.ts';
import { findings } from '../../src-main/dropout/findings.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import { matchKey } from '../../src-main/sheets/match-key.ts';
import {
  drawAssembly,
  drawPeople,
  errorsOn,
  FEW_GROUPS,
  noDifferences,
  scaledTown,
  TOWN,
  townWith,
} from '../support/synthetic-history.ts';
import type { Truth } from '../support/synthetic-history.ts';
import { table } from './table.ts';

const HISTORIES = 100;
const SEED = 2;

const TRUTHS: Record<string, Truth> = {
  'town-30, 17%': TOWN,
  'town-30 × 1.25, 20%': scaledTown(1.25),
  'town-30 × 0.5, 9%': scaledTown(0.5),
  'town-30 × 0.17, 3%': scaledTown(0.17),
  'two broad groups, 18%': townWith(0.97, (_, value) => ({ Rent: 0.8, '16-24': 0.8 })[value] ?? 1),
  'three features, 22%': FEW_GROUPS,
  'none, 20%': noDifferences(0.2),
  'none, 16%': noDifferences(0.16),
  'none, 10%': noDifferences(0.1),
  'none, 3%': noDifferences(0.03),
};

function printErrors() {
  const print = table(
    `Root-mean-square error of the probabilities, mean of ${HISTORIES} synthetic histories`,
    ...['Differences, dropout rate', 'Past panelists', 'Equal odds', 'Plain fit', 'Default', 'Default ÷ the better'],
  );
  for (const [name, truth] of Object.entries(TRUTHS)) {
    for (const panelists of [100, 400]) {
      const { equalOdds, plain, shrunk, ratio } = errorsOn(truth, panelists, HISTORIES, SEED);
      print(name, panelists, ...[equalOdds, plain, shrunk].map((error) => error.toFixed(3)), ratio.toFixed(2));
    }
  }
}

function printTimes() {
  const print = table(
    'Milliseconds, median of five',
    ...['Past assemblies', 'Past panelists', 'Roster', 'Default', 'Plain fit', 'Findings'],
  );
  const median = (work: () => unknown) => {
    const times = Array.from({ length: 5 }, () => {
      const start = performance.now();
      work();
      return performance.now() - start;
    });
    return times.sort((a, b) => a - b)[2].toFixed(0);
  };
  for (const [assemblies, each, people] of [
    [3, 33, 240],
    [3, 33, 20_000],
    [1, 3000, 240],
    [25, 120, 240],
  ]) {
    const random = seededRandom(SEED);
    const past = Array.from({ length: assemblies }, (_, at) => ({
      name: `${at}`,
      ...drawAssembly(TOWN, each, random),
    }));
    const roster = drawPeople(TOWN, people, random);
    const fit = (plain: boolean) => median(() => estimateRisks({ past, roster, matches: [], key: matchKey, plain }));
    const found = median(() => findings(past, [], matchKey));
    print(assemblies, assemblies * each, people, fit(false), fit(true), found);
  }
}

export async function benchmarkHistory(): Promise<void> {
  printErrors();
  printTimes();
}
