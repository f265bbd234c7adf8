import { expect, it } from 'vitest';
import { problemsOf } from '../../src-shared/problems/problem.ts';
import { ROUTES } from '../../src-shared/routes/index.ts';
import { filesIn } from '../store/files.ts';
import { openApp } from './app.ts';

it('checks the request of every call, and knows no name but those of the contract', async () => {
  const { call, refusal, folder } = openApp();
  await call('assemblies.createExample', {});
  await call('library.backUp', {});
  const before = filesIn(folder);
  for (const [name, shape] of Object.entries(ROUTES)) {
    const fields = Object.keys((shape as { shape?: object }).shape ?? {});
    const misshapen = fields.length > 0 ? [Object.fromEntries(fields.map((field) => [field, [[[]]]]))] : [];
    for (const request of [undefined, null, 'text', [], ...misshapen]) {
      expect(new Set(await refusal(name, request)), name).toEqual(new Set(['wrong-call']));
    }
  }
  for (const name of ['', 'toString', '__proto__', 'constructor'])
    expect(await refusal(name, {})).toEqual(['wrong-call']);
  expect(filesIn(folder)).toEqual(before);
});

it('takes no path or SQL for an id', async () => {
  const { call, refusal } = openApp();
  const { id: assemblyId } = await call('assemblies.createExample', {});
  expect(await refusal('library.bringBack', { backupId: '../library.sqlite', assemblyId })).toEqual(['not-found']);
  expect(await refusal('assemblies.get', { assemblyId: "' OR ''='" })).toEqual(['not-found']);
});

it('gives the details of an unexpected error without folders or addresses', () => {
  const thrown = new TypeError('x is not a function');
  thrown.stack = [
    'TypeError: x is not a function',
    '    at Store.get (file:///C:/Users/Some%20One/app/main.js:10:5)',
    '    at async C:\\Users\\Some One\\app\\worker.js:7:1',
    '    at Array.map (<anonymous>)',
    'show@http://127.0.0.1:4000/assets/index.js:3:44',
  ].join('\n');
  expect(problemsOf(thrown)[0].details?.split('\n')).toEqual([
    'TypeError: x is not a function',
    '  at Store.get main.js:10:5',
    '  at worker.js:7:1',
    '  at show index.js:3:44',
  ]);
});
