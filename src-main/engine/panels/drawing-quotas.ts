// A heuristic for what Assos et al. leave open in F.5. The linear deviation is a sum over groups, and what a group adds
// depends on little but how many of it are drawn and how likely those are to stay.
import type { Highs } from 'highs';
import { seatsOutside, weightOf } from '../deviation.ts';
import type { Quota } from '../instance.ts';
import { solved } from '../lottery/solver.ts';
import { Program, sum } from '../programs/model.ts';
import { fairShares } from './fair-shares.ts';
import { classesByGroup } from './panel-classes.ts';
import type { PanelProblem } from './panel-classes.ts';
import { hasPanel } from './finding/panel-finder.ts';
import { seatPanel } from './panel-program.ts';
import { relax } from './finding/relax-quotas.ts';

/** Who is drawn depends on the quotas, and the quotas on who is drawn. */
const ROUNDS = 3;
/** The quotas leave room for everyone who had a chance to keep this much of the lowest one. */
const CHANCE_KEPT = 0.5;
/** The share of the loss that is given up for ranges in place of exact counts, as ranges even out the chances. */
const GIVEN_UP = 0.05;
const ROUNDING = 1e-7;

/** What a group is expected to add to the deviation if 0, 1, … `most` of it are drawn. It is convex. */
export function expectedCosts(quota: Quota, stay: number, most: number): number[] {
  const staying = new Float64Array(most + 2);
  staying[0] = 1;
  return Array.from({ length: most + 1 }, (_, drawn) => {
    let outside = 0;
    for (let heads = drawn; heads >= 0; heads--) {
      outside += staying[heads] * seatsOutside(quota, heads);
      staying[heads + 1] += stay * staying[heads];
      staying[heads] *= 1 - stay;
    }
    return outside * weightOf(quota);
  });
}

function costAt(costs: readonly number[], heads: number): number {
  const below = Math.min(costs.length - 1, Math.floor(heads));
  return costs[below] + (heads - below) * ((costs[below + 1] ?? costs[below]) - costs[below]);
}

function total(values: readonly number[]): number {
  return values.reduce((all, value) => all + value, 0);
}

/** The head counts that minimise Σ costs[g](Σ(c in g) s[c]), with s as in `seatPanel`, fractional, and at least `floors`. */
function cheapestHeads(highs: Highs, problem: PanelProblem, costs: number[][], floors: number[]): number[] {
  const program = new Program();
  const seats = problem.classes.map(({ most }) => program.real(most));
  seats.forEach((variable, at) => program.atLeast([[1, variable]], floors[at]));
  const steps = seatPanel(program, problem, seats).map((heads, group) => {
    const each = costs[group].slice(1).map((cost, before) => program.real(1, cost - costs[group][before]));
    program.between(0, [...heads, ...sum(each, -1)], 0);
    return each;
  });
  return highs.withModel(program.toHighs(), (model) => {
    if (!solved(highs, model)) throw new Error('The pool cannot fill the panel.');
    const { colValue } = model.getSolution();
    return steps.map((each) => total(each.map((step) => colValue[step])));
  });
}

/** The head counts round each target that cost hardly more than it does. */
function rangesRound(quotas: readonly Quota[], costs: number[][], targets: number[]): Quota[] {
  const aimed = targets.map((heads, group) => costAt(costs[group], heads));
  const allowance = (GIVEN_UP * total(aimed)) / quotas.length + ROUNDING;
  return quotas.map(({ feature }, group) => {
    const affordable = (heads: number): boolean => (costs[group][heads] ?? Infinity) <= aimed[group] + allowance;
    let [min, max] = [Math.floor(targets[group] + ROUNDING), Math.ceil(targets[group] - ROUNDING)];
    while (affordable(min - 1)) min--;
    while (affordable(max + 1)) max++;
    return { feature, min, max: Math.max(max, 0) };
  });
}

/** Without the ends of ranges that the rest of their feature puts out of reach. */
function trimmed(quotas: readonly Quota[], size: number): Quota[] {
  return quotas.map((quota) => {
    const rest = quotas.filter((other) => other !== quota && other.feature === quota.feature);
    const min = Math.max(quota.min, size - total(rest.map((other) => other.max)));
    return { ...quota, min, max: Math.min(quota.max, size - total(rest.map((other) => other.min))) };
  });
}

/** The same quotas if whole people can meet them, and otherwise the nearest that they can. */
function drawable(highs: Highs, problem: PanelProblem, loosest: readonly Quota[]): readonly Quota[] {
  if (hasPanel(highs, problem)) return problem.quotas;
  const relaxed = relax(highs, problem, loosest).ranges;
  if (!relaxed) throw new Error('The pool cannot fill the panel.');
  return problem.quotas.map((quota, group) => ({ ...quota, ...relaxed[group] }));
}

/** Any panel of this size meets these, unless it seats someone of a group that may have nobody. */
export function loosestQuotas<Some extends Pick<Quota, 'min' | 'max'>>(quotas: readonly Some[], size: number): Some[] {
  return quotas.map((quota) => ({ ...quota, min: 0, max: quota.max === 0 ? 0 : size }));
}

/**
 * Quotas that a panel of `size` can meet, under which those who stay come near the quotas of `original`. `chances` are
 * each person's under those, and `probabilities` their risks. Some panel must meet the loosest quotas.
 */
export function drawingQuotas(
  highs: Highs,
  original: PanelProblem,
  { size, chances, probabilities }: { size: number; chances: readonly number[]; probabilities: readonly number[] },
): readonly Quota[] {
  const { quotas, classes } = original;
  const larger = { ...original, size };
  const loosest = loosestQuotas(quotas, size);
  const byGroup = classesByGroup(original);
  const people = classes.map(({ members }) => members.length);
  const stay = classes.map(({ members }) => 1 - total(members.map((one) => probabilities[one])) / members.length);
  const before = classes.map(({ members }) => chances[members[0]]);
  const lowest = before.reduce((least, chance) => (chance > 0 ? Math.min(least, chance) : least), 1);
  const floor = CHANCE_KEPT * lowest * Math.min(1, size / original.size);
  const floors = before.map((chance, at) => (chance > 0 ? floor * people[at] : 0));

  const headsOf = (seats: number[], group: number): number => total(byGroup[group].map((at) => seats[at]));
  const costsUnder = (shares: number[]): number[][] =>
    quotas.map((quota, group) => {
      const seats = headsOf(shares, group) > 0 ? shares : people;
      const staying = total(byGroup[group].map((at) => seats[at] * stay[at])) / (headsOf(seats, group) || 1);
      return expectedCosts(quota, staying, Math.min(loosest[group].max, headsOf(people, group)));
    });

  let costs = costsUnder(before.map((chance, at) => chance * people[at]));
  let best = { quotas: loosest, loss: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    const tried = rangesRound(quotas, costs, cheapestHeads(highs, larger, costs, floors));
    const shares = fairShares(highs, { ...larger, quotas: tried }, []);
    costs = costsUnder(shares);
    const loss = total(costs.map((own, group) => costAt(own, headsOf(shares, group))));
    if (loss < best.loss) best = { quotas: tried, loss };
  }
  const found = trimmed(drawable(highs, { ...larger, quotas: best.quotas }, loosest), size);
  // A maximum of 0 for a group that merely has no volunteers yet would shut out any who come later.
  return found.map((quota, group) => (byGroup[group].length > 0 ? quota : quotas[group]));
}
