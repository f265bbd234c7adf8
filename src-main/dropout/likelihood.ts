import { countAll, countGroups, UNKNOWN } from './past-panelists.ts';
import type { Count, PastPanelist, Predictor } from './past-panelists.ts';

/** The baseline, or one group: something with an effect to be fitted. */
export interface Cause extends Count {
  /** Change it through `Likelihood.set`. */
  effect: number;
  /** Positions among the dropouts. */
  dropouts: number[];
  /** Of the panelists whose value of this feature is known. */
  share: number;
  /** Null where everyone's value is known. */
  unknown: UnknownValues | null;
}

/** The panelists whose value of one feature is not known. */
interface UnknownValues {
  stayed: number;
  dropouts: number[];
  /** The mean of the feature's betas, which is exactly their factor if they are like the others. */
  beta: number;
}

/** A running product is moved into a logarithm before it can underflow. */
const SMALLEST_PRODUCT = 1e-200;

/**
 * The history's log-likelihood as one effect changes at a time, which is how both fits move. Those who stayed enter
 * only through their number, so a step costs one multiplication for each dropout in the group.
 */
export class Likelihood {
  readonly baseline: Cause;
  /** Without groups that have no panelists, or that hold every known value and so only repeat the baseline. */
  readonly groups: Cause[];
  readonly counts: Count[][];
  readonly #byFeature: Cause[][];
  /** Each dropout's chance of having stayed. */
  readonly #staying: Float64Array;

  /** Every group starts with no effect. */
  constructor(predictors: readonly Predictor[], panelists: readonly PastPanelist[], baseline: number) {
    const dropouts = panelists.filter(({ dropped }) => dropped);
    this.counts = countGroups(predictors, panelists);
    this.#staying = new Float64Array(dropouts.length).fill(Math.exp(-baseline));
    const cause = ({ panelists, dropped }: Count, share: number, unknown: UnknownValues | null): Cause => ({
      panelists,
      dropped,
      effect: 0,
      dropouts: [],
      share,
      unknown,
    });
    this.baseline = cause(countAll(panelists), 1, null);
    this.baseline.effect = baseline;
    this.baseline.dropouts = [...dropouts.keys()];
    this.#byFeature = this.counts.map((counts, at) => {
      const missing = countAll(panelists.filter(({ profile }) => profile[at] === UNKNOWN));
      const unknown: UnknownValues = { stayed: missing.panelists - missing.dropped, dropouts: [], beta: 1 };
      const known = panelists.length - missing.panelists;
      const causes = counts.map((count) =>
        cause(count, count.panelists / Math.max(known, 1), missing.panelists > 0 ? unknown : null),
      );
      dropouts.forEach(({ profile }, dropout) =>
        (profile[at] === UNKNOWN ? unknown : causes[profile[at]]).dropouts.push(dropout),
      );
      return causes;
    });
    this.groups = this.#byFeature.flat().filter(({ share }) => share > 0 && share < 1);
  }

  /** A figure for each group, by predictor and then by group. */
  byFeature(figure: (cause: Cause) => number): number[][] {
    return this.#byFeature.map((causes) => causes.map(figure));
  }

  /** What the log-likelihood would gain if the cause had this effect. */
  gain(cause: Cause, effect: number): number {
    const rise = effect - cause.effect;
    const own = this.#dropoutGain(cause.dropouts, Math.exp(-rise)) - rise * (cause.panelists - cause.dropped);
    if (!cause.unknown) return own;
    const factor = unknownFactor(cause, cause.unknown, effect);
    return own + this.#dropoutGain(cause.unknown.dropouts, factor) + cause.unknown.stayed * Math.log(factor);
  }

  set(cause: Cause, effect: number): void {
    this.#scale(cause.dropouts, Math.exp(cause.effect - effect));
    if (cause.unknown) {
      const factor = unknownFactor(cause, cause.unknown, effect);
      this.#scale(cause.unknown.dropouts, factor);
      cause.unknown.beta *= factor;
    }
    cause.effect = effect;
  }

  #scale(dropouts: readonly number[], factor: number): void {
    const staying = this.#staying;
    for (let at = 0; at < dropouts.length; at++) staying[dropouts[at]] *= factor;
  }

  #dropoutGain(dropouts: readonly number[], factor: number): number {
    const staying = this.#staying;
    let [gain, after, before] = [0, 1, 1];
    for (let at = 0; at < dropouts.length; at++) {
      const chance = staying[dropouts[at]];
      after *= 1 - chance * factor;
      before *= 1 - chance;
      if (after < SMALLEST_PRODUCT || before < SMALLEST_PRODUCT) {
        gain += Math.log(after / before);
        after = before = 1;
      }
    }
    return gain + Math.log(after / before);
  }
}

function unknownFactor(cause: Cause, unknown: UnknownValues, effect: number): number {
  return 1 + (cause.share * (Math.exp(-effect) - Math.exp(-cause.effect))) / unknown.beta;
}

/** The dropouts visited in trying each cause once, and a fixed cost for each try: the unit in which fits count work. */
export function sweepCost({ baseline, groups }: Likelihood): number {
  const TRY = 40;
  return [baseline, ...groups].reduce(
    (sum, { dropouts, unknown }) => sum + TRY + dropouts.length + (unknown ? TRY + unknown.dropouts.length : 0),
    0,
  );
}
