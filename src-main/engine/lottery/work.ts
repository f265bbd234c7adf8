export class OutOfWork extends Error {}

/**
 * An allowance of work. It is counted, never timed, so that every computer stops at the same place. The unit is about
 * a nanosecond of a laptop's.
 */
export class Work {
  spent = 0;
  limit: number;

  readonly #onSpent?: (spent: number) => void;

  constructor(limit: number = Infinity, onSpent?: (spent: number) => void) {
    this.limit = limit;
    this.#onSpent = onSpent;
  }

  get left(): number {
    return Math.max(0, this.limit - this.spent);
  }

  add(amount: number): void {
    this.spent += amount;
  }

  /** As `add`, for work that is to end where it stands once the allowance is gone. */
  spend(amount: number): void {
    this.add(amount);
    this.#onSpent?.(this.spent);
    if (this.left === 0) throw new OutOfWork();
  }
}

/** Undefined if the work ran out. */
export function ifInTime<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (thrown) {
    if (thrown instanceof OutOfWork) return undefined;
    throw thrown;
  }
}
