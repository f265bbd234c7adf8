import type { Place, Problem } from '../../../src-shared/problems/problem.ts';
import type { FilePurpose, SheetChoice } from '../../../src-shared/reading/reading.ts';
import { readColumnNotes } from '../export/column-notes.ts';
import type { ColumnNotes } from '../export/column-notes.ts';
import type { Grid } from '../files/grid.ts';
import { openFiles } from '../files/open-file.ts';
import { throughKey } from '../files/word-key.ts';
import type { GivenFile } from '../requests.ts';
import { blocksOf } from './blocks.ts';

/** A grid, with where it came from and what the organiser has said about it. */
export interface Sheet extends Grid {
  key: string;
  /** The position of its file among those given. */
  fileIndex: number;
  file: string;
  /** The tab's name; a text file's own. */
  name: string;
  /** The name that tells what it holds: its own, or the English for one that Understudy translated. */
  meant: string;
  /** Where the tab holds several tables, the cells of this one. */
  block?: string;
  purpose: FilePurpose;
  choice: Omit<SheetChoice, 'key'>;
  /** From a workbook that Understudy wrote. */
  notes: ColumnNotes | null;
}

export function placeOn({ file, name }: Sheet, row?: number, column?: string): Place {
  return { file, sheet: name, ...(row && { row }), ...(column && { column }) };
}

/** Every sheet of these files that has anything on it. Each of several tables on a tab is a sheet. */
export async function openSheets(
  files: readonly GivenFile[],
  choices: readonly SheetChoice[],
  problems: Problem[],
): Promise<Sheet[]> {
  const opened = await openFiles(files);
  return files.flatMap(({ name: file, purpose }, fileIndex) => {
    const { grids: written, problems: faults } = opened[fileIndex];
    const { key: wordKey, grids } = throughKey(written);
    for (const fault of faults) problems.push({ ...fault, file, ...(fault.row && { sheet: fault.sheet ?? file }) });
    const namesakes = files.slice(0, fileIndex).filter(({ name }) => name === file).length;
    const notes = (wordKey ? [wordKey] : grids).map(readColumnNotes).find(Boolean) ?? null;
    return grids
      .filter(({ rows }) => rows.length > 0)
      .flatMap((whole) =>
        (notes ? [whole] : blocksOf(whole)).map((grid, index) => {
          const key = `${file}/${namesakes}/${grid.tab ?? ''}${index > 0 ? `/${index + 1}` : ''}`;
          const choice = choices.find((candidate) => candidate.key === key) ?? {};
          const name = grid.tab ?? file;
          return { ...grid, key, fileIndex, file, name, meant: whole.meant ?? name, purpose, choice, notes };
        }),
      );
  });
}
