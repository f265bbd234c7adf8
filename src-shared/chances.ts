import type { ChanceRange, Entrant, PanelList } from './routes/draw.ts';

/** Chances this near each other are the same, up to rounding error. */
const SAME = 1e-6;

export function chanceRange(entrants: readonly Entrant[]): ChanceRange {
  const chances = entrants
    .map(({ chance }) => chance)
    .filter((chance) => chance > 0)
    .sort((a, b) => a - b);
  const [lowest, highest] = [chances[0] ?? 0, chances.at(-1) ?? 0];
  const having = (wanted: number): number => chances.filter((chance) => Math.abs(chance - wanted) < SAME).length;
  return { lowest, highest, atHighest: having(highest), atLowest: having(lowest) };
}

export function isCertain(chance: number): boolean {
  return chance >= 1 - SAME;
}

/** A list's panels as they are published. */
export function panelLines({ panels, standIns }: Pick<PanelList, 'panels' | 'standIns'>): string[] {
  return panels.map((panel) =>
    panel
      .map((member) => standIns[member])
      .sort()
      .join(' '),
  );
}
