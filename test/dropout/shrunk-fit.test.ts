import { expect, it } from 'vitest';
import { estimateRisks } from '../../src-main/dropout/estimate.ts';
import { Prior } from '../../src-main/dropout/prior.ts';
import { matchKey } from '../../src-main/sheets/match-key.ts';
import { assemblyOf } from '../support/synthetic-history.ts';

it.each([
  [4, 6],
  [3, 9],
  [1, 14],
])('agrees with the posterior worked out on a grid, where %d and %d of 30 dropped out', (owners, renters) => {
  const average = (owners + renters + 0.3) / 63;
  const prior = new Prior(2, -Math.log(1 - average));
  const STEP = 0.01;
  const grid = Array.from({ length: 200 }, (_, at) => (at + 0.5) * STEP);
  const effects = [[0, 1], ...grid.map((effect) => [effect, STEP * Math.exp(prior.logDensity(effect))])];
  const oddsOfActive = [0, prior.logOddsOfAnother(0), prior.logOddsOfAnother(0) + prior.logOddsOfAnother(1)];
  const chance = (effect: number, dropped: number) =>
    (1 - Math.exp(-effect)) ** dropped * Math.exp(-effect * (30 - dropped));

  let [total, ownersStay, rentersStay] = [0, 0, 0];
  for (const baseline of grid.slice(0, 70)) {
    const weigh = (dropped: number) =>
      effects.map(([effect, mass]) => [mass * chance(baseline + effect, dropped), Math.exp(-baseline - effect)]);
    const [own, rent] = [weigh(owners), weigh(renters)];
    const priors = oddsOfActive.map((odds) => Math.exp(odds + prior.baselineLogDensity(baseline)));
    own.forEach(([ownWeight, ownStaying], i) =>
      rent.forEach(([rentWeight, rentStaying], j) => {
        const weight = ownWeight * rentWeight * priors[Math.sign(i) + Math.sign(j)];
        total += weight;
        ownersStay += weight * ownStaying;
        rentersStay += weight * rentStaying;
      }),
    );
  }

  const { probabilities } = estimateRisks({
    past: [assemblyOf(['housing'], ['Own', 30, owners], ['Rent', 30, renters])],
    roster: { features: ['housing'], rows: [['Own'], ['Rent']] },
    matches: [],
    key: matchKey,
    plain: false,
  });
  expect(Math.abs(probabilities[1] - probabilities[0] - (ownersStay - rentersStay) / total)).toBeLessThan(0.015);
  expect((probabilities[0] + probabilities[1]) / 2).toBeCloseTo(average, 6);
});
