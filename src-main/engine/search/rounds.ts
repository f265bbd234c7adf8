import type { Effort } from '../../../src-shared/settings.ts';
import type { Cooling, CostedSet } from './anneal.ts';
import type { Chain } from './chain.ts';

/** Several chains side by side, which start from the best sets of the round before. */
export interface Round extends Omit<Chain, 'name' | 'start'> {
  chains: number;
  /** No two of them start from sets that differ in fewer slots than this, unless from the same one. Default: 1. */
  apart?: number;
}

/** The more alternates there are, the less each scenario's luck matters, and the more it costs to repair. */
export function defaultSampleSize(budget: number, effort: Effort): number {
  return (budget <= 30 ? 8192 : budget <= 60 ? 4096 : budget <= 200 ? 2048 : 512) * (effort === 'thorough' ? 4 : 1);
}

export const FEW_ALTERNATES = 30;

/**
 * Explore widely on few scenarios, cool the best sets on more, and polish them with close repairs. The figures were
 * tuned on the benchmark's instances and on reshuffled copies of them.
 */
export function planRounds(budget: number, classes: number, effort: Effort): Round[] {
  const more = effort === 'thorough' ? 2 : 1;
  // A small choice is soon exhausted, and in a large one each repair costs more and each swap matters less.
  const work = more ** 2 * Math.min(1e6, 1000 * budget * classes, 40e6 / budget);
  // Local optima are deepest where alternates are few. Where they are many, fewer and longer chains do better.
  const few = budget <= FEW_ALTERNATES;
  const warmth = Math.min(1, 15 / budget);
  const common = { passes: more, candidates: 8, wildCards: 3 };
  return [
    {
      chains: more * (few ? 6 : 2),
      stretch: more * 1024,
      repairs: 'quick',
      schedule: {
        ...common,
        work: (few ? 0.5 : 1) * work,
        heat: [0.2 * warmth, 0.04 * warmth],
        screened: 128,
        doubt: 0.5,
      },
    },
    {
      chains: more * 2,
      stretch: more * 4096,
      repairs: 'quick',
      schedule: { ...common, work: (few ? 0.4 : 1) * work, heat: [0.05 * warmth, 0], screened: 256, doubt: 1 },
    },
    {
      chains: 2,
      stretch: more ** 2 * 2048,
      repairs: few ? 'close' : 'quick',
      schedule: { ...common, work: 0.04 * more * work, heat: [0, 0], screened: 512, doubt: 1 },
    },
  ];
}

/** A round that only costs its start, which keeps that in the running. */
export function standstill(round: Round): Round {
  return { ...round, chains: 1, schedule: { ...round.schedule, work: 0 } };
}

/**
 * For sets with seats in them. They start from a program's answer, and moving a seat tells in few scenarios, so the
 * rounds are cool and take many. Only a small choice can afford to be shaken up first. The program knows nothing of
 * alternates, so with them its panel is further from the best, and is warmed twice.
 */
export function seatedRounds(slots: number, alternates: number, classes: number, effort: Effort): Round[] {
  const more = effort === 'thorough' ? 2 : 1;
  const work = more ** 2 * Math.min(1.5e6, 4000 * slots * classes);
  const common = { passes: more, candidates: 6, wildCards: 2, screened: 256, doubt: 1 };
  const stretch = more ** 2 * 8192;
  const shake: Round = {
    chains: 4 * more,
    stretch: stretch / 8,
    repairs: 'quick',
    schedule: { ...common, work: work / 2, heat: [0.8, 0.05] },
  };
  const cool: Round = {
    chains: 2 * more,
    stretch: stretch / 2,
    repairs: 'quick',
    schedule: { ...common, work, heat: [0.05, 0] },
  };
  const warm = (heat: number, scenarios: number, share: number): Round => ({
    ...cool,
    stretch: scenarios,
    legs: 2,
    schedule: { ...common, work: share * work, heat: [heat, 0], screened: 128, doubt: 0.5 },
  });
  return [
    ...(slots * classes <= 2000 ? [standstill(shake), shake] : []),
    ...(alternates > 0 ? [warm(0.08, stretch / 2, 0.75), warm(0.05, stretch, 1.4)] : [cool]),
    { chains: 2, stretch, repairs: 'quick', schedule: { ...common, work: work / 2, heat: [0, 0] } },
  ];
}

