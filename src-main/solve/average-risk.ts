import { DEFAULT_RISK } from '../../src-shared/assembly.ts';
import type { AssemblyData } from '../../src-shared/assembly.ts';
import { msg } from '../../src-shared/language/message.ts';
import { warning } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import { meanOf } from '../engine/statistics.ts';
import { checked } from './checks.ts';

/**
 * The risk of a volunteer who has none of their own: the mean of everyone else's. It is rounded, and so stays the same
 * if some of them are then given it as their own.
 */
export function averageRisk(data: AssemblyData): number {
  const { probabilities } = checked(data);
  const known = data.roster.people.flatMap(({ standing, dropped }, index) =>
    standing === 'left-out' || dropped ? [] : (probabilities[index] ?? []),
  );
  // Sorted, so that the order of the rows cannot reach even the last digit.
  return known.length > 0 ? Number(meanOf(known.sort((a, b) => a - b)).toFixed(4)) : DEFAULT_RISK;
}

export function assumedRisk(people: number, risk: number): Problem {
  return warning(
    'risk-assumed',
    msg(
      '{people, plural, one {# volunteer has} other {# volunteers have}} no dropout probability. The average, {risk, number, ::percent .#}, is used instead.',
      { people, risk },
    ),
  );
}
