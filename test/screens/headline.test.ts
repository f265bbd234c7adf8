import { expect, it } from 'vitest';
import {
  headline,
  heldOutOf,
  pointMessage,
  shortSentence,
  withoutSentence,
} from '../../src-renderer/screens/alternates/headline.ts';
import type { Prospect } from '../../src-shared/analyses.ts';
import { say } from '../../src-shared/language/translator.ts';
import type { RunResult, Score } from '../../src-shared/run.ts';

function result(withThese: number, withNone: number) {
  const [score, without] = [withThese, withNone].map((quotasMet) => ({ quotasMet }));
  return { alternates: ['a', 'b'], groups: Array(15), score, without } as RunResult;
}

it.each([
  [14.2, 6.4, '14', '6 quotas would hold after dropouts'],
  [6.4, 6.1, '6', 'about as many quotas would hold'],
  [14.6, 6.4, 'nearly all', '6 quotas would hold after dropouts'],
  [14.99, 0.4, '15', 'no quota would hold after dropouts'],
])('gives %d and %d in whole quotas, and never promises them all by rounding', (withThese, withNone, these, none) => {
  const run = result(withThese, withNone);
  expect(headline(run)).toBe(`With these 2 alternates, expect ${these} of your 15 quotas to hold.`);
  expect(heldOutOf(15, run.score)).toBe(these);
  expect(withoutSentence(run)).toBe(`With the panel alone, ${none}.`);
  expect(say(pointMessage({ size: 2, quotasMet: withThese } as Prospect, 15))).toContain(`expect ${these} `);
});

it('names the groups that fall short, and not one that is only ever too large', () => {
  const groups = ['North', 'South', 'East'].map((value) => ({ feature: 'Area', value, min: 2, max: 3 }));
  const outcomes = [
    { seats: 1.9, met: 0.8, short: 0.2 },
    { seats: 3.6, met: 0.4, short: 0 },
    { seats: 1.5, met: 0.5, short: 0.5 },
  ];
  const expected = 'Most likely to fall short: “Area: East” (50% chance) and “Area: North” (20% chance).';
  expect(shortSentence({ groups, alternates: [], score: { groups: outcomes } as Score })).toBe(expected);
  expect(shortSentence({ groups, alternates: [], score: { groups: outcomes } as Score }, { besideChart: true })).toBe(
    'Most likely to fall short: “Area: East” and “Area: North”.',
  );
  const stored = outcomes.map(({ seats, met }) => ({ seats, met }));
  expect(shortSentence({ groups, alternates: ['A'], score: { groups: stored } as Score })).toBe(
    expected.replace('short:', 'short even with the alternates:'),
  );
});
