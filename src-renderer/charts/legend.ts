import { dot, frame } from '@observablehq/plot';
import type { Markish, PlotOptions } from '@observablehq/plot';
import type { SeriesStyle } from './series.ts';

const CENTRED = { frameAnchor: 'middle' } as const;
const HEIGHT = 14;

function rule(stroke: string, strokeDasharray?: string): Markish {
  return frame({ anchor: 'top', dy: HEIGHT / 2, stroke, strokeWidth: 2, strokeDasharray });
}

const MARKS = {
  band: () => frame({ fill: 'var(--chart-band)', stroke: 'var(--edge)', inset: 1, r: 2 }),
  area: () => frame({ fill: 'var(--chart-with)', fillOpacity: 0.3, stroke: 'var(--chart-with)', inset: 1, r: 2 }),
  ring: () => dot([0], { ...CENTRED, r: 5, stroke: 'var(--chart-without)', strokeWidth: 2 }),
  dot: () => dot([0], { ...CENTRED, r: 5.5, fill: 'var(--chart-with)' }),
  line: () => rule('var(--chart-without)', '4 2'),
  floor: () => rule('var(--text-quiet)', '6 4'),
};

export type LegendMark = keyof typeof MARKS | SeriesStyle;

/** The meaning of each mark. Series need the list. */
export type Legend = Partial<Record<keyof typeof MARKS, string>> | [mark: LegendMark, meaning: string][];

export function legendEntries(legend: Legend): [LegendMark, string][] {
  return Array.isArray(legend) ? legend : (Object.entries(legend) as [LegendMark, string][]);
}

export function legendMark(mark: LegendMark): PlotOptions {
  const marks =
    typeof mark === 'string'
      ? [MARKS[mark]()]
      : [rule(mark.colour), dot([0], { ...CENTRED, r: 4.5, fill: mark.colour, symbol: mark.symbol })];
  return { width: mark === 'ring' || mark === 'dot' ? HEIGHT : 22, height: HEIGHT, margin: 0, marks };
}
