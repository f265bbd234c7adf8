/** Uniform on [0, 1). */
export type Random = () => number;

function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/**
 * The generator sfc32, in whole-number arithmetic so that every computer draws alike. Each `stream` of a seed is
 * independent of the others, so work can be split between processes without changing what is drawn.
 */
export function seededRandom(seed: number, ...stream: (string | number)[]): Random {
  const state = Int32Array.of(1, 2, 3, 1);
  for (const character of [seed, ...stream].join('/')) {
    state[0] = scramble(state[0] + state[2] + character.charCodeAt(0));
    state[1] = scramble(state[1] + state[0]);
    state[2] = scramble(state[2] + state[1]);
  }
  return () => {
    const b = state[1];
    const c = state[2];
    const word = (state[0] + b + state[3]++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + word;
    return (word >>> 0) / 2 ** 32;
  };
}

export function randomIndex(length: number, random: Random): number {
  return Math.floor(random() * length);
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const order = [...items];
  for (let last = order.length - 1; last > 0; last--) {
    const other = randomIndex(last + 1, random);
    [order[last], order[other]] = [order[other], order[last]];
  }
  return order;
}
