import type { ClassSet } from '../../lottery/lottery.ts';
import { Work } from '../../lottery/work.ts';
import { newKernel } from '../../new-kernel.ts';
import type { Memory } from '../../new-kernel.ts';
import { randomIndex, shuffled } from '../../random.ts';
import type { Random } from '../../random.ts';
import type { PanelProblem } from '../panel-classes.ts';

type Table = 'walkGroups' | 'walkCosts' | 'walkKinds' | 'walkRoom' | 'walkQuotas' | 'walkSeats' | 'walkNearest';

/** The exports of search/kernel/walk.ts. */
interface WalkKernel extends Memory, Record<Table, { value: number }> {
  prepareWalk(seats: number, features: number, groups: number, classes: number): void;
  beginWalk(): void;
  walk(most: number): number;
}

/** 32-bit numbers in each quota's entry. */
const QUOTA_WORDS = 8;

/** Goes from one valid panel to another by swaps. It is slower than the `Rounder`, and finds panels where that cannot. */
export class Walker {
  /** By class: what a seat for it costs, where a seat outside a quota costs from 8 up. Change it between walks. */
  readonly costs: Int16Array;
  readonly #kernel: WalkKernel;
  readonly #size: number;
  readonly #stepWork: number;

  /** `start` has the right size and keeps to the households, whatever quotas it misses. */
  constructor({ quotas, classes, kinds, size }: PanelProblem, start: ClassSet) {
    const kernel = (this.#kernel = newKernel<WalkKernel>());
    this.#size = size;
    this.#stepWork = 600 + 5 * classes.length + size * (45 + classes.length / 4);
    kernel.prepareWalk(size, classes[0].profile.length, quotas.length, classes.length);
    const fill = (table: Table, values: readonly number[]): void => this.#view(table, values.length).set(values);
    fill(
      'walkGroups',
      classes.flatMap(({ profile }) => profile),
    );
    fill(
      'walkKinds',
      classes.map(({ kind }) => kind),
    );
    fill(
      'walkRoom',
      kinds.map(({ households }) => households.length),
    );
    fill('walkSeats', start);
    const words = new Int32Array(kernel.memory.buffer, kernel.walkQuotas.value);
    quotas.forEach(({ min, max }, group) =>
      words.set([Math.min(min, size + 1), Math.min(max, size + 1)], QUOTA_WORDS * group),
    );
    kernel.beginWalk();
    this.costs = this.#view('walkCosts', classes.length);
  }

  /** The next valid panel, or null if none came within `allowed` work. */
  next(work: Work, allowed: number = work.left): ClassSet | null {
    const steps = this.#kernel.walk(Math.ceil(Math.min(allowed, work.left) / this.#stepWork));
    work.add(Math.abs(steps) * this.#stepWork);
    return steps > 0 ? this.#panel('walkSeats') : null;
  }

  /** Of all that it has passed, the panel with the fewest seats outside the quotas. */
  get nearest(): ClassSet {
    return this.#panel('walkNearest');
  }

  #panel(table: Table): ClassSet {
    return [...Uint16Array.from(this.#view(table, this.#size)).sort()];
  }

  #view(table: Table, length: number): Int16Array {
    return new Int16Array(this.#kernel.memory.buffer, this.#kernel[table].value, length);
  }
}

/** A start for a walk. The pool must hold enough households. */
export function anyHouseholds({ kinds, size }: PanelProblem, random: Random): ClassSet {
  const offers = kinds.flatMap(({ classes, households }) =>
    households.map(() => classes[randomIndex(classes.length, random)]),
  );
  return shuffled(offers, random).slice(0, size);
}
