import { chancesIn, drawSet } from '../lottery/lottery.ts';
import type { Lottery } from '../lottery/lottery.ts';
import { randomIndex, shuffled } from '../random.ts';
import type { Random } from '../random.ts';
import type { PanelProblem } from './panel-classes.ts';

/**
 * Three lots: for the seats of each class, for the households that take them, and for one member of each. The panel is
 * given as indexes into the pool, sorted.
 */
export function drawPanel({ kinds }: PanelProblem, lottery: Lottery, random: Random): number[] {
  const seats = Map.groupBy(lottery.sets[drawSet(lottery, random)], (seated) => seated);
  const members = kinds.flatMap(({ classes, households }) => {
    if (!classes.some((own) => seats.has(own))) return [];
    const wanted = classes.flatMap((own, at) => seats.get(own)?.map(() => at) ?? []);
    const drawn = shuffled(households, random);
    return wanted.map((at, seat) => drawn[seat][at][randomIndex(drawn[seat][at].length, random)]);
  });
  return members.sort((a, b) => a - b);
}

/** The chance that `drawPanel` gives each member of the pool. */
export function personalChances({ classes }: PanelProblem, lottery: Lottery): number[] {
  const sizes = classes.map(({ members }) => members.length);
  const chances = new Array<number>(sizes.reduce((total, size) => total + size, 0));
  chancesIn(lottery, sizes).forEach((chance, at) => classes[at].members.forEach((one) => (chances[one] = chance)));
  return chances;
}
