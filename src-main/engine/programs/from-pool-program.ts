import { deviation, weightOf } from '../deviation.ts';
import type { Profile, Quota } from '../instance.ts';
import type { Vacancy } from '../scenarios.ts';
import { loadHighs, Program, sum } from './model.ts';
import type { Term } from './model.ts';

/** People whom the program cannot tell apart. */
export interface Kind {
  profile: Profile;
  most: number;
  /** They are in the pool, and not among the alternates. */
  outside: boolean;
  /** At most one person is called among the kinds with the same number. */
  household?: number;
}

export interface FromPoolProblem extends Vacancy {
  quotas: readonly Quota[];
  kinds: readonly Kind[];
  /** The fewest people to call. */
  least: number;
}

export interface Counts {
  /** How many to call of each kind. */
  counts: number[];
  proven: boolean;
}

/** What is minimised: the deviation or, without raising it past `within`, empty seats and then outsiders. */
type Aim = { of: 'deviation' } | { of: 'people'; within: number };

/** Lifts the differences between deviations well clear of HiGHS's tolerances. */
const SCALE = 1e5;
const TOLERANCE = 1e-3;
/** A program over this many kinds takes a moment, and nearly always holds a best replacement. */
const SHORTLIST = 300;
/** Nodes of branch and bound: over a shortlist, and over everyone. The time limit is a last resort, in seconds. */
const LIMITS = { shortlist: 2000, everyone: 20, seconds: 4 };

/** HiGHS's status for a solution that meets every constraint. */
const FEASIBLE = 2;

function costOf({ outside }: Kind, { seats }: Vacancy): number {
  return Number(outside) - (seats + 1);
}

function headsAfter({ heads, kinds }: FromPoolProblem, counts: readonly number[]): number[] {
  const after = Array.from(heads);
  kinds.forEach(({ profile }, kind) => profile.forEach((group) => (after[group] += counts[kind])));
  return after;
}

function valueOf(problem: FromPoolProblem, aim: Aim, counts: readonly number[]): number {
  if (aim.of === 'deviation') return SCALE * deviation(problem.quotas, headsAfter(problem, counts));
  return problem.kinds.reduce((total, kind, at) => total + costOf(kind, problem) * counts[at], 0);
}

/**
 * The best replacement (Assos et al., B.1) where the pool can be called too. Its first variables are y, for `among`.
 *
 *   minimise    d = Σ z[g] / max[g];  then, with d held, Σ(k outside) y[k] − (vacant seats + 1) Σ y[k]
 *   subject to  least ≤ Σ y[k] ≤ vacant seats,  y[k] ≤ most[k],  Σ(k in a household) y[k] ≤ 1
 *               min[g] − z[g] ≤ stayed[g] + Σ(k in g) y[k] ≤ max[g] + z[g]
 */
function formulate(
  problem: FromPoolProblem,
  aim: Aim,
  among: number[],
  start: number[],
  as: 'real' | 'integer',
): Program {
  const { quotas, heads, seats, least } = problem;
  const kinds = among.map((kind) => problem.kinds[kind]);
  const program = new Program();
  const called = kinds.map((kind, at) =>
    program[as](kind.most, aim.of === 'people' ? costOf(kind, problem) : 0, start[among[at]]),
  );
  program.between(least, sum(called), seats);
  for (const [household, members] of Map.groupBy(called, (at) => kinds[at].household)) {
    if (household !== undefined) program.atMost(sum(members), 1);
  }
  const missed = quotas.flatMap((quota, group): Term[] => {
    const joining = sum(called.filter((at) => kinds[at].profile[quota.feature] === group));
    const [weight, held] = [SCALE * weightOf(quota), heads[group] + program.atStart(joining)];
    const cost = aim.of === 'deviation' ? weight : 0;
    const short = program[as](Infinity, cost, Math.max(0, quota.min - held));
    const over = program[as](Infinity, cost, Math.max(0, held - quota.max));
    program.between(quota.min - heads[group], [...joining, [1, short], [-1, over]], quota.max - heads[group]);
    return sum([short, over], weight);
  });
  if (aim.of === 'people') program.atMost(missed, aim.within + TOLERANCE);
  return program;
}

/**
 * Improves `start`. The linear relaxation bounds what can be reached, and prices the kinds; a shortlist of the
 * cheapest is tried first, and everyone whom the prices do not rule out only if that falls short of the bound.
 */
async function minimise(problem: FromPoolProblem, aim: Aim, start: number[]): Promise<Counts> {
  const highs = await loadHighs();
  const everyone = [...problem.kinds.keys()];
  const quiet = { output_flag: false, presolve: 'off' } as const;
  const { relaxed, colValue, colDual } = highs.withModel(
    formulate(problem, aim, everyone, start, 'real').toHighs(),
    (model) => {
      model.options.set(quiet);
      const { modelStatus } = model.run();
      if (modelStatus !== highs.constants.modelStatus.optimal) throw new Error(`HiGHS ended with ${modelStatus}.`);
      return { relaxed: model.getObjectiveValue(), ...model.getSolution() };
    },
  );
  // Seats and outsiders are whole numbers, so the next better value is a whole step away.
  const step = aim.of === 'people' ? 1 - TOLERANCE : TOLERANCE;
  let counts = start;
  const canImprove = (price: number): boolean => relaxed + price <= valueOf(problem, aim, counts) - step;

  function solveAmong(among: number[], nodes: number): boolean {
    const program = formulate(problem, aim, among, counts, 'integer');
    return highs.withModel(program.toHighs(), (model) => {
      const limits = { mip_max_nodes: nodes, time_limit: LIMITS.seconds };
      model.options.set({ ...quiet, ...limits, mip_rel_gap: 0, mip_abs_gap: step });
      model.setSolution({ colValue: program.start });
      const { modelStatus } = model.run();
      const found = everyone.map(() => 0);
      const values = model.getSolution().colValue;
      among.forEach((kind, at) => (found[kind] = Math.round(values[at])));
      const feasible = Number(model.info.get('primal_solution_status')) === FEASIBLE;
      if (feasible && valueOf(problem, aim, found) < valueOf(problem, aim, counts)) counts = found;
      return modelStatus === highs.constants.modelStatus.optimal;
    });
  }

  const price = (kind: number): number => Math.max(0, Math.round(colDual[kind] / TOLERANCE - 0.5) * TOLERANCE);
  const ranked = everyone.toSorted((a, b) => price(a) - price(b));
  const needed = (kind: number): boolean => !problem.kinds[kind].outside || counts[kind] > 0 || colValue[kind] > 0;
  for (const length of [SHORTLIST, Infinity]) {
    if (!canImprove(0)) break;
    const among = new Set([...everyone.filter(needed), ...ranked.slice(0, length).filter((k) => canImprove(price(k)))]);
    const optimal = solveAmong([...among], among.size > 2 * SHORTLIST ? LIMITS.everyone : LIMITS.shortlist);
    const passedOver = ranked.some((kind) => !among.has(kind) && canImprove(price(kind)));
    if (!passedOver) return { counts, proven: optimal || !canImprove(0) };
  }
  return { counts, proven: true };
}

/** The least deviation; then the most seats filled; then the fewest outsiders. `start` is any allowed answer. */
export async function solveFromPoolProgram(problem: FromPoolProblem, start: number[]): Promise<Counts> {
  const closest = await minimise(problem, { of: 'deviation' }, start);
  const within = valueOf(problem, { of: 'deviation' }, closest.counts);
  const { counts, proven } = await minimise(problem, { of: 'people', within }, closest.counts);
  return { counts, proven: proven && closest.proven };
}
