// Panels by their definition. Nothing here calls the engine.
import type { Instance, Quota, Volunteer } from '../../src-main/engine/instance.ts';
import { randomIndex, seededRandom } from '../../src-main/engine/random.ts';
import { loadInstance } from './instances.ts';

export type Everyone = Pick<Instance, 'quotas' | 'pool'>;

export function isValidPanel({ quotas, pool }: Everyone, size: number, panel: readonly number[]): boolean {
  const homes = new Set(panel.map((member) => pool[member].household ?? `alone ${member}`));
  const heads = quotas.map(() => 0);
  for (const member of panel) for (const group of pool[member].profile) heads[group]++;
  const met = quotas.every(({ min, max }, group) => heads[group] >= min && heads[group] <= max);
  return met && panel.length === size && homes.size === size;
}

export function everyPanel(everyone: Everyone, size: number): number[][] {
  let sets: number[][] = [[]];
  for (const member of everyone.pool.keys()) {
    sets = [...sets, ...sets.filter((set) => set.length < size).map((set) => [...set, member])];
  }
  return sets.filter((set) => isValidPanel(everyone, size, set));
}

/** Up to twelve people, with quotas at or near the head counts of the first few. Households may make those unmeetable. */
export function smallPool(seed: number, households: boolean): Everyone & { size: number } {
  const random = seededRandom(seed, 'small pool');
  const below = (length: number) => randomIndex(length, random);
  const features = Array.from({ length: 1 + below(4) }, (_, feature) => Array(2 + below(2)).fill(feature)).flat();
  const groupsOf = [...Map.groupBy(features.keys(), (group) => features[group]).values()];
  const pool = Array.from({ length: 7 + below(6) }, (): Volunteer => {
    const profile = groupsOf.map((groups) => groups[below(groups.length)]);
    return households && random() < 0.6 ? { profile, household: below(4) } : { profile };
  });
  const size = 2 + below(4);
  const quotas = features.map((feature, group): Quota => {
    const heads = pool.slice(0, size).filter(({ profile }) => profile.includes(group)).length;
    return { feature, min: Math.max(0, heads - Number(random() < 0.4)), max: heads + Number(random() < 0.4) };
  });
  return { quotas, pool, size };
}

/** A synthetic instance before its panel was drawn. */
export function beforeTheDraw(name: string): Everyone & { size: number; ids: string[] } {
  const { instance, people } = loadInstance(name);
  const pool = people.map(({ profile }) => ({ profile }));
  return { quotas: instance.quotas, pool, size: instance.panel.length, ids: people.map(({ id }) => id) };
}
