import type { Roster, Standing } from '../../src-shared/assembly.ts';

export function headCounts({ people }: Roster): { panel: number; pool: number; leftOut: number } {
  const counts: Record<Standing, number> = { panel: 0, pool: 0, 'left-out': 0 };
  for (const { standing } of people) counts[standing]++;
  return { panel: counts.panel, pool: counts.pool, leftOut: counts['left-out'] };
}
