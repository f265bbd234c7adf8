import { Turns } from '../src-shared/turns.ts';

/** Whatever is being brought in, an assembly or its history. Each correction builds on the one before, so they wait. */
class Drafting {
  readonly #turns = new Turns();
  #pending = $state(0);

  get busy(): boolean {
    return this.#pending > 0;
  }

  inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    this.#pending += 1;
    return this.#turns.take(work).finally(() => (this.#pending -= 1));
  }
}

export const drafting = new Drafting();
