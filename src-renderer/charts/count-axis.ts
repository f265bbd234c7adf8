import { axisX, gridX } from '@observablehq/plot';
import type { Markish } from '@observablehq/plot';

const STRIDES = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500];
const PIXELS_PER_TICK = 30;
const MOST_TICKS = 12;

/** The room that an axis and its label need below a chart. */
export const AXIS_PIXELS = 42;

/** People are counted in whole numbers, so no tick falls between two. */
export function countTicks([from, to]: [number, number], pixels: number): number[] {
  const room = Math.min(MOST_TICKS, pixels / PIXELS_PER_TICK);
  const stride = STRIDES.find((candidate) => (to - from) / candidate <= room) ?? to - from;
  const ticks: number[] = [];
  for (let tick = Math.ceil(from / stride) * stride; tick <= to; tick += stride) ticks.push(tick);
  return ticks;
}

export function countGrid(ticks: number[]): Markish {
  return gridX(ticks, { stroke: 'var(--line)', strokeOpacity: 1 });
}

/** `lower` makes room for ticks of more than one line, in pixels. */
export function countAxis(
  ticks: number[],
  label: string,
  tickFormat: (tick: number) => string,
  lower: number = 0,
): Markish {
  return axisX(ticks, {
    label,
    labelAnchor: 'center',
    labelArrow: 'none',
    labelOffset: AXIS_PIXELS - 4 + lower,
    tickFormat,
    tickSize: 0,
    tickPadding: 6,
    color: 'var(--text-quiet)',
  });
}
