import type { SymbolName } from '@observablehq/plot';

/** How one of several things in a chart is drawn. Each differs in shape as well as in colour. */
export interface SeriesStyle {
  colour: string;
  symbol: SymbolName;
}

const SYMBOLS: SymbolName[] = ['circle', 'square', 'triangle', 'diamond', 'cross', 'star'];

export const SERIES: SeriesStyle[] = SYMBOLS.map((symbol, at) => ({ colour: `var(--chart-${at + 1})`, symbol }));
