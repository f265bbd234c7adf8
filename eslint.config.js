import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layout } from './scripts/layout-rule.js';
import { bareText, messages } from './scripts/messages-rule.js';

const ELECTRON = { regex: '^electron(/|$)', message: 'Only hosts/electron may import Electron.' };
const NODE = { regex: '^node:', message: 'This layer is pure: it may not use Node.' };

function without(files, ...patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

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
  {
    files: ['src-*/**/*.{ts,svelte}'],
    plugins: { understudy: { rules: { layout, messages, 'bare-text': bareText } } },
    rules: { 'understudy/layout': 'error', 'understudy/messages': 'error', 'understudy/bare-text': 'error' },
  },
  { ...without(['src-main/**'], ELECTRON), ignores: ['src-main/hosts/electron/**'] },
  without(['src-{shared,renderer}/**', 'src-main/{engine,dropout}/**'], ELECTRON, NODE),
);
