import { areaY, axisY, gridY, lineY, ruleY } from '@observablehq/plot';
import type { PlotOptions } from '@observablehq/plot';
import { t } from '../../src-shared/language/translator.ts';
import { number, percent } from '../wording.ts';
import { AXIS_PIXELS, countAxis } from './count-axis.ts';

const HEIGHT = 240;
const MARGIN_LEFT = 64;
const PIXELS_PER_TICK = 80;
/** A share of the highest chance. */
const HEADROOM = 1.1;

/** So many people, from `from` on in the order of their chances, who have the same chance. */
export interface Level {
  chance: number;
  from: number;
  people: number;
}

/** Chances that read the same are one level. */
export function levelsOf(chances: readonly number[]): Level[] {
  const alike = Map.groupBy(
    chances.toSorted((a, b) => a - b),
    (chance) => chance > 0 && percent(chance),
  );
  let before = 0;
  return [...alike.values()].map(({ 0: chance, length }) => ({
    chance,
    from: (before += length) - length,
    people: length,
  }));
}

function roundTicks(most: number, room: number): number[] {
  const power = 10 ** Math.floor(Math.log10(most / room));
  const stride = Math.max(1, [1, 2, 5, 10].map((factor) => factor * power).find((one) => most / one <= room) ?? most);
  return Array.from({ length: Math.floor(most / stride) + 1 }, (_, at) => at * stride);
}

/** Everyone side by side, from the lowest chance to the highest. */
export function chancesPicture(levels: Level[], equal: number, width: number): PlotOptions {
  const last = levels[levels.length - 1];
  const people = last.from + last.people;
  const steps = [...levels, { ...last, from: people }];
  const shape = { x: 'from', y: 'chance', curve: 'step-after' } as const;
  return {
    height: HEIGHT,
    marginTop: 8,
    marginRight: 16,
    marginBottom: AXIS_PIXELS,
    marginLeft: MARGIN_LEFT,
    x: { domain: [0, people] },
    y: { domain: [0, Math.min(1, HEADROOM * last.chance)], nice: 5 },
    marks: [
      gridY({ ticks: 5, stroke: 'var(--line)', strokeOpacity: 1 }),
      countAxis(
        roundTicks(people, Math.max(1, width / PIXELS_PER_TICK)),
        t('Volunteers, from the lowest chance to the highest'),
        number,
      ),
      axisY({
        ticks: 5,
        label: t('Chance of being drawn'),
        labelAnchor: 'center',
        labelArrow: 'none',
        tickFormat: percent,
        tickSize: 0,
        color: 'var(--text-quiet)',
      }),
      areaY(steps, { ...shape, fill: 'var(--chart-with)', fillOpacity: 0.3 }),
      lineY(steps, { ...shape, stroke: 'var(--chart-with)', strokeWidth: 2 }),
      ruleY([equal], { stroke: 'var(--chart-without)', strokeWidth: 1.5, strokeDasharray: '4 2' }),
    ],
  };
}
