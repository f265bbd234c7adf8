/** Does one thing after another, in the order that they were asked for, whether or not an earlier one fails. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();

  take<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    const done = this.#last.then(work);
    this.#last = done.catch(() => undefined);
    // A promise of its own, so that a failure which the caller ignores is still reported.
    return done.then();
  }
}
