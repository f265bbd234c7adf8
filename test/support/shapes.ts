// Synthetic assemblies of random shapes, within the range that organisers bring. Every one has a valid panel.
// `HARD` are those that are hard to draw from: tight quotas on many features, and a small, skewed pool.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export function rng(seed) {
  let a = seed >>> 0;
  return () => {
    a = (a + 0x6d2b79f5) | 0;
    let t = Math.imul(a ^ (a >>> 15), 1 | a);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 4294967296;
  };
}

export const HARD = [
  [50, 3, 10, 0],
  [150, 3, 10, 1],
  [36, 3, 8, 0],
  [24, 5, 10, 0],
  [75, 5, 10, 0],
  [100, 3, 8, 1],
  [42, 8, 10, 1],
  [24, 3, 7, 0],
].map(([seats, ratio, features, width]) => ({ seats, ratio, features, width, skew: 0.8 }));

export function makeShape(random, given = {}) {
  const pick = (xs) => xs[Math.floor(random() * xs.length)];
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const shuffle = (xs) =>
    xs
      .map((x) => [random(), x])
      .sort((a, b) => a[0] - b[0])
      .map((p) => p[1]);
  const drawn = {
    seats: pick([24, 36, 42, 50, 75, 100, 150]),
    ratio: pick([3, 5, 8, 12]),
    features: pick([4, 5, 6, 7, 8, 10]),
    width: pick([0, 1, 1, 2, 4]),
    skew: pick([0.4, 0.6, 0.8]),
    rate: pick([0.05, 0.1, 0.1, 0.2]),
    flat: random() < 0.4,
    share: pick([0.15, 0.25, 0.5, 1]),
  };
  const shape = { ...drawn, ...given },
    { seats, ratio, width, skew, rate, flat } = shape;
  const quotas = ['category,name,min,max'],
    names = Array.from({ length: shape.features }, (_, f) => `feature${f + 1}`);
  const columns = names.map((name, f) => {
    const count = f === 0 ? 2 : pick([2, 3, 3, 4, 5, 6, seats >= 50 ? 12 : 7]);
    const values = Array.from({ length: count }, (_, v) => ({
      name: `${'abcdefghijkl'[v]}${f + 1}`,
      share: 0.3 + random() ** 2 * 2,
      keen: Math.exp(skew * normal()),
      risk: !flat && random() < 0.25 ? Math.exp(0.7 * Math.abs(normal())) : 1,
    }));
    const total = values.reduce((s, v) => s + v.share, 0);
    values.forEach((v) => {
      v.exact = (v.share * seats) / total;
      v.seats = Math.floor(v.exact);
    });
    const byRemainder = values.toSorted((a, b) => b.exact - b.seats - (a.exact - a.seats));
    for (let i = 0; values.reduce((s, v) => s + v.seats, 0) < seats; i++) byRemainder[i].seats++;
    for (const v of values) {
      const min = width === 0 ? v.seats : Math.max(0, Math.floor(v.exact) - Math.floor((width - 1) / 2));
      quotas.push([name, v.name, min, width === 0 ? v.seats : Math.max(v.seats, min + width)].join());
    }
    const open = values.filter((v) => width > 0 || v.seats > 0),
      weight = open.reduce((s, v) => s + v.share * v.keen, 0);
    const volunteer = () => {
      let x = random() * weight;
      return open.find((v) => (x -= v.share * v.keen) < 0) ?? open[0];
    };
    return [
      ...shuffle(values.flatMap((v) => Array(v.seats).fill(v))),
      ...Array.from({ length: seats * ratio }, volunteer),
    ];
  });
  const people = Array.from({ length: seats * (ratio + 1) }, (_, i) => ({
    onPanel: i < seats,
    values: columns.map((c) => c[i]),
  }));
  const hazard = (p) => p.values.reduce((h, v) => h * v.risk, 1),
    mean = people.slice(0, seats).reduce((s, p) => s + hazard(p), 0) / seats;
  const rows = shuffle(people).map((p, row) =>
    [
      `R${String(row + 1).padStart(5, '0')}`,
      p.onPanel ? 'selected' : 'pool',
      ...p.values.map((v) => v.name),
      Math.min(0.8, (rate * hazard(p)) / mean).toFixed(4),
    ].join(),
  );
  return {
    ...shape,
    groups: quotas.length - 1,
    budget: Math.round(shape.share * seats),
    quotas: quotas.join('\n') + '\n',
    roster: [['id', 'status', ...names, 'dropout_probability'].join(), ...rows].join('\n') + '\n',
  };
}

export function writeShape(dir, { roster, quotas, ...shape }) {
  mkdirSync(dir, { recursive: true });
  writeFileSync(join(dir, 'roster.csv'), roster);
  writeFileSync(join(dir, 'quotas.csv'), quotas);
  return shape;
}
