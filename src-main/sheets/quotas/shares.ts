import type { Group } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { error, warning } from '../../../src-shared/problems/problem.ts';
import type { Place, Problem } from '../../../src-shared/problems/problem.ts';
import { matchKey } from '../match-key.ts';
import { readAmounts } from '../values/numbers.ts';

/** Published shares are rounded, so they may miss the whole by this much of it. */
const LEEWAY = 0.02 + 1e-9;
/** No population is this small, so such figures are shares whatever their heading says. */
const FEWEST_PEOPLE = 150;

/** A group's cell of the population. */
export interface GivenShare {
  group: Group;
  text: string;
  /** Its heading speaks of people, not of shares. */
  inPeople: boolean;
  /** The sheet gives no limits for the group, so they follow from this. */
  needed: boolean;
  place: Place;
}

/** The weights as parts of a whole of 1, or else as head counts. A bare number is a per cent or a fraction, as fits. */
function weightsOf(
  given: GivenShare[],
  amounts: number[],
  amongShares: boolean,
): { weights: number[]; areCounts: boolean } {
  const marked = given.map(({ text }) => text.includes('%'));
  const scaled = (whole: number): number[] => amounts.map((amount, at) => amount / (marked[at] ? 100 : whole));
  const miss = (whole: number): number => Math.abs(Math.log(sum(scaled(whole))));
  const isSmall = sum(amounts) < FEWEST_PEOPLE && (amongShares || !amounts.every(Number.isInteger));
  const areCounts = given.every(({ inPeople }) => inPeople) && !marked.includes(true) && !isSmall;
  return { weights: areCounts ? amounts : scaled(miss(1) < miss(100) ? 1 : 100), areCounts };
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Gives the groups their shares, each feature's scaled to add up to 1. Where seats are given too, a fault only warns. */
export function settleShares(all: GivenShare[]): Problem[] {
  const features = [...Map.groupBy(all, ({ group }) => matchKey(group.feature)).values()].map((given) => {
    const amounts = readAmounts(
      given.map(({ text }) => text),
      given[0].inPeople,
    );
    return { given, amounts, total: sum(amounts.map(Number)) };
  });
  const amongShares = features.some(({ total }) => Math.abs(total / 100 - 1) <= LEEWAY);
  return features.flatMap(({ given, amounts }) => {
    const report = given.some(({ needed }) => needed) ? error : warning;
    const unread = given.filter((_, at) => amounts[at] === null);
    if (unread.length > 0) {
      if (report === warning) return [];
      return unread.map(({ text, place }) => {
        const message = msg(
          '{text} is not a share. Give a percentage such as 12.5%, a fraction, or a number of people.',
          { text: quote(text) },
        );
        return error('bad-quota', message, place);
      });
    }
    const { weights, areCounts } = weightsOf(given, amounts.map(Number), amongShares);
    const total = sum(weights);
    if (areCounts ? total > 0 : Math.abs(total - 1) <= LEEWAY) {
      // Rounded, so that the order of the rows leaves no trace in the last digit.
      given.forEach(
        ({ group }, at) => (group.share = Number((weights[at] / Number(total.toPrecision(14))).toPrecision(15))),
      );
      return [];
    }
    const name = quote(given[0].group.feature);
    const message =
      report === error
        ? msg(
            'The shares for {feature} add up to {total, number, ::percent .##}, and must come to between 98% and 102%. Correct them, or add the group that is missing.',
            { feature: name, total },
          )
        : msg(
            'The shares for {feature} add up to {total, number, ::percent .##}, so they are not kept. The seats beside them are used.',
            { feature: name, total },
          );
    return [report('shares-do-not-add-up', message, given[0].place)];
  });
}
