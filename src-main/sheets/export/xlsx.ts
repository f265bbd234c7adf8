import type { Cell, CellObject } from 'write-excel-file/node';
import { warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { figure } from '../../../src-shared/wording.ts';
import { columnLetters } from '../files/grid.ts';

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
const WIDTH = { least: 8, most: 45, margin: 4, rowsMeasured: 500, legibleOnOnePage: 260 };
/** In UTF-16 units. Excel takes a workbook with a longer text for damaged. */
const LONGEST_CELL = 32_767;
const CUT_MARK = '… [cut: too long for Excel]';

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
  const widths = [38, 72];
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

/** What write-excel-file has no option for: filter buttons, and printing one page wide under the tab's name. */
function finish(xml: string, { rows, widths, isTable }: Tab): string {
  const filter =
    isTable && rows.length > 1 ? `<autoFilter ref="A1:${columnLetters(widths.length - 1)}${rows.length}"/>` : '';
  const header = '<headerFooter><oddHeader>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddHeader></headerFooter>';
  const finished = xml
    .replace('</sheetData>', `</sheetData>${filter}`)
    .replace('</worksheet>', `${header}</worksheet>`);
  if (widths.reduce((sum, width) => sum + width, 0) > WIDTH.legibleOnOnePage) return finished;
  return finished
    .replace('<sheetViews>', '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews>')
    .replace('<pageSetup ', '<pageSetup fitToHeight="0" ');
}

function textOf(cell: Cell): string {
  const { value } = Object(cell) as CellObject;
  return typeof value === 'string' ? value : '';
}

/** Half an emoji is no character, and XML cannot hold it. */
function cut(text: string): string {
  return text.slice(0, LONGEST_CELL - CUT_MARK.length).replace(/[\ud800-\udbff]$/, '') + CUT_MARK;
}

function fitted({ name, rows, isTable }: Tab, warnings: Problem[]): Cell[][] {
  const message = `Excel allows ${figure(LONGEST_CELL)} characters in a cell, so a longer text was cut, and marked where it ends. Your own data still has all of it.`;
  return rows.map((cells, row) =>
    cells.map((cell, at) => {
      if (textOf(cell).length <= LONGEST_CELL) return cell;
      const column = isTable && row > 0 ? { column: textOf(rows[0][at]).slice(0, WIDTH.most) } : {};
      warnings.push(warning('cell-cut', message, { sheet: name, row: row + 1, ...column }));
      return { ...(cell as CellObject), value: cut(textOf(cell)) };
    }),
  );
}

/** Adds to `warnings` each cell that had to be cut, as do all the writers that take them. */
export async function xlsxBytes(tabs: Tab[], warnings: Problem[] = []): Promise<Uint8Array> {
  const { default: writeExcelFile } = await import('write-excel-file/node');
  const sheets = tabs.map(({ name, widths, isTable }, at) => ({
    sheet:
      name
        .replace(/[\\/?*:[\]]/g, ' ')
        .slice(0, 31)
        .trim() || 'Sheet',
    data: fitted(tabs[at], warnings),
    columns: widths.map((width) => ({ width })),
    ...(isTable ? { stickyRowsCount: 1, orientation: 'landscape' as const } : { showGridLines: false }),
  }));
  const transform = (xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }): string =>
    finish(xml, tabs[sheetIndex]);
  const features = [{ files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform } } } }];
  return writeExcelFile(sheets, { fontFamily: 'Calibri', fontSize: 11, features }).toBuffer();
}
