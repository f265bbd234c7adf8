// A workbook that Understudy writes in another language than English has a hidden sheet with the English for its own
// words. So it reads back whatever a translator has written, and the reader needs no catalogue.
import { matchKey } from '../match-key.ts';
import type { Grid } from './grid.ts';

/** The name of that sheet. */
export const WORD_KEY = 'Understudy key';

/**
 * A row of the key. It gives the English for the name of a tab, for a heading on it, or for a cell `under` a heading.
 * A tab of `notes` is only for people: the key has in English what the reader needs of it.
 */
export type KeyRow = [
  kind: 'tab' | 'notes' | 'heading' | 'cell',
  tab: string,
  own: string,
  english: string,
  under?: string,
];

export interface MeantGrid extends Grid {
  /** The English name of a tab that has another. */
  meant?: string;
}

function inEnglish(grid: Grid, key: KeyRow[]): MeantGrid {
  const words = (kind: KeyRow[0], under = ''): Map<string, string> =>
    new Map(
      key.flatMap((row) =>
        row[0] === kind && matchKey(row[4] ?? '') === under ? [[matchKey(row[2] ?? ''), row[3] ?? '']] : [],
      ),
    );
  const [meant] = words('tab').values();
  const headings = words('heading');
  const known = new Set([...headings.keys(), ...key.flatMap(([, , , , under]) => (under ? matchKey(under) : []))]);
  const top = known.size > 0 ? grid.rows.findIndex(({ cells }) => cells.some((cell) => known.has(matchKey(cell)))) : -1;
  if (top < 0) return { ...grid, meant };
  const columns = grid.rows[top].cells.map((heading) => heading && words('cell', matchKey(heading)));
  const rows = grid.rows.map(({ row, cells }, index) => ({
    row,
    cells: cells.map((cell, at) => {
      const found = index === top ? headings : index > top && columns[at];
      return (found && found.size > 0 && found.get(matchKey(cell))) || cell;
    }),
  }));
  return { ...grid, meant, rows };
}

/** The grids of one file in the words that the reader knows, and apart from them its key, if it has one. */
export function throughKey(all: Grid[]): { key?: Grid; grids: MeantGrid[] } {
  const key = all.find(({ tab }) => tab === WORD_KEY);
  if (!key) return { grids: all };
  const rows = key.rows.map(({ cells }) => cells as KeyRow);
  const grids = all.flatMap((grid) => {
    const own = rows.filter(([, tab]) => tab === grid.tab);
    return grid === key || own.some(([kind]) => kind === 'notes') ? [] : inEnglish(grid, own);
  });
  return { key, grids };
}
