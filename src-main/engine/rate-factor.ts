// One assembly loses far more of its panel than another, whoever sits on it. So a scenario scales every risk by one
// factor, which follows a gamma distribution with a mean of 1 and the rate's spread as its standard deviation.
import { rememberedByText } from '../../src-shared/remembered.ts';

const CELLS = 2 ** 15;
/** The density is followed down to e to the minus this of its peak. */
const DEPTH = 40;
const LEAST_FACTOR = 1e-9;
const LEAST_SPREAD = 1e-6;
const ALMOST_ONE = 1 - Number.EPSILON;

const known = rememberedByText<number[]>();

/**
 * The distribution in `count` equally likely parts, each as its own mean, rising. They are rounded, since JavaScript
 * engines differ in the last digit of `exp`.
 */
export function factorLevels(spread: number = 0, count: number = 2048): readonly number[] {
  return spread < LEAST_SPREAD ? [1] : known(`${spread} ${count}`, () => integrated(spread, count));
}

function integrated(spread: number, count: number): number[] {
  // Over y = log factor the density is exp(shape × (y − e^y)), which is smooth whatever the shape.
  const shape = 1 / (spread * spread);
  const reach = DEPTH / shape + Math.sqrt((2 * DEPTH) / shape);
  const logAt = (cell: number): number => -reach + ((Math.log1p(reach) + reach) * (cell + 0.5)) / CELLS;
  const masses = Float64Array.from({ length: CELLS }, (_, cell) =>
    Math.exp(shape * (logAt(cell) - Math.expm1(logAt(cell)))),
  );
  const part = masses.reduce((sum, mass) => sum + mass) / count;
  const levels = Array<number>(count).fill(0);
  let [level, room] = [0, part];
  masses.forEach((mass, cell) => {
    const factor = Math.exp(logAt(cell));
    for (; mass > room && level < count - 1; [mass, room] = [mass - room, part])
      levels[level++] += (factor * room) / part;
    levels[level] += (factor * mass) / part;
    room -= mass;
  });
  return levels.map((factor) => Math.max(LEAST_FACTOR, Number(factor.toFixed(6))));
}

/** Someone drops out if this is below their risk, which is then scaled by the factor. A risk of 1 stays certain. */
export function scaledLuck(luck: number, factor: number = 1): number {
  return Math.min(luck / factor, ALMOST_ONE);
}

export function scaledRisk(risk: number, factor: number): number {
  return risk === 1 ? 1 : Math.min(1, risk * factor);
}
