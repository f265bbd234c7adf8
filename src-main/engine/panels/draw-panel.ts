import { chancesIn, drawSet } from '../lottery/lottery.ts';
import type { Lottery } from '../lottery/lottery.ts';
import { randomIndex } from '../random.ts';
import type { Random } from '../random.ts';
import type { PanelProblem } from './panel-classes.ts';

/**
 * Three lots: for the seats of each class, for the households that take them, and for one member of each. The panel is
 * given as indexes into the pool, sorted.
 */
export function drawPanel({ classes, kinds }: PanelProblem, lottery: Lottery, random: Random): number[] {
  const seats = lottery.sets[drawSet(lottery, random)];
  const members = [...Map.groupBy(seats, (seated) => kinds[classes[seated].kind])].flatMap(([kind, wanted]) => {
    const left = [...kind.households];
    return wanted.map((seated) => {
      const [household] = left.splice(randomIndex(left.length, random), 1);
      const alike = household[kind.classes.indexOf(seated)];
      return alike[randomIndex(alike.length, random)];
    });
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
