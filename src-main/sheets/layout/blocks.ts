// Quotas often share a tab: with more quotas, with a lookup, or with the people. Each table is cut out by itself.
import { columnLetters, countFilled } from '../files/grid.ts';
import type { Grid, Row } from '../files/grid.ts';
import { isBlank, matchKey, perValue } from '../match-key.ts';
import { headerScore, isFigureRole, quotaHeading, signsOfPeople } from '../quotas/headings.ts';

/** Further down a long list, only a row below an empty one can be a header. */
const EVERY_ROW = 600;

/** Positions from `from` up to, and without, `to`. */
interface Span {
  from: number;
  to: number;
}

function within(rows: Row[], { from, to }: Span): Row[] {
  return rows
    .map(({ row, cells }) => ({ row, cells: cells.slice(from, to) }))
    .filter(({ cells }) => countFilled(cells));
}

function mayBeHeader(rows: Row[], index: number): boolean {
  const afterGap = index === 0 || rows[index - 1].row < rows[index].row - 1;
  return afterGap || rows.length <= EVERY_ROW;
}

function holdsQuotas(rows: Row[]): boolean {
  const meaningOf = perValue(quotaHeading);
  return rows.some(({ cells }, index) => (index < 50 || mayBeHeader(rows, index)) && headerScore(cells, meaningOf) > 0);
}

/** The runs of columns between empty ones. */
function runsOf(rows: Row[]): Span[] {
  const used: boolean[] = [];
  for (const { cells } of rows) for (let at = 0; at < cells.length; at++) used[at] ||= !isBlank(cells[at]);
  const runs: Span[] = [];
  used.forEach((isUsed, at) => {
    const last = runs.at(-1);
    if (isUsed && last?.to === at) last.to++;
    else if (isUsed) runs.push({ from: at, to: at + 1 });
  });
  return runs;
}

/** Tables with no empty column between them show by their headings, which start again. */
function atRepeats(rows: Row[], run: Span): Span[] {
  const header = within(rows.slice(0, 10), run).find(({ cells }) => headerScore(cells) > 0)?.cells ?? [];
  const starts = header.flatMap((cell, at) => (matchKey(cell) === matchKey(header[0]) ? [at] : []));
  const spans = starts.map((at, index) => ({ from: at, to: starts[index + 1] ?? run.to - run.from }));
  if (spans.length < 2 || spans.some(({ from, to }) => headerScore(header.slice(from, to)) === 0)) return [run];
  return spans.map(({ from, to }) => ({ from: run.from + from, to: run.from + to }));
}

function sideBySide(rows: Row[]): Span[] {
  const runs = runsOf(rows).flatMap((run) => atRepeats(rows, run));
  const whole = [{ from: 0, to: Infinity }];
  if (runs.length < 2) return whole;
  const tops = runs.map((run) => within(rows.slice(0, 50), run));
  const ofQuotas = tops.map((top) => top.some(({ cells }) => headerScore(cells) > 0));
  if (!ofQuotas.includes(true)) return whole;
  const spans: Span[] = [];
  runs.forEach((run, index) => {
    const header = tops[index].find(({ cells }) => countFilled(cells) > 1)?.cells;
    // Further figures, or a column of remarks, belong to the table on their left.
    const standsAlone =
      ofQuotas[index] || (ofQuotas[index - 1] && header?.map(quotaHeading).some(isFigureRole) === false);
    const last = spans.at(-1);
    if (last && !standsAlone) last.to = run.to;
    else spans.push({ ...run });
  });
  return spans;
}

function oneBelowAnother(rows: Row[]): Row[][] {
  const parts: Row[][] = [];
  let [start, header] = [0, ''];
  rows.forEach(({ row, cells }, index) => {
    if (!mayBeHeader(rows, index) || headerScore(cells) === 0) return;
    const key = cells
      .filter((cell) => !isBlank(cell))
      .map(matchKey)
      .join('\n');
    let top = index;
    while (top > start && countFilled(rows[top - 1].cells) === 1 && rows[top - 1].row >= row - 2) top--;
    const above = rows.slice(start, top);
    const belowQuotas =
      header !== '' && key !== header && above.slice(1).some((other) => /\d/.test(other.cells.join()));
    const belowPeople =
      header === '' &&
      headerScore(cells) >= 1 &&
      rows[top - 1]?.row < rows[top].row - 1 &&
      above.slice(0, 50).some((other) => signsOfPeople(other.cells) > 0) &&
      cells.some((cell) => quotaHeading(cell) === 'feature');
    if (belowQuotas || belowPeople) {
      parts.push(above);
      start = top;
    }
    header = key;
  });
  return [...parts, rows.slice(start)];
}

/** The grid itself, unless it holds quotas and some other table. */
export function blocksOf(grid: Grid): (Grid & { block?: string })[] {
  if (!holdsQuotas(grid.rows)) return [grid];
  const blocks = sideBySide(grid.rows).flatMap((span) =>
    oneBelowAnother(within(grid.rows, span)).map((rows) => {
      const width = rows.reduce(
        (most, { cells }) =>
          Math.max(
            most,
            cells.findLastIndex((cell) => !isBlank(cell)),
          ),
        0,
      );
      const block = `${columnLetters(span.from)}${rows[0].row}:${columnLetters(span.from + width)}${rows.at(-1)?.row}`;
      return { ...grid, rows, block, endsMidLine: false };
    }),
  );
  return blocks.length > 1 ? blocks : [grid];
}
