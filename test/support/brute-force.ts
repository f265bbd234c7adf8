// The model's definitions by plain enumeration. Nothing here calls the engine.
import fc from 'fast-check';
import type { Instance, Profile, Quota } from '../../src-main/engine/instance.ts';

export interface Dropouts {
  heads: ArrayLike<number>;
  seats: number;
}

function missedBy({ min, max }: Quota, heads: number): number {
  return heads < min ? (min - heads) / (max || 1) : heads > max ? (heads - max) / (max || 1) : 0;
}

export function plainDeviation(quotas: readonly Quota[], heads: ArrayLike<number>): number {
  let sum = 0;
  for (let group = 0; group < quotas.length; group++) sum += missedBy(quotas[group], heads[group]);
  return sum;
}

export function plainMeasures(quotas: readonly Quota[], heads: ArrayLike<number>) {
  const groups = quotas.map(({ min, max }, group) => {
    const [below, above] = [Math.max(0, min - heads[group]), Math.max(0, heads[group] - max)];
    return { below, outside: below + above, scale: max || 1, empty: min > 0 && heads[group] === 0 };
  });
  return {
    linear: plainDeviation(quotas, heads),
    binary: Number(groups.some(({ outside }) => outside > 0)),
    below: groups.reduce((sum, { below, scale }) => sum + below / scale, 0),
    max: Math.max(...groups.map(({ outside }) => outside)),
    'max-relative': Math.max(...groups.map(({ outside, scale }) => outside / scale)),
    unrepresented: groups.filter(({ empty }) => empty).length,
  };
}

/** The head counts after each replacement that fits the vacant seats. */
export function everyReplacement(alternates: readonly Profile[], { heads, seats }: Dropouts): number[][] {
  return Array.from({ length: 2 ** alternates.length }, (_, bits) => alternates.filter((_, at) => (bits >> at) & 1))
    .filter((called) => called.length <= seats)
    .map((called) => Array.from(heads, (held, group) => held + called.filter((one) => one.includes(group)).length));
}

/** The least linear deviation over every subset of the alternates, and the most seats filled by one that has it. */
export function bestOfAllSubsets(quotas: readonly Quota[], alternates: readonly Profile[], { heads, seats }: Dropouts) {
  const counts = Array.from(heads);
  let best = { linear: Infinity, filled: 0 };
  // The running sum only finds the contenders, as its rounding would turn a deviation of 0 into a trace of one.
  function extend(from: number, filled: number, running: number) {
    if (running < best.linear - 1e-9 || (running < best.linear + 1e-9 && filled > best.filled))
      best = { linear: plainDeviation(quotas, counts), filled };
    for (let next = from; next < alternates.length && filled < seats; next++) {
      let after = running;
      for (const group of alternates[next])
        after += missedBy(quotas[group], counts[group] + 1) - missedBy(quotas[group], counts[group]++);
      extend(next + 1, filled + 1, after);
      for (const group of alternates[next]) counts[group]--;
    }
  }
  extend(0, 0, plainDeviation(quotas, counts));
  return best;
}

export function afterDropouts({ quotas, panel }: Instance, drops: (panelist: number) => boolean): Dropouts {
  const staying = panel.filter((_, panelist) => !drops(panelist));
  const heads = quotas.map((_, group) => staying.filter(({ profile }) => profile.includes(group)).length);
  return { heads, seats: panel.length - staying.length };
}

/** Every set of dropouts, with its probability. */
export function everyScenario(instance: Instance) {
  return Array.from({ length: 2 ** instance.panel.length }, (_, bits) => {
    const drops = (panelist: number) => ((bits >> panelist) & 1) === 1;
    const weight = instance.panel.reduce((product, { probability: p }, at) => product * (drops(at) ? p : 1 - p), 1);
    return { ...afterDropouts(instance, drops), weight };
  });
}

export function plainLoss(
  { quotas, pool }: Instance,
  alternates: readonly number[],
  scenarios: readonly (Dropouts & { weight?: number })[],
  measure: 'linear' | 'binary',
): number {
  const profiles = alternates.map((member) => pool[member].profile);
  return scenarios.reduce((sum, scenario) => {
    const { linear } = bestOfAllSubsets(quotas, profiles, scenario);
    return sum + (scenario.weight ?? 1 / scenarios.length) * (measure === 'binary' ? Number(linear > 0) : linear);
  }, 0);
}

/** Every set that may be chosen: as near the budget as households and maximums of 0 allow. */
export function everySet({ quotas, pool }: Instance, budget: number): number[][] {
  let sets: number[][] = [[]];
  pool.forEach(({ profile, household }, member) => {
    if (profile.some((group) => quotas[group].max === 0)) return;
    const open = sets.filter(
      (set) => household === undefined || set.every((other) => pool[other].household !== household),
    );
    sets = [...sets, ...open.filter((set) => set.length < budget).map((set) => [...set, member])];
  });
  const size = Math.max(...sets.map((set) => set.length));
  return sets.filter((set) => set.length === size);
}

/** Small assemblies, including panels that miss their quotas, maximums of 0, certain dropouts and households. */
export function smallInstances(mostInPool: number): fc.Arbitrary<Instance> {
  return fc.array(fc.integer({ min: 2, max: 5 }), { minLength: 1, maxLength: 4 }).chain((sizes) => {
    const firstOf = (feature: number) => sizes.slice(0, feature).reduce((sum, size) => sum + size, 0);
    const profile = fc.tuple(
      ...sizes.map((size, feature) => fc.nat(size - 1).map((value) => firstOf(feature) + value)),
    );
    const features = sizes.flatMap((size, feature) => Array<number>(size).fill(feature));
    const probability = fc.constantFrom(0, 0.1, 0.3, 0.3, 0.5, 0.8, 1);
    const household = fc.option(fc.nat(2), { nil: undefined, freq: 2 });
    const shift = fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, -1);
    return fc
      .record({
        panel: fc.array(fc.record({ profile, probability }), { minLength: 3, maxLength: 8 }),
        pool: fc.array(fc.record({ profile, household }), { maxLength: mostInPool, size: 'max' }),
        ranges: fc.tuple(...features.map(() => fc.tuple(shift, fc.nat(1), fc.nat(2)))),
      })
      .map(({ panel, pool, ranges }) => ({
        panel,
        pool,
        quotas: ranges.map(([shifted, below, above], group) => {
          const heads = Math.max(0, shifted + panel.filter((panelist) => panelist.profile.includes(group)).length);
          return { feature: features[group], min: Math.max(0, heads - below), max: heads + above };
        }),
      }));
  });
}
