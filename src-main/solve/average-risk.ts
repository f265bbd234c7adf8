import { DEFAULT_RISK } from '../../src-shared/assembly.ts';
import type { AssemblyData } from '../../src-shared/assembly.ts';
import { warning } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import { counted } from '../../src-shared/wording.ts';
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
  const who = counted(people, 'volunteer has', 'volunteers have');
  const percent = `${Number((100 * risk).toFixed(1))}%`;
  return warning('risk-assumed', `${who} no dropout probability. The average, ${percent}, is used instead.`);
}
