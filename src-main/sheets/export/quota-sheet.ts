import type { Group } from '../../../src-shared/assembly.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { QuotaLayout } from '../../../src-shared/quotas.ts';
import { csvBytes } from './csv.ts';
import { tableTab, xlsxBytes } from './xlsx.ts';

const HEADINGS: Record<QuotaLayout, string[]> = {
  sortition: ['feature', 'value'],
  opendlp: ['category', 'name'],
  leximin: ['category', 'feature'],
};
const BYTE_ORDER_MARK = 3;

/** Nothing but the quotas, for a tool that draws panels. Such a tool wants both flex columns filled, or neither. */
export async function writeQuotaSheet(
  groups: Group[],
  size: number,
  layout: QuotaLayout,
  format: 'xlsx' | 'csv',
  warnings?: Problem[],
): Promise<Uint8Array> {
  const flexible = layout !== 'leximin' && groups.some(({ minFlex, maxFlex }) => (minFlex ?? maxFlex) !== undefined);
  const columns = [...HEADINGS[layout], 'min', 'max', ...(flexible ? ['min_flex', 'max_flex'] : [])];
  const rows = groups.map(({ feature, value, min, max, minFlex = 0, maxFlex = Math.max(max, size) }) => {
    return [feature, value, min, max, ...(flexible ? [minFlex, maxFlex] : [])];
  });
  if (format === 'xlsx') return xlsxBytes([tableTab('Categories', columns, rows)], warnings);
  // A program that does not expect the mark takes it for part of the first heading.
  return csvBytes([columns, ...rows]).subarray(BYTE_ORDER_MARK);
}
