import type { Cell, CellObject } from 'write-excel-file/node';

export type Value = string | number | null;

/** One tab of a workbook. */
export interface Tab {
  name: string;
  rows: Cell[][];
  /** In characters. */
  widths: number[];
  /** A table keeps its first row in view, and prints sideways. */
  isTable: boolean;
}

const HEADING: CellObject = {
  fontWeight: 'bold',
  textColor: '#FFFFFF',
  backgroundColor: '#1F3A5F',
  height: 22,
  alignVertical: 'center',
};
const WIDTH = { least: 8, most: 45, margin: 3, rowsMeasured: 500 };

/** Text is stored and formatted as text, so that it is no formula or date even after someone edits the cell. */
export function cellOf(value: Value): CellObject {
  if (typeof value === 'number') return { value, type: Number, align: 'left' };
  // Excel reads _x0041_ as the letter A, unless its underscore is written in the same way.
  return { value: value?.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_') ?? '', type: String, format: '@' };
}

export function tableTab(name: string, columns: string[], rows: Value[][]): Tab {
  const measured = [columns, ...rows.slice(0, WIDTH.rowsMeasured)];
  const widths = columns.map((_, position) => {
    const longest = Math.max(...measured.map((cells) => String(cells[position] ?? '').length));
    return Math.min(WIDTH.most, Math.max(WIDTH.least, longest + WIDTH.margin));
  });
  const header = columns.map((heading) => ({ ...cellOf(heading), ...HEADING }));
  return { name, widths, isTable: true, rows: [header, ...rows.map((cells) => cells.map(cellOf))] };
}

/** Labelled lines under headings. */
export function notesTab(name: string, sections: { title: string; lines: [string, Value][] }[]): Tab {
  const widths = [30, 52];
  const rows = sections.flatMap(({ title, lines }) => [
    [title, ''].map((text) => ({ ...cellOf(text), ...HEADING })),
    ...lines.map(([label, value]): Cell[] => [
      { ...cellOf(label), fontWeight: 'bold', alignVertical: 'top' },
      // Excel shows #### for long text in a cell formatted as text.
      { ...cellOf(value), format: undefined, wrap: true, alignVertical: 'top' },
    ]),
    [],
  ]);
  return { name, rows, widths, isTable: false };
}

export async function xlsxBytes(tabs: Tab[]): Promise<Uint8Array> {
  const { default: writeExcelFile } = await import('write-excel-file/node');
  const sheets = tabs.map(({ name, rows, widths, isTable }) => ({
    sheet:
      name
        .replace(/[\\/?*:[\]]/g, ' ')
        .slice(0, 31)
        .trim() || 'Sheet',
    data: rows,
    columns: widths.map((width) => ({ width })),
    ...(isTable ? { stickyRowsCount: 1, orientation: 'landscape' as const } : { showGridLines: false }),
  }));
  return writeExcelFile(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer();
}
