import { keptClasses } from '../classes.ts';
import { weightOf } from '../deviation.ts';
import type { SampleProblem } from './sample-program.ts';

export interface PriceBound {
  /** No set has a lower linear loss on the sample. */
  all: number;
  /** By class: no set that holds one of this class has a lower one. */
  holding: number[];
}

export interface Care {
  steps: number;
  /** How many times as many classes are kept in view as share the budget. A narrow field is quick, and loses a little. */
  field: number;
}

/** More steps or a wider field raise the bound by under 0.0001 on the benchmark's instances. */
const FULL_CARE: Care = { steps: 2_000, field: 4 };
/** The smoothing and the stride shrink steadily, to this share of what they were at first. */
const FINEST = 0.003;
/** All classes are valued once in this many steps. In between, only those near the top are. */
const ROUND = 10;

/** Shares of the budget that go to the most valuable classes, with the cut-off blurred over `blur`. */
function blurredTop(worth: readonly number[], sizes: readonly number[], budget: number, blur: number): number[] {
  const share = (at: number, cutoff: number): number => Math.min(sizes[at], Math.max(0, (worth[at] - cutoff) / blur));
  let [low, high] = [-blur * budget, worth.reduce((most, one) => Math.max(most, one), 0)];
  for (let halving = 0; halving < 30; halving++) {
    const middle = (low + high) / 2;
    let taken = 0;
    for (let at = 0; at < sizes.length; at++) taken += share(at, middle);
    if (taken > budget) low = middle;
    else high = middle;
  }
  return sizes.map((_, at) => share(at, low));
}

/**
 * Lower bounds on the linear loss of alternates for a given panel, from the Lagrangian dual of the paper's program.
 *
 * Give each scenario a price for a head in each group, at most the group's weight either way, and a rent for a seat.
 * Its deviation is then at least its shortfall at those prices, less the rent of its seats, less the surplus of each
 * alternate's prices over the rent. That surplus no longer depends on who else is chosen, so the best set under these
 * terms is simply the classes with the most of it. Any prices give a true bound; they are raised towards the linear
 * relaxation's by Adam on a smoothed copy. Yields each time that the bound may have risen.
 */
export function* priceBounds(
  { quotas, classes, budget: places, scenarios }: SampleProblem,
  knownLoss: number,
  { steps, field }: Care = FULL_CARE,
): Generator<PriceBound> {
  const kept = keptClasses(classes);
  const budget = places - kept.length;
  const groups = quotas.length;
  const width = groups + 1;
  const features = classes[0].profile.length;
  const profiles = Int32Array.from(classes.flatMap(({ profile }) => profile));
  const sizes = classes.map(({ households, kept }) => (kept ? 0 : Math.min(budget, new Set(households).size)));
  const limits = Float64Array.from(quotas, weightOf);
  const unit = limits.reduce((sum, weight) => sum + weight) / groups;
  /** For each scenario its groups' prices, then its rent. */
  const prices = new Float64Array(scenarios.length * width);
  const [momentum, energy] = [prices.slice(), prices.slice()];
  const worth = new Float64Array(classes.length);
  const slope = new Float64Array(width);
  const everyone = [...classes.keys()];
  let [contenders, sharing] = [everyone, classes.length];

  function surplus(at: number, start: number): number {
    let sum = -prices[start + groups];
    for (let next = at * features, last = next + features; next < last; next++) sum += prices[start + profiles[next]];
    return sum;
  }

  function value(those: readonly number[], blur: number): void {
    for (const at of those) worth[at] = 0;
    scenarios.forEach(({ weight, absent }, scenario) => {
      for (let next = 0; next < those.length; next++) {
        const at = those[next];
        const gain = surplus(at, scenario * width);
        if (gain <= 0 || absent?.has(at)) continue;
        worth[at] += weight * (gain < blur ? (gain * gain) / (2 * blur) : gain - blur / 2);
      }
    });
  }

  /** The heads that a group lacks (or, below zero, has to spare) on the side of the quota that its price refers to. */
  function lacking(group: number, heads: number, price: number): number {
    return (price >= 0 ? quotas[group].min : quotas[group].max) - heads;
  }

  function bound(): PriceBound {
    value(everyone, 0);
    let all = 0;
    scenarios.forEach(({ heads, seats, weight }, scenario) => {
      const start = scenario * width;
      all -= weight * seats * prices[start + groups];
      for (let group = 0; group < groups; group++)
        all += weight * prices[start + group] * lacking(group, heads[group], prices[start + group]);
    });
    const best = sizes
      .flatMap((size, at) => Array<number>(size).fill(worth[at]))
      .sort((a, b) => b - a)
      .slice(0, budget);
    all -= [...best, ...kept.map((at) => worth[at])].reduce((sum, one) => sum + one);
    return {
      all,
      holding: Array.from(worth, (one, at) => all + (classes[at].kept ? 0 : Math.max(0, best[budget - 1] - one))),
    };
  }

  for (let step = 1; step <= steps; step++) {
    const fineness = FINEST ** (step / steps);
    const blur = 0.2 * unit * fineness;
    const stride = 0.1 * unit * fineness;
    const looksAtAll = step % ROUND === 1;
    value(looksAtAll ? everyone : contenders, blur);
    if (looksAtAll) {
      const ranked = everyone.filter((at) => sizes[at] > 0).sort((a, b) => worth[b] - worth[a]);
      contenders = ranked.slice(0, field * Math.max(sharing, 2 * budget));
    }
    const top = blurredTop(
      contenders.map((at) => worth[at]),
      contenders.map((at) => sizes[at]),
      budget,
      (0.3 * fineness * knownLoss) / budget,
    );
    const chosen = [...kept, ...contenders.filter((_, place) => top[place] > 0)];
    const shares = [...kept.map(() => 1), ...top.filter((share) => share > 0)];
    sharing = chosen.length;
    scenarios.forEach(({ heads, seats, absent }, scenario) => {
      const start = scenario * width;
      slope.fill(0);
      for (let place = 0; place < chosen.length; place++) {
        const at = chosen[place];
        const called = shares[place] * Math.min(1, surplus(at, start) / blur);
        if (called <= 0 || absent?.has(at)) continue;
        slope[groups] += called;
        for (let feature = 0; feature < features; feature++) slope[profiles[at * features + feature]] += called;
      }
      for (let group = 0; group <= groups; group++) {
        const at = start + group;
        const rise = group < groups ? lacking(group, heads[group] + slope[group], prices[at]) : slope[group] - seats;
        momentum[at] += 0.1 * (rise - momentum[at]);
        energy[at] += 0.01 * (rise * rise - energy[at]);
        const moved = prices[at] + (stride * momentum[at]) / (Math.sqrt(energy[at]) + 1e-3);
        prices[at] = group < groups ? Math.min(limits[group], Math.max(-limits[group], moved)) : Math.max(0, moved);
      }
    });
    if (step % 50 === 0) yield bound();
  }
}
