import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const ELECTRON = { regex: '^electron(/|$)', message: 'Only hosts/electron may import Electron.' };
const NODE = { regex: '^node:', message: 'This layer is pure: it may not use Node.' };

/** Imports point one way: each layer names the folders that it may not reach. */
function layer(files, folders, ...patterns) {
  const upwards = { regex: `^\\.\\.?/(.*/)?(${folders.join('|')})/`, message: 'See docs/architecture.md.' };
  return { files, rules: { 'no-restricted-imports': ['error', { patterns: [upwards, ...patterns] }] } };
}

const ABOVE_SERVICES = ['src-renderer', 'hosts'];
const ABOVE_JOBS = [...ABOVE_SERVICES, 'services'];

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['src-renderer/**', 'test/e2e/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src-*/**/*.{ts,svelte}', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layer(['src-shared/**'], ['src-main', 'src-renderer'], ELECTRON, NODE),
  layer(['src-renderer/**'], ['src-main'], ELECTRON, NODE),
  layer(['src-main/{engine,dropout}/**'], [...ABOVE_JOBS, 'jobs', 'store', 'sheets'], ELECTRON, NODE),
  layer(['src-main/sheets/**'], [...ABOVE_JOBS, 'jobs', 'store'], ELECTRON),
  layer(['src-main/store/**'], [...ABOVE_JOBS, 'jobs', 'sheets'], ELECTRON),
  layer(['src-main/jobs/**'], [...ABOVE_JOBS, 'store'], ELECTRON),
  layer(['src-main/services/**'], ABOVE_SERVICES, ELECTRON),
  layer(['src-main/hosts/**'], ['src-renderer', 'engine', 'dropout', 'sheets', 'store'], ELECTRON),
  layer(['src-main/hosts/electron/**'], ['src-renderer', 'engine', 'dropout', 'sheets', 'store']),
);
