const KEPT = 6;

/** The last few results of slow work, by a text that stands for all of its input. */
export class Recent<Value> {
  readonly #known = new Map<string, Value>();

  get(input: string, workOut: () => Value): Value {
    const value = this.#known.has(input) ? (this.#known.get(input) as Value) : workOut();
    this.#known.delete(input);
    this.#known.set(input, value);
    for (const old of [...this.#known.keys()].slice(0, -KEPT)) this.#known.delete(old);
    return value;
  }
}
