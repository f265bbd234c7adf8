import type { AssemblyData } from '../../../src-shared/assembly.ts';
import type { AssemblyView } from '../../../src-shared/views.ts';
import { factorLevels, scaledRisk } from '../../engine/rate-factor.ts';
import { meanOf } from '../../engine/statistics.ts';
import { checked } from '../../solve/checks.ts';

const TAIL = 0.05;
/** The rate's factor is taken at this many equally likely levels. */
const LEVELS = 100;

export function panelRisks(data: AssemblyData): number[] {
  const { probabilities } = checked(data);
  return data.roster.people.flatMap(({ standing, dropped }, index) =>
    standing !== 'panel' ? [] : dropped ? 1 : (probabilities[index] ?? 0),
  );
}

/** The chance of each number of dropouts, built up one panelist at a time. */
function chancesOfEach(probabilities: readonly number[]): Float64Array {
  const chances = new Float64Array(probabilities.length + 1);
  chances[0] = 1;
  probabilities.forEach((probability, earlier) => {
    for (let count = earlier; count >= 0; count--) {
      chances[count + 1] += chances[count] * probability;
      chances[count] *= 1 - probability;
    }
  });
  return chances;
}

export function expectedDropouts(
  probabilities: readonly number[],
  rateSpread: number = 0,
): AssemblyView['expectedDropouts'] {
  const scaled = factorLevels(rateSpread, LEVELS).map((factor) =>
    probabilities.map((risk) => scaledRisk(risk, factor)),
  );
  const byLevel = scaled.map(chancesOfEach);
  let sum = 0;
  const atMost = byLevel[0].map((_, count) => (sum += meanOf(byLevel.map((chances) => chances[count]))));
  return {
    mean: meanOf(scaled.map((risks) => risks.reduce((total, risk) => total + risk, 0))),
    low: atMost.findIndex((chance) => chance > TAIL),
    high: atMost.findIndex((chance) => chance >= 1 - TAIL),
  };
}
