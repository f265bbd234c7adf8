// The desktop host's decisions that need no Electron.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { isThePage, mayBeLoaded } from '../../src-main/hosts/electron/addresses.ts';
import { filtersFor, plainName, withExtension } from '../../src-main/hosts/electron/save-names.ts';
import { scratchFolder } from '../store/scratch.ts';

const FOREIGN = [
  'https://example.org/#app://understudy/',
  'http://127.0.0.1/',
  'ws://example.org/',
  'file:///roster.xlsx',
  'app://understudy.example.org/',
  'app://understudy@example.org/',
  'blob:https://example.org/1',
  'about:blank',
];
const OWN_FILES = ['app://understudy/assets/index.js', 'blob:app://understudy/1', 'data:image/png;base64,'];

describe('the window’s addresses', () => {
  it('lets it go to its own screens only', () => {
    const screens = ['app://understudy/', 'app://understudy/#/assembly/1/people'];
    expect([...screens, ...OWN_FILES, ...FOREIGN].filter(isThePage)).toEqual(screens);
  });

  it('lets it load its own files and pictures only', () => {
    expect([...OWN_FILES, ...FOREIGN].filter(mayBeLoaded)).toEqual(OWN_FILES);
  });
});

describe('the Save dialog’s names', () => {
  it('suggests the whole title, in signs that every system allows', () => {
    expect(plainName('Zürich 2025/26: who\\what?.xlsx')).toBe('Zürich 2025-26- who-what-.xlsx');
    expect(plainName('../up\n.csv')).toBe('-up-.csv');
    expect(plainName(' . ')).toBe('Untitled');
  });

  it('offers the file’s own kind, whatever it is', () => {
    for (const extension of ['xlsx', 'csv', 'png', 'svg', 'pdf', 'understudy', 'understudy-history', 'constructor']) {
      expect(filtersFor(`St. Ives.${extension}`)).toEqual([{ name: expect.any(String), extensions: [extension] }]);
    }
    expect(['St. Ives', 'Round 2.1', 'Town'].flatMap(filtersFor)).toEqual([]);
  });

  it('puts back an extension that was typed over, unless that would replace a file unasked', () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'taken.pdf'), '');
    const saved = (typed: string) => withExtension(join(folder, typed), 'Report.pdf').slice(folder.length + 1);
    expect(['new', 'Round 2.1', 'new.PDF', 'new.txt', 'taken'].map(saved)).toEqual([
      'new.pdf',
      'Round 2.1.pdf',
      'new.PDF',
      'new.txt',
      'taken',
    ]);
  });
});
