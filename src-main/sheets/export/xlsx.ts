import type { Cell, CellObject } from 'write-excel-file/node';
import { msg } from '../../../src-shared/language/message.ts';
import { inUse, t } from '../../../src-shared/language/translator.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { columnLetters } from '../files/grid.ts';
import { WORD_KEY } from '../files/word-key.ts';
import type { KeyRow } from '../files/word-key.ts';

export type Value = string | number | null;

export type Line = [label: string, Value];

export interface Section {
  title: string;
  lines: Line[];
}

export type TabKey = { kind: 'heading' | 'cell'; own: string; english: string; under?: string }[];

/** One tab of a workbook. */
export interface Tab {
  name: string;
  rows: Cell[][];
  /** In characters. */
  widths: number[];
  /** A table keeps its first row in view, and prints sideways. */
  isTable: boolean;
  /** Of a tab that Understudy reads back: a table's name and words, or all that the reader needs of some notes. */
  english?: { name: string; key: TabKey } | { notes: string[][] };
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
const LONGEST_NAME = 31;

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
export function notesTab(name: string, sections: Section[]): Tab {
  const widths = [38, 72];
  const rows = sections.flatMap(({ title, lines }) => [
    [title, ''].map((text) => ({ ...cellOf(text), ...HEADING })),
    ...lines.map(([label, value]): Cell[] => [
      { ...cellOf(label), fontWeight: 'bold', wrap: true, alignVertical: 'top' },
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
  const mark = t(/* Ends a cell */ '… [cut: too long for Excel]');
  return text.slice(0, LONGEST_CELL - mark.length).replace(/[\ud800-\udbff]$/, '') + mark;
}

function fitted({ name, rows, isTable }: Tab, warnings: Problem[]): Cell[][] {
  const message = msg(
    'Excel allows {most, number} characters in a cell, so a longer text was cut, and marked where it ends. Your own data still has all of it.',
    { most: LONGEST_CELL },
  );
  return rows.map((cells, row) =>
    cells.map((cell, at) => {
      if (textOf(cell).length <= LONGEST_CELL) return cell;
      const column = isTable && row > 0 ? { column: textOf(rows[0][at]).slice(0, WIDTH.most) } : {};
      warnings.push(warning('cell-cut', message, { sheet: name, row: row + 1, ...column }));
      return { ...(cell as CellObject), value: cut(textOf(cell)) };
    }),
  );
}

/** Under names that Excel allows, and that differ. */
function named(tabs: Tab[]): Tab[] {
  const taken = new Set([WORD_KEY.toLowerCase(), 'history']);
  return tabs.map((tab) => {
    const within = (length: number): string =>
      tab.name
        .replace(/[\\/?*:[\]\s]/g, ' ')
        .slice(0, length)
        .replace(/^[' ]+|[' \ud800-\udbff]+$/g, '') || 'Sheet';
    let name = within(LONGEST_NAME);
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${within(LONGEST_NAME - 3)} ${copy}`;
    taken.add(name.toLowerCase());
    return { ...tab, name };
  });
}

/** None in English, nor for a workbook that is not read back. The notes come first, where the reader looks for them. */
function keyTabs(tabs: Tab[]): Tab[] {
  const notes = tabs.flatMap(({ english }) => (english && 'notes' in english ? english.notes : []));
  const words = tabs.flatMap(({ name, english }): KeyRow[] => {
    if (!english) return [];
    if ('notes' in english) return [['notes', name, name, '']];
    return [
      ['tab', name, name, english.name],
      ...english.key.map((word): KeyRow => [word.kind, name, word.own, word.english, word.under]),
    ];
  });
  if (inUse().language === 'en' || words.length === 0) return [];
  const rows = [...notes, ...words].map((cells) => cells.map((cell) => cellOf(cell ?? '')));
  return [{ name: WORD_KEY, rows, widths: [38, 24, 24, 24, 24], isTable: false }];
}

/** Adds to `warnings` each cell that had to be cut, as do all the writers that take them. */
export async function xlsxBytes(given: Tab[], warnings: Problem[] = []): Promise<Uint8Array> {
  const { default: writeExcelFile } = await import('write-excel-file/node');
  const shown = named(given);
  const tabs = [...shown, ...keyTabs(shown)];
  const sheets = tabs.map(({ name, widths, isTable }, at) => ({
    sheet: name,
    data: fitted(tabs[at], warnings),
    columns: widths.map((width) => ({ width })),
    ...(isTable ? { stickyRowsCount: 1, orientation: 'landscape' as const } : { showGridLines: false }),
  }));
  const transform = (xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }): string =>
    finish(xml, tabs[sheetIndex]);
  const hideKey = (xml: string): string => xml.replace(`name="${WORD_KEY}"`, '$& state="hidden"');
  const features = [
    {
      files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform }, 'xl/workbook.xml': { transform: hideKey } } },
    },
  ];
  return writeExcelFile(sheets, { fontFamily: 'Calibri', fontSize: 11, features }).toBuffer();
}
