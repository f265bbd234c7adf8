import { expect, it } from 'vitest';
import { headline } from '../../src-renderer/screens/alternates/headline.ts';
import type { RunResult } from '../../src-shared/run.ts';

function result(withThese: number, withNone: number) {
  const [score, without] = [withThese, withNone].map((quotasMet) => ({ quotasMet }));
  return { alternates: ['a', 'b'], groups: Array(15), score, without } as RunResult;
}

it.each([
  [14.2, 6.4, '14', '6'],
  [6.4, 6.1, '6.4', '6.1'],
  [14.6, 6.4, '14.6', '6.4'],
  [14.99, 6.4, '15', '6'],
])('rounds %d and %d unless that hides the gain or promises every quota', (withThese, withNone, these, none) => {
  expect(headline(result(withThese, withNone))).toBe(
    `With these 2 alternates, expect ${these} of your 15 quotas to be met; with none, ${none}.`,
  );
});
