import { estimateRisks } from '../../src-main/dropout/estimate.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import type { Random } from '../../src-main/engine/random.ts';
import { matchKey } from '../../src-main/sheets/match-key.ts';
import type { PastRecord } from '../../src-shared/history.ts';

/** A known dropout model: the chance of staying is `baseline` times the `beta` of each of a person's groups. */
export interface Truth {
  baseline: number;
  features: Record<string, Record<string, [seats: number, beta: number]>>;
}

/** The seats of town-30's panel, and the model behind its dropout_probability column. About 17% drop out. */
export const TOWN: Truth = {
  baseline: 0.99,
  features: {
    gender: { Female: [14, 1], Male: [14, 0.9], 'Another identity': [2, 1] },
    age: {
      '16-24': [9, 0.93],
      '25-34': [6, 0.97],
      '35-44': [4, 1],
      '45-54': [4, 0.95],
      '55-64': [2, 1],
      '65-74': [3, 0.95],
      '75+': [2, 1],
    },
    housing: { Own: [15, 1], Rent: [15, 0.97] },
    ethnicity: {
      White: [18, 1],
      Latino: [4, 1],
      Multiracial: [2, 1],
      'Native American': [2, 0.45],
      'Asian or Pacific Islander': [2, 0.95],
      Black: [2, 0.93],
    },
    education: { Degree: [12, 1], 'Some college': [12, 1], 'High school': [4, 1], 'Some schooling': [2, 0.75] },
    disability: { No: [24, 1], Yes: [6, 0.97] },
  },
};

/** The town's groups with other betas. */
export function townWith(baseline: number, betaOf: (beta: number, value: string) => number): Truth {
  const features = structuredClone(TOWN.features);
  for (const groups of Object.values(features)) {
    for (const [value, group] of Object.entries(groups)) group[1] = betaOf(group[1], value);
  }
  return { baseline, features };
}

export const noDifferences = (rate: number) => townWith(1 - rate, () => 1);
/** The town's model with every effect multiplied. */
export const scaledTown = (times: number) => townWith(TOWN.baseline ** times, (beta) => beta ** times);

export function drawPeople({ features }: Truth, count: number, random: Random) {
  const seats = Object.values(features).map((groups) =>
    Object.entries(groups).flatMap(([value, [number]]) => Array<string>(number).fill(value)),
  );
  const rows = Array.from({ length: count }, () => seats.map((values) => values[Math.floor(random() * values.length)]));
  return { features: Object.keys(features), rows };
}

export function trueRisk({ baseline, features }: Truth, row: string[]) {
  return 1 - Object.values(features).reduce((staying, groups, at) => staying * groups[row[at]][1], baseline);
}

export function drawAssembly(truth: Truth, panelists: number, random: Random): PastRecord {
  const { features, rows } = drawPeople(truth, panelists, random);
  const panel = rows.map((values) => ({ values, dropped: random() < trueRisk(truth, values) }));
  return { features, panel, pool: [], quotas: [] };
}

/** A past assembly from lines such as `['Female', 'Own', 20, 3]`: the values, how many sat, and how many dropped out. */
export function assemblyOf(features: string[], ...lines: [...string[], number, number][]): PastRecord {
  const panel = lines.flatMap((line) => {
    const [panelists, dropped] = line.slice(-2) as number[];
    return Array.from({ length: panelists }, (_, at) => ({
      values: line.slice(0, -2) as string[],
      dropped: at < dropped,
    }));
  });
  return { features, panel, pool: [], quotas: [] };
}

/** Each method's root-mean-square error on fresh people, averaged over synthetic histories. */
export function errorsOn(truth: Truth, panelists: number, histories: number, seed: number) {
  const errors = { equalOdds: 0, plain: 0, shrunk: 0 };
  for (let history = 0; history < histories; history++) {
    const random = seededRandom(seed, panelists, history);
    const past = drawAssembly(truth, panelists, random);
    const roster = drawPeople(truth, 200, random);
    const errorOf = (risks: number[]) => {
      const squares = roster.rows.reduce((sum, row, at) => sum + (risks[at] - trueRisk(truth, row)) ** 2, 0);
      return Math.sqrt(squares / risks.length) / histories;
    };
    const fit = (plain: boolean) =>
      estimateRisks({ past: [past], roster, matches: [], key: matchKey, plain }).probabilities;
    const rate = past.panel.filter(({ dropped }) => dropped).length / panelists;
    errors.equalOdds += errorOf(roster.rows.map(() => rate));
    errors.plain += errorOf(fit(true));
    errors.shrunk += errorOf(fit(false));
  }
  return { ...errors, ratio: errors.shrunk / Math.min(errors.equalOdds, errors.plain) };
}

/** Few groups, most of which matter a good deal: the case that suits the plain fit best. */
export const FEW_GROUPS: Truth = {
  baseline: 0.97,
  features: {
    gender: { Female: [5, 1], Male: [5, 0.9] },
    age: { '16-34': [3, 0.8], '35-64': [4, 1], '65+': [3, 0.95] },
    disability: { No: [8, 1], Yes: [2, 0.7] },
  },
};
