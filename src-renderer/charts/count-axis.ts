import { axisX, gridX } from '@observablehq/plot';
import type { Markish } from '@observablehq/plot';

const STRIDES = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500];
const PIXELS_PER_TICK = 44;

/** The room that the axis and its label need below a chart. */
export const AXIS_PIXELS = 42;

/** An axis that counts people, and so has ticks at whole numbers only. */
export function countAxis(label: string, [from, to]: [number, number], pixels: number): Markish[] {
  const stride = STRIDES.find((candidate) => (to - from) / candidate <= pixels / PIXELS_PER_TICK) ?? to;
  const ticks: number[] = [];
  for (let tick = Math.max(0, Math.ceil(from / stride) * stride); tick <= to; tick += stride) ticks.push(tick);
  return [
    gridX(ticks, { stroke: 'var(--line)', strokeOpacity: 1 }),
    axisX(ticks, {
      label,
      labelAnchor: 'center',
      labelArrow: 'none',
      labelOffset: AXIS_PIXELS - 4,
      tickFormat: 'd',
      tickSize: 0,
      tickPadding: 6,
      color: 'var(--text-quiet)',
    }),
  ];
}
