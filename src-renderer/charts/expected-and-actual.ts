import { axisY, dot, gridY, line, text } from '@observablehq/plot';
import type { PlotOptions } from '@observablehq/plot';
import type { Findings } from '../../src-shared/history.ts';
import { t } from '../../src-shared/language/translator.ts';
import { number, tenths } from '../wording.ts';
import { AXIS_PIXELS, countAxis, countGrid, countTicks } from './count-axis.ts';

/** One group of one past assembly. */
export type Prediction = Findings['calibration'][number];

const HEIGHT = 340;
const MARGIN_LEFT = 52;
/** Keeps the highest dots clear of the words in the corner. */
const HEADROOM = 1.1;
/** Past this many, the dots are drawn small and faint, so that a crowd of them shows as a darker patch. */
const CROWD = 200;

export function describePrediction({ assembly, feature, value, expected, actual }: Prediction): string {
  return t('“{value}” ({feature}) in {assembly}: {expected} expected, {actual, number} dropped out.', {
    value,
    feature,
    assembly,
    expected: tenths(expected),
    actual,
  });
}

/** Assos et al., Figure 7. Both axes span all the predictions, so they hold still as `shown` changes. */
export function expectedAndActual(all: Prediction[], shown: Prediction[]): PlotOptions {
  const most = Math.ceil(HEADROOM * Math.max(1, ...all.map(({ expected, actual }) => Math.max(expected, actual))));
  const domain: [number, number] = [0, most];
  const ticks = countTicks(domain, HEIGHT - AXIS_PIXELS);
  const crowded = shown.length > CROWD;
  const corner = { fill: 'var(--text-quiet)', stroke: 'var(--surface)', strokeWidth: 4 };
  return {
    height: HEIGHT,
    marginTop: 4,
    marginRight: 8,
    marginBottom: AXIS_PIXELS,
    marginLeft: MARGIN_LEFT,
    x: { domain, inset: 8 },
    y: { domain, inset: 8 },
    marks: [
      countGrid(ticks),
      gridY(ticks, { stroke: 'var(--line)', strokeOpacity: 1 }),
      countAxis(ticks, t('Dropouts expected from the other assemblies'), number),
      axisY(ticks, {
        label: t('Actual dropouts'),
        labelAnchor: 'center',
        labelArrow: 'none',
        tickFormat: number,
        tickSize: 0,
        color: 'var(--text-quiet)',
      }),
      text([t('More than expected')], { ...corner, frameAnchor: 'top-left', dx: 14, dy: 14 }),
      text([t('Fewer than expected')], { ...corner, frameAnchor: 'bottom-right', dx: -14, dy: -14 }),
      dot(shown, {
        x: 'expected',
        y: 'actual',
        r: crowded ? 3 : 4.5,
        fill: 'var(--chart-with)',
        fillOpacity: crowded ? 0.35 : 0.7,
        title: describePrediction,
      }),
      line(
        domain.map((end) => [end, end]),
        { stroke: 'var(--chart-without)', strokeWidth: 1.5, strokeDasharray: '4 2' },
      ),
    ],
  };
}
