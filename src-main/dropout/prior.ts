/** The chance, before any data, that no group differs from another. */
const NO_DIFFERENCES = 0.4;
/** Otherwise the share of groups with an effect follows Beta(a, b). */
const SHARE = { a: 3, b: 4 };
/** An effect is exponential. Most are modest, with a mean in proportion to the overall risk; the rest are marked. */
const MODEST = { chance: 0.7, timesOverall: 0.6 };
const MARKED_MEAN = 0.5;

/** What is believed of the effects before the history is seen: see docs/dropout-risk.md. */
export class Prior {
  readonly #overall: number;
  readonly #logOdds: number[];

  /** `overall` is the effect that everyone would have under equal odds. */
  constructor(groups: number, overall: number) {
    this.#overall = overall;
    const { a, b } = SHARE;
    const odds = Array.from({ length: groups }, (_, active) => (a + active) / (b + groups - active - 1));
    const noneByChance = odds.reduce((chance, _, group) => (chance * (b + group)) / (a + b + group), 1);
    odds[0] /= 1 + NO_DIFFERENCES / ((1 - NO_DIFFERENCES) * noneByChance);
    this.#logOdds = odds.map(Math.log);
  }

  /** That a group has an effect, given how many of the others have. */
  logOddsOfAnother(active: number): number {
    return this.#logOdds[active];
  }

  /** Of a group's effect, given that it has one. */
  logDensity(effect: number): number {
    const exponential = (mean: number): number => Math.exp(-effect / mean) / mean;
    const modest = exponential(MODEST.timesOverall * this.#overall);
    return Math.log(MODEST.chance * modest + (1 - MODEST.chance) * exponential(MARKED_MEAN));
  }

  /** Up to a constant. */
  baselineLogDensity(effect: number): number {
    return -effect / this.#overall;
  }
}
