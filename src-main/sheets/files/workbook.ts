import { runInNewContext } from 'node:vm';
import { read, set_cptable, SSF, utils } from 'xlsx';
import type { CellObject, ParsingOptions, Range, WorkBook, WorkSheet } from 'xlsx';
import { perValue } from '../match-key.ts';
import { loadCodeTables } from './code-tables.ts';
import { addRow } from './grid.ts';
import type { Grid, Row } from './grid.ts';
import { damaged, passwordProtected } from './refusals.ts';
import { recordsOf } from './xls-records.ts';

const OPTIONS: ParsingOptions = { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false };

/** For each megabyte of an .xls file. */
const XLS_PATIENCE_MS = 5000;

type NumberStyle = 'plain' | 'percent' | 'percent-sign' | 'date' | 'pattern';

function styleOf(format: string): NumberStyle {
  if (/^(General|@)?$/i.test(format)) return 'plain';
  if (SSF.is_date(format)) return 'date';
  const code = format.replace(/"[^"]*"|\\./g, '');
  if (format.includes('%')) return code.includes('%') ? 'percent' : 'percent-sign';
  // A pattern such as 0000 or "R"000 holds the leading zeros of an id or a phone number.
  return code.includes('00') && !/[.,E]/.test(code) ? 'pattern' : 'plain';
}

/** To the 15 digits that spreadsheets keep, which hides the noise of binary fractions. */
function plain(number: number): string {
  return String(Number.isInteger(number) ? number : Number(number.toPrecision(15)));
}

function dateText(serial: number, date1904: boolean): string {
  const format = serial < 1 ? 'hh:mm' : Number.isInteger(serial) ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss';
  return SSF.format(format, serial, { date1904 }) || plain(serial);
}

/** SheetJS misses a format that OpenDocument sets for a whole column, but the file also holds the text shown. */
function asShown(value: number, shown: string): string {
  if (shown.endsWith('%')) return `${plain(value * 100)}%`;
  const padded = /^\p{L}*-?0\d[\d -]*$/u.test(shown) && Number(shown.replace(/\D/g, '')) === value;
  return padded || /^(TRUE|FALSE)$/.test(shown) ? shown : plain(value);
}

/** Gives a cell's text. Numbers are never rounded to their format, and dates are written year first. */
function cellReader(date1904: boolean): (cell: CellObject | undefined) => string {
  const style = perValue(styleOf);
  return (cell) => {
    if (cell?.t === 'e') return utils.format_cell(cell) || '#N/A';
    const value = cell?.v ?? '';
    if (typeof value === 'string') return value;
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    if (value instanceof Date) return value.toISOString().slice(0, 10);
    if (Number.isNaN(value)) return '';
    const format = String(cell?.z ?? '');
    if (format === '' && cell?.w) return asShown(value, cell.w);
    if (style(format) === 'date') return dateText(value, date1904);
    if (style(format) === 'percent') return `${plain(value * 100)}%`;
    if (style(format) === 'percent-sign') return `${plain(value)}%`;
    return style(format) === 'pattern' && Number.isInteger(value) ? SSF.format(format, value) : plain(value);
  };
}

/** A merged cell speaks for every row that it spans. Sideways only a number does: text there is a title. */
function spreadMerges(rows: Row[], merges: Range[]): void {
  if (merges.length === 0) return;
  const byNumber = new Map(rows.map(({ row, cells }) => [row - 1, cells]));
  const lastRow = (rows.at(-1)?.row ?? 0) - 1;
  for (const { s: start, e: end } of merges) {
    const text = byNumber.get(start.r)?.[start.c];
    if (!text) continue;
    const lastColumn = /^\d+$/.test(text) && end.c === start.c + 1 ? end.c : start.c;
    for (let row = start.r; row <= Math.min(end.r, lastRow); row++) {
      const cells = byNumber.get(row);
      while (cells && cells.length <= lastColumn) cells.push('');
      cells?.fill(text, start.c, lastColumn + 1);
    }
  }
}

function toGrids(book: WorkBook): Grid[] {
  const textOf = cellReader(Boolean(book.Workbook?.WBProps?.date1904));
  return book.SheetNames.map((tab, index) => {
    const sheet: WorkSheet | undefined = book.Sheets[tab];
    // SheetJS passes over a tab that it cannot parse.
    if (!sheet) throw damaged();
    const hidden = Boolean(book.Workbook?.Sheets?.[index]?.Hidden);
    const grid: Grid = { tab, hidden, rows: [], endsMidLine: false };
    const data: CellObject[][] = sheet['!data'] ?? [];
    // Spreading fills the holes that empty cells leave, and is quicker than `Array.from`.
    data.forEach((cells, row) => addRow(grid, { row: row + 1, cells: [...(cells ?? [])].map(textOf) }));
    spreadMerges(grid.rows, sheet['!merges'] ?? []);
    return grid;
  });
}

/** A damaged record can send SheetJS round a loop for ever. A sound file needs well under a second a megabyte. */
function readXls(bytes: Buffer): WorkBook {
  const timeout = XLS_PATIENCE_MS * Math.ceil(bytes.length / 2 ** 20);
  const parse = (): WorkBook => read(recordsOf(bytes), { ...OPTIONS, type: 'buffer' });
  return runInNewContext('parse()', { parse }, { timeout });
}

/** An .xlsx, .ods or .xls file that has passed the checks on its container. */
export async function readWorkbook(bytes: Buffer): Promise<Grid[]> {
  if (bytes.toString('latin1', 0, 2) === 'PK') {
    return toGrids(read(bytes, { ...OPTIONS, type: 'buffer', cellText: bytes.includes('content.xml') }));
  }
  set_cptable(await loadCodeTables());
  try {
    return toGrids(readXls(bytes));
  } catch (thrown) {
    throw thrown instanceof Error && /password|encrypt/i.test(thrown.message) ? passwordProtected() : thrown;
  }
}

/** A web page with a table, or a spreadsheet saved as XML. */
export function readMarkup(text: string): Grid[] {
  return toGrids(read(text, { ...OPTIONS, type: 'string', raw: true }));
}
