import { loadHighs } from '../../src-main/engine/programs/model.ts';

const highs = await loadHighs();

/**
 * Each person's leximin chance over the given sets of people, from the definition: no classes, no prices. After each
 * level, every person is tried in turn, and settled if they cannot rise above it while the others keep theirs.
 */
export function leximinByDefinition(people: number, sets: number[][]): number[] {
  const everyone = [...Array(people).keys()];
  const holding = everyone.map((person) => sets.flatMap((set, at) => (set.includes(person) ? [`w${at}`] : [])));
  const chance: (number | null)[] = holding.map((held) => (held.length === 0 ? 0 : null));
  const highest = (rising: number[], floor: number): number => {
    const rows = everyone
      .filter((person) => holding[person].length > 0)
      .map((person) => {
        const sum = holding[person].join(' + ');
        if (rising.includes(person)) return `${sum} - level >= 0`;
        return `${sum} >= ${((chance[person] ?? floor) - 1e-10).toFixed(12)}`;
      });
    const total = `${sets.map((_, at) => `w${at}`).join(' + ')} = 1`;
    const result = highs.solve(`Maximize\n level\nSubject To\n${[total, ...rows].join('\n')}\nEnd`);
    if (result.Status !== 'Optimal') throw new Error(`The reference ended as ${result.Status}.`);
    return result.ObjectiveValue;
  };
  while (chance.includes(null)) {
    const open = everyone.filter((person) => chance[person] === null);
    const level = highest(open, 0);
    const stuck = open.filter((person) => highest([person], level) < level + 1e-6);
    if (stuck.length === 0) throw new Error('The reference settled nobody.');
    for (const person of stuck) chance[person] = level;
  }
  return chance as number[];
}

/** The least highest / equal + equal / lowest of any lottery over the sets, by trying lowest chances one after another. */
export function leastImbalance(people: number, sets: number[][]): number {
  const equal = sets[0].length / people;
  const sums = [...new Set(sets.flat())].map((person) =>
    sets.flatMap((set, at) => (set.includes(person) ? [`w${at}`] : [])).join(' + '),
  );
  const total = `${sets.map((_, at) => `w${at}`).join(' + ')} = 1`;
  function costAt(lowest: number) {
    const rows = sums.flatMap((sum) => [`${sum} >= ${lowest.toFixed(12)}`, `${sum} - top <= 0`]);
    const result = highs.solve(`Minimize\n top\nSubject To\n${[total, ...rows].join('\n')}\nEnd`);
    return result.Status === 'Optimal' ? result.ObjectiveValue / equal + equal / lowest : Infinity;
  }
  const top = Math.min(...leximinByDefinition(people, sets).filter((chance) => chance > 0)) - 1e-9;
  let least = Infinity;
  // The cost is convex in the lowest chance.
  for (let lowest = top, cost; (cost = costAt(lowest)) < least; lowest *= 0.99) least = cost;
  return least;
}
