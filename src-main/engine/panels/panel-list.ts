// A list of equally likely panels that stands for a lottery (Flanigan, Kehne and Procaccia, NeurIPS 2021).
import { chancesIn } from '../lottery/lottery.ts';
import type { ClassSet, Lottery } from '../lottery/lottery.ts';
import { Work } from '../lottery/work.ts';
import { randomIndex, seededRandom, shuffled } from '../random.ts';
import type { Random } from '../random.ts';
import { classSizes, patienceFor } from './panel-classes.ts';
import type { PanelProblem } from './panel-classes.ts';
import { Rounder } from './finding/rounding.ts';
import { Walker } from './finding/walker.ts';

/** Mending ends once every class is this near its due, in seats over the whole list, and this much of its work is done. */
const ENOUGH = [
  { off: 1.5, work: 0 },
  { off: 2.8, work: 0.1 },
  { off: Infinity, work: 1 },
];
const MOST_PASSES = 60;
/** Each place in the list looks at so many seats of the lottery's own panels. */
const SEATS_LOOKED_AT = 60_000;
/** For each panel of the list, the work of rounding and of mending; and the work of one look by the walk. */
const ALLOWED = { rounding: 1.5e6, mending: 2e7, walk: 2e6 };
/** Rounding may run ahead of its allowance by that of so many panels. */
const HEAD_START = 30;
/** What leaving someone off the list costs, beside a steep power of each class's distance from its due. */
const LEFT_OFF = 2000;
/** What the walk pays or is paid for the class that is furthest from its due. With much more, it strays from the quotas. */
const STRONGEST_PULL = 60;

/** Each panel suits whoever the ones before it have left furthest behind. Later passes replace those that can be bettered. */
function listClasses(problem: PanelProblem, lottery: Lottery, length: number, random: Random): ClassSet[] {
  const sizes = classSizes(problem);
  const shares = chancesIn(lottery, sizes).map((chance, at) => Number((chance * sizes[at]).toFixed(9)));
  const patience = patienceFor(problem);
  const [rounding, mending] = [new Work(), new Work()];
  const rounder = new Rounder(problem, random, rounding, shares);
  let tries = HEAD_START;
  const held = new Float64Array(sizes.length);
  const list: ClassSet[] = [];
  const seat = (panel: ClassSet, by: number): void => panel.forEach((at) => (held[at] += by));

  /** How many of a class are due a place on the list, and have none. */
  function leftOff(at: number, seats: number, panels: number): number {
    return panels * shares[at] >= sizes[at] - 1e-6 ? Math.max(0, sizes[at] - seats) : 0;
  }

  function costOf(at: number, seats: number, panels: number): number {
    const off = (seats - panels * shares[at]) * (seats - panels * shares[at]);
    return off * off * (1 + (off * off) / 16) + LEFT_OFF * leftOff(at, seats, panels);
  }

  /**
   * New panels for a list of so many: by rounding, for as long as that is cheap, and else by a walk from a known one.
   * `rises` are what a seat for each class would cost.
   */
  function* freshPanels(panels: number, rises: Float64Array, known?: ClassSet): Generator<ClassSet> {
    if (rounding.spent < ++tries * patience * ALLOWED.rounding) {
      const owed = held.map((seats, at) => Math.max(-2, Math.min(shares[at] + 2, panels * shares[at] - seats)));
      const panel = rounder.round(owed.map((seats) => seats + 0.3 * (random() - 0.5)));
      if (panel) return yield panel;
    }
    if (!known) return;
    const walker = new Walker(problem, known);
    const steepest = rises.reduce((most, rise, at) => (shares[at] > 0 ? Math.max(most, Math.abs(rise)) : most), 1e-9);
    const pull = (rise: number): number => Math.sign(rise) * STRONGEST_PULL * Math.sqrt(Math.abs(rise) / steepest);
    rises.forEach((rise, at) => (walker.costs[at] = shares[at] === 0 ? 500 : pull(rise)));
    const work = new Work(patience * ALLOWED.walk);
    for (let panel; (panel = walker.next(work)); work.add(50 * problem.size))
      if (panel.every((at) => shares[at] > 0)) yield panel;
    mending.add(2 * work.spent);
  }

  /** The best panel to add to those `held`, for a list of so many. */
  function bestNext(panels: number, present?: ClassSet): ClassSet {
    const first = held.map((seats, at) => costOf(at, seats + 1, panels) - costOf(at, seats, panels));
    const riseWith = (panel: ClassSet): number => {
      let rise = 0;
      for (let place = 0, before = 0; place < panel.length; place++) {
        const at = panel[place];
        before = at === panel[place - 1] ? before + 1 : 0;
        rise +=
          before === 0 ? first[at] : costOf(at, held[at] + before + 1, panels) - costOf(at, held[at] + before, panels);
      }
      return rise;
    };
    const { sets } = lottery;
    const from = randomIndex(sets.length, random);
    const known = Array.from(
      { length: Math.min(sets.length, SEATS_LOOKED_AT / problem.size) },
      (_, look) => sets[(from + look) % sets.length],
    );
    mending.add(4 * known.length * problem.size + 80 * sizes.length);
    let best = present ?? sets[from];
    let least = riseWith(best);
    for (const panel of [...freshPanels(panels, first, present), ...known]) {
      const rise = riseWith(panel);
      if (rise < least - 1e-9) [best, least] = [panel, rise];
    }
    return best;
  }

  while (list.length < length) {
    list.push(bestNext(list.length + 1));
    seat(list[list.length - 1], 1);
  }
  function isDone(): boolean {
    const done = (mending.spent + rounding.spent) / (length * patience * ALLOWED.mending);
    const worst = held.reduce(
      (most, seats, at) =>
        Math.max(most, leftOff(at, seats, length) > 0 ? 3 : 0, Math.abs(seats - length * shares[at])),
      0,
    );
    return ENOUGH.some(({ off, work }) => worst <= off && done >= work);
  }

  for (let turn = 0; turn < MOST_PASSES * length && !isDone(); turn++) {
    const place = turn % length;
    seat(list[place], -1);
    list[place] = bestNext(length, list[place]);
    seat(list[place], 1);
  }
  return list;
}

/** So many valid panels, as sorted indexes into the pool. Within a class, the seats go round. No seed is involved. */
export function listPanels(problem: PanelProblem, lottery: Lottery, length: number): number[][] {
  const random = seededRandom(0, 'panel list');
  const { classes, kinds } = problem;
  const queues = classes.map(({ kind }, at) => {
    const { households, classes: own } = kinds[kind];
    const members = households.flatMap((home) => home[own.indexOf(at)].map((member) => ({ member, home, seats: 0 })));
    return shuffled(members, random);
  });
  const panels = shuffled(listClasses(problem, lottery, length, random), random).map((panel) => {
    const taken = new Set<object>();
    const members = shuffled(panel, random).map((at) => {
      const next = queues[at]
        .filter(({ home }) => !taken.has(home))
        .reduce((first, one) => (one.seats < first.seats ? one : first));
      taken.add(next.home);
      next.seats++;
      return next.member;
    });
    return members.sort((a, b) => a - b);
  });
  return shuffled(panels, random);
}
