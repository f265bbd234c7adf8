import type { Highs, ModelData } from 'highs';

export type Variable = number;
export type Term = readonly [coefficient: number, variable: Variable];

export function sum(variables: readonly Variable[], coefficient: number = 1): Term[] {
  return variables.map((variable) => [coefficient, variable]);
}

let loading: Promise<Highs> | undefined;

/** HiGHS takes a while to load, and most runs never need it. */
export function loadHighs(): Promise<Highs> {
  return (loading ??= import('highs').then(({ default: load }) => load({ print: () => {}, printErr: () => {} })));
}

/** A minimisation, written down one variable and one constraint at a time. Variables are at least 0. */
export class Program {
  /** A solution to start from. Variables that are given no value start at 0. */
  readonly start: number[] = [];
  readonly #cost: number[] = [];
  readonly #most: number[] = [];
  readonly #whole: (0 | 1)[] = [];
  readonly #rowLower: number[] = [];
  readonly #rowUpper: number[] = [];
  readonly #starts: number[] = [0];
  readonly #indices: number[] = [];
  readonly #values: number[] = [];

  get variables(): number {
    return this.#cost.length;
  }

  real(most: number, cost: number = 0, start: number = 0): Variable {
    this.start.push(start);
    this.#most.push(most);
    this.#whole.push(0);
    return this.#cost.push(cost) - 1;
  }

  integer(most: number, cost: number = 0, start: number = 0): Variable {
    const variable = this.real(most, cost, start);
    this.#whole[variable] = 1;
    return variable;
  }

  /** Adds `factor` times the terms to what is minimised. */
  minimise(terms: readonly Term[], factor: number = 1): void {
    for (const [coefficient, variable] of terms) this.#cost[variable] += factor * coefficient;
  }

  between(lower: number, terms: readonly Term[], upper: number): void {
    for (const [coefficient, variable] of terms) {
      this.#values.push(coefficient);
      this.#indices.push(variable);
    }
    this.#starts.push(this.#indices.length);
    this.#rowLower.push(lower);
    this.#rowUpper.push(upper);
  }

  atMost(terms: readonly Term[], upper: number): void {
    this.between(-Infinity, terms, upper);
  }

  atLeast(terms: readonly Term[], lower: number): void {
    this.between(lower, terms, Infinity);
  }

  /** What the terms come to in the starting solution. */
  atStart(terms: readonly Term[]): number {
    return terms.reduce((total, [coefficient, variable]) => total + coefficient * this.start[variable], 0);
  }

  toHighs(): ModelData {
    const size = { numCols: this.variables, numRows: this.#rowLower.length };
    return {
      ...size,
      colCost: this.#cost,
      colLower: new Float64Array(this.variables),
      colUpper: this.#most,
      rowLower: this.#rowLower,
      rowUpper: this.#rowUpper,
      integrality: this.#whole,
      matrix: { ...size, format: 'csr', starts: this.#starts, indices: this.#indices, values: this.#values },
    };
  }
}