/** Sets are harder to tell apart where alternates drop out too, or only the worst tenth counts. */
export const NOISY_SCENARIOS = 2;

/** `planRounds` for such an aim, from a set that is good for the ordinary one: it stays in the running throughout. */
export function deepened([explore, cool, polish]: readonly Round[]): Round[] {
  const stretch = 4 * NOISY_SCENARIOS * polish.stretch;
  return [
    standstill(explore),
    { ...explore, chains: explore.chains > 4 ? 2 * explore.chains : explore.chains },
    { ...cool, chains: 2 * cool.chains },
    { ...polish, stretch, repairs: 'quick', schedule: { ...polish.schedule, work: 8 * polish.schedule.work } },
  ];
}

/** The same rounds with a share of the work. */
export function shortened(rounds: readonly Round[], share: number): Round[] {
  return rounds.map(({ chains, schedule, ...round }) => {
    const fewer = Math.max(Math.min(2, chains), Math.round(chains * share));
    return { ...round, chains: fewer, schedule: { ...schedule, work: (schedule.work * share * chains) / fewer } };
  });
}

/** `planRounds` for an ordinary choice that is too large to breed. */
export function unbred(rounds: readonly Round[]): Round[] {
  return shortened(rounds, 0.7).map((round) => ({ ...round, repairs: 'plain' }));
}

/**
 * `planRounds` or `deepened` for a set that is good already, as one of many: a share of the work, and no polish. Each
 * chain explores and cools in one go, since costing its set in between would take a good part of that share. In a large
 * set, one visit to each slot takes more than the share, so it is only cooled.
 */
export function hurried(rounds: readonly Round[], share: number, slots: number): Round[] {
  const [explore, cool] = shortened(rounds.slice(-3, -1), share);
  const only: Round = { ...cool, repairs: 'plain' };
  if (slots >= 100) return [only];
  const work = cool.schedule.work + (explore.schedule.work * explore.chains) / cool.chains;
  const schedule: Cooling = { ...cool.schedule, work, heat: [explore.schedule.heat[0], 0], screened: 192, doubt: 0.7 };
  const both: Round = { ...only, legs: 2, stretch: 2 * explore.stretch, schedule };
  const standstills = rounds.filter(({ schedule }) => schedule.work === 0);
  return [...standstills, both];
}

/** How many of one set's slots must change to make the other. */
function distance(one: readonly number[], other: readonly number[]): number {
  const unmatched = [...other];
  for (const chosen of one) if (unmatched.includes(chosen)) unmatched.splice(unmatched.indexOf(chosen), 1);
  return unmatched.length;
}

/** Up to `count` sets from the top of the ranking, passing over any that is less than `apart` from a better one. */
function unlike(ranking: readonly CostedSet[], apart: number, count: number): CostedSet[] {
  const taken: CostedSet[] = [];
  for (const one of ranking)
    if (taken.length < count && taken.every(({ set }) => distance(set, one.set) >= apart)) taken.push(one);
  return taken;
}

/**
 * The best set that the rounds find. They must all cost sets alike. The answer does not depend on where or in what
 * order chains are run.
 */
export async function runRounds(
  rounds: readonly Round[],
  start: readonly number[],
  run: (chain: Chain) => Promise<CostedSet>,
  onRound: (best: CostedSet) => void,
): Promise<CostedSet> {
  let ranking: CostedSet[] = [{ set: start, cost: Infinity }];
  for (const [round, { chains, apart = 1, ...settings }] of rounds.entries()) {
    const parents = unlike(ranking, apart, chains);
    const starts = Array.from({ length: chains }, (_, chain) => parents[chain % parents.length]);
    const found = await Promise.all(
      starts.map(({ set, cost }, chain) =>
        run({ name: `${round}.${chain}`, start: set, known: round > 0 ? cost : undefined, ...settings }),
      ),
    );
    const all = [...found, ...(round > 0 ? ranking : [])].sort((a, b) => a.cost - b.cost);
    ranking = [...Map.groupBy(all, ({ set }) => set.toSorted((a, b) => a - b).join()).values()].map(([first]) => first);
    onRound(ranking[0]);
    if (ranking[0].cost === 0) break;
  }
  return ranking[0];
}
