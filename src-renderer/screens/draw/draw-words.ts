import { panelSizes } from '../../../src-shared/quotas.ts';
import type { Draw } from '../../../src-shared/routes/draw.ts';
import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
import { counted } from '../../../src-shared/wording.ts';
import { listed, number, percent } from '../../wording.ts';

/** A chance this near to 1 is certainty, up to rounding error. */
const CERTAIN = 1 - 1e-6;

export interface ChanceSummary {
  /** Of those who have a chance. */
  lowest: number;
  highest: number;
  /** What each would have if there were no quotas. */
  equal: number;
  none: number;
  certain: number;
}

export function summarise({ size, entrants, staying = [] }: Draw): ChanceSummary {
  const chances = entrants.map(({ chance }) => chance).filter((chance) => chance > 0);
  chances.sort((a, b) => a - b);
  return {
    lowest: chances[0],
    highest: chances[chances.length - 1],
    equal: (size - staying.length) / entrants.length,
    none: entrants.length - chances.length,
    certain: chances.filter((chance) => chance >= CERTAIN).length,
  };
}

export function describeChances(draw: Draw): string {
  const { lowest, highest, equal, none, certain } = summarise(draw);
  const [from, to] = [percent(lowest), percent(highest)];
  return [
    none > 0 &&
      `${counted(none, 'volunteer has', 'volunteers have')} no chance, as no panel with them meets the quotas.`,
    from === to
      ? `Everyone${none > 0 ? ' else' : ''} has a chance of ${from}.`
      : `${none > 0 ? 'The others’ chances' : 'Chances'} run from ${from} to ${to}; with no quotas, each would be ${percent(equal)}.`,
    certain > 0 &&
      `${counted(certain, 'person is', 'people are')} certain of a seat, as volunteers like them are scarce.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Empty unless the panel has been corrected by hand. The record tells of those who left and joined. */
export function sinceTheDraw({ lot }: Draw, people: PersonView[]): string {
  const drawn = new Set(lot?.panel);
  const now = people.filter(({ standing, moved }) => (moved?.from ?? standing) === 'panel');
  const kept = now.filter(({ id }) => drawn.has(id)).length;
  const changes = [
    drawn.size > kept &&
      `${number(drawn.size - kept)} of those drawn ${drawn.size - kept === 1 ? 'is' : 'are'} no longer on it`,
    now.length > kept &&
      `${counted(now.length - kept, 'person has', 'people have')} joined who ${now.length - kept === 1 ? 'was' : 'were'} not drawn`,
  ].filter((change) => change !== false);
  return changes.length > 0 ? `The panel has been changed since: ${listed(changes)}.` : '';
}

/** The size that the assembly's quotas are meant for: that of their shares or of its panel, if they allow it. */
export function sizeMeant({ groups, panel, size }: AssemblyView): number {
  const { least, most, likely } = panelSizes(groups);
  return [size ?? 0, panel].find((seats) => seats >= least && seats <= most) ?? likely;
}

export function describeRound({ lot, entrants }: Draw): string {
  return `${counted(lot?.panel.length ?? 0, 'seat')} drawn among ${counted(entrants.length, 'volunteer')}`;
}
