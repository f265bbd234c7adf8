import { dotX, rect, text } from '@observablehq/plot';
import type { PlotOptions } from '@observablehq/plot';
import { t } from '../../src-shared/language/translator.ts';
import type { AssemblyView } from '../../src-shared/views.ts';
import { number, tenths } from '../wording.ts';
import { AXIS_PIXELS, countAxis, countGrid, countTicks } from './count-axis.ts';

/** The dropouts to expect and their likely range, against the whole panel. */
export function dropoutRange({ panel, expectedDropouts }: AssemblyView, width: number): PlotOptions {
  const domain: [number, number] = [0, panel];
  const ticks = countTicks(domain, width);
  const data = [expectedDropouts];
  return {
    height: 48 + AXIS_PIXELS,
    marginTop: 22,
    marginBottom: AXIS_PIXELS,
    marginLeft: 8,
    marginRight: 12,
    x: { domain },
    marks: [
      countGrid(ticks),
      countAxis(ticks, t('Panelists who drop out'), number),
      rect(data, { x1: 'low', x2: 'high', fill: 'var(--chart-band)', insetTop: 3, insetBottom: 3, r: 4 }),
      dotX(data, { x: 'mean', r: 6, fill: 'var(--chart-with)' }),
      text(data, {
        x: 'mean',
        text: ({ mean }) => t('{mean} on average', { mean: tenths(mean) }),
        frameAnchor: 'top',
        textAnchor:
          expectedDropouts.mean < panel * 0.05 ? 'start' : expectedDropouts.mean > panel * 0.95 ? 'end' : 'middle',
        dy: -17,
      }),
    ],
  };
}
