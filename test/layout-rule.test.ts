import { join } from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript-eslint';
import { expect, it } from 'vitest';
import { layout } from '../scripts/layout-rule.js';

function faults(file: string, code: string) {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: ts.parser },
    plugins: { understudy: { rules: { layout } } },
    rules: { 'understudy/layout': 2 },
  };
  return new Linter().verify(code, config, join(import.meta.dirname, '..', file)).map(({ message }) => message);
}

it.each([
  ['src-shared/limits.ts', "import type { RunSettings } from './settings.ts';", /closes a circle/],
  ['src-renderer/router.svelte.ts', "import App from './App.svelte';", /closes a circle: src-renderer\/App.svelte/],
  ['src-main/engine/new.ts', "await import('../store/store.ts');", /engine may not import store/],
  ['src-main/features/draw/new.ts', "export { reportView } from '../report/index.ts';", /draw comes before report/],
  ['src-main/features/report/new.ts', "import { draw } from '../draw/draw.ts';", /through its index.ts/],
  ['src-renderer/new.ts', "import { Workers } from '../src-main/workers/workers.ts';", /may not import src-main/],
])('rejects in %s: %s', (file, code, message) => {
  expect(faults(file, code)).toEqual([expect.stringMatching(message)]);
});

it('lets a feature use an earlier one through its entry file', () => {
  expect(faults('src-main/features/report/new.ts', "import { draw } from '../draw/index.ts';")).toEqual([]);
});
