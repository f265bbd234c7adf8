import { axisY, gridY, text } from '@observablehq/plot';
import type { Markish, PlotOptions } from '@observablehq/plot';
import { AXIS_PIXELS } from './count-axis.ts';

/** What the pictures of all the features share, so that they line up and a unit is as long in one as in another. */
export interface SharedScale {
  domain: [number, number];
  longestLabel: number;
  /** The columns of figures on the right. */
  figures: { heading: string; pixels: number }[];
}

/** A picture with one row for each group of a feature, before anything is drawn in the rows. */
interface GroupRows<Row> {
  frame: PlotOptions;
  rowPixels: number;
  /** The width between the labels and the figures. */
  innerPixels: number;
  labels: Markish;
  /** Columns are counted from 1. */
  figure: (column: number, words: (group: Row) => string, fill: string) => Markish;
}

const PIXELS_PER_CHARACTER = 6.7;
const LABEL_SHARE = 0.36;

/** Breaks a label between words into at most two lines. The whole of it is in the tooltip. */
function twoLines(label: string, characters: number): string {
  if (label.length <= characters) return label;
  const space = label.lastIndexOf(' ', characters);
  const cut = space > characters / 3 ? space : characters;
  const rest = label.slice(cut).trim();
  return `${label.slice(0, cut)}\n${rest.length > characters ? `${rest.slice(0, characters - 1)}…` : rest}`;
}

export function groupRows<Row extends { value: string }>(
  groups: Row[],
  { domain, longestLabel, figures }: SharedScale,
  width: number,
  withAxis: boolean,
): GroupRows<Row> {
  const characters = Math.min(longestLabel, Math.floor((width * LABEL_SHARE) / PIXELS_PER_CHARACTER));
  const marginLeft = characters * PIXELS_PER_CHARACTER + 8;
  const rightEdge = (column: number): number => figures.slice(0, column).reduce((sum, { pixels }) => sum + pixels, 0);
  const marginRight = rightEdge(figures.length);
  const marginBottom = withAxis ? AXIS_PIXELS : 0;
  const rowPixels = groups.some(({ value }) => value.length > characters) ? 36 : 24;
  return {
    frame: {
      height: groups.length * rowPixels + marginBottom,
      marginTop: 0,
      marginRight,
      marginBottom,
      marginLeft,
      x: { domain, inset: 6, axis: null },
      y: { type: 'band', domain: groups.map(({ value }) => value), padding: 0, round: false },
    },
    rowPixels,
    innerPixels: width - marginLeft - marginRight,
    labels: [
      gridY({ stroke: 'var(--edge)', strokeOpacity: 0.5, strokeDasharray: '1 3' }),
      axisY({
        label: null,
        tickSize: 0,
        textAnchor: 'start',
        tickPadding: marginLeft,
        lineHeight: 1.15,
        tickFormat: (value: string) => twoLines(value, characters),
        title: (value: string) => value,
      }),
    ],
    figure: (column, words, fill) =>
      text(groups, {
        y: 'value',
        text: words,
        fill,
        fontVariant: 'tabular-nums',
        frameAnchor: 'right',
        dx: rightEdge(column),
      }),
  };
}
