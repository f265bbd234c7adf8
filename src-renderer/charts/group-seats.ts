import { axisY, barX, dot, link } from '@observablehq/plot';
import type { PlotOptions } from '@observablehq/plot';
import type { Group } from '../../src-shared/assembly.ts';
import { quotaRange, tenths } from '../wording.ts';
import { AXIS_PIXELS, countAxis } from './count-axis.ts';

/** A group with the seats that it can expect to hold, and how often its quota is met. */
export interface GroupOutlook extends Group {
  without: { seats: number; met: number };
  with: { seats: number; met: number };
}

const PIXELS_PER_CHARACTER = 7;
const LABEL_SHARE = 0.4;
/** An exact quota has no width, so every band reaches this far past its ends, in pixels. */
const BAND_OVERHANG = 3;

export function describeOutlook(group: GroupOutlook): string {
  const seats = `${tenths(group.without.seats)} seats with no alternates, ${tenths(group.with.seats)} with these`;
  return `${group.value}: quota ${quotaRange(group)}; ${seats}.`;
}

/** Breaks a label between words into at most two lines. The whole of it is in the tooltip. */
function twoLines(label: string, characters: number): string {
  if (label.length <= characters) return label;
  const space = label.lastIndexOf(' ', characters);
  const cut = space > characters / 3 ? space : characters;
  const rest = label.slice(cut).trim();
  return `${label.slice(0, cut)}\n${rest.length > characters ? `${rest.slice(0, characters - 1)}…` : rest}`;
}

/** One row for each group of a feature: its quota as a band, and its seats without and with the alternates. */
export function groupSeats(groups: GroupOutlook[], width: number, longestLabel: number): PlotOptions {
  const characters = Math.min(longestLabel, Math.floor((width * LABEL_SHARE) / PIXELS_PER_CHARACTER));
  const marginLeft = characters * PIXELS_PER_CHARACTER + 18;
  const rowPixels = groups.some(({ value }) => value.length > characters) ? 36 : 26;
  const seats = groups.flatMap((group) => [group.min, group.max, group.without.seats, group.with.seats]);
  const domain: [number, number] = [Math.floor(Math.min(...seats)), Math.ceil(Math.max(...seats))];
  if (domain[0] === domain[1]) domain[1] += 1;

  const row = { y: 'value', title: describeOutlook };
  const seatsWithout = (group: GroupOutlook): number => group.without.seats;
  const seatsWith = (group: GroupOutlook): number => group.with.seats;
  return {
    height: groups.length * rowPixels + AXIS_PIXELS,
    marginTop: 0,
    marginRight: 8,
    marginBottom: AXIS_PIXELS,
    marginLeft,
    x: { domain, inset: 6 },
    y: { type: 'band', domain: groups.map(({ value }) => value), padding: 0, round: false },
    marks: [
      countAxis('Seats', domain, width - marginLeft),
      axisY({
        label: null,
        tickSize: 0,
        textAnchor: 'start',
        tickPadding: marginLeft,
        lineHeight: 1.15,
        tickFormat: (value: string) => twoLines(value, characters),
        title: (value: string) => value,
      }),
      barX(groups, {
        ...row,
        x1: 'min',
        x2: 'max',
        fill: 'var(--chart-band)',
        stroke: 'var(--edge)',
        strokeWidth: 0.75,
        insetLeft: -BAND_OVERHANG,
        insetRight: -BAND_OVERHANG,
        insetTop: (rowPixels - 19) / 2,
        insetBottom: (rowPixels - 19) / 2,
        r: 2,
      }),
      link(groups, { ...row, x1: seatsWithout, x2: seatsWith, stroke: 'var(--edge)', strokeWidth: 1.5 }),
      dot(groups, {
        ...row,
        x: seatsWithout,
        r: 5,
        fill: 'var(--surface)',
        stroke: 'var(--chart-without)',
        strokeWidth: 2,
      }),
      dot(groups, { ...row, x: seatsWith, r: 4.5, fill: 'var(--chart-with)' }),
    ],
  };
}
