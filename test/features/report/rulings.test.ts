import { expect, it } from 'vitest';
import { rulingsBehind } from '../../../src-main/features/report/rulings.ts';
import type { Person } from '../../../src-shared/assembly.ts';
import type { Run } from '../../../src-shared/run.ts';

/** Each person is a letter. */
function run(chosen: string, keep = '', exclude = '') {
  return { alternates: [...chosen], settings: { keep: [...keep], exclude: [...exclude] } } as Run;
}

it.each([
  ['two presses of Replace', [run('abcd'), run('bcde', 'bcd'), run('cdef', 'cde')], 'ab', [0, 0, 3]],
  ['a ruling, and then a decline', [run('abc', 'c', 'x'), run('bcd', 'bc', 'x')], 'a', [1, 1, 1]],
  ['keeping some and choosing the rest again', [run('abcd'), run('abef', 'ab')], '', [2, 0, 0]],
  ['a top-up that also requires someone', [run('ab'), run('abcd', 'abc')], '', [1, 0, 2]],
  ['ruling one out and keeping the rest', [run('abc'), run('bcd', 'bc', 'a')], '', [0, 1, 2]],
  ['a fresh start', [run('abc', 'a', 'x'), run('def')], '', [0, 0, 0]],
])('tells the organiser’s own rulings after %s', (_, runs, declined, [required, ruledOut, carriedOver]) => {
  const people = [...declined].map((id) => ({ id, moved: { from: 'pool', by: 'declined' } }) as Person);
  expect(rulingsBehind(runs.toReversed(), people)).toEqual({ required, ruledOut, carriedOver });
});
