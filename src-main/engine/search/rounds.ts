import type { Effort } from '../../../src-shared/settings.ts';
import type { SampleSpec } from '../scenarios.ts';
import type { CostedSet } from './anneal.ts';
import type { Chain } from './chain.ts';
import type { Difficulty } from './difficulty.ts';

/** Several chains side by side, which start from the best sets of the round before. */
export interface Round extends Omit<Chain, 'name' | 'start'> {
  chains: number;
}

/** The more alternates there are, the less each scenario's luck matters, and the more it costs to repair. */
export function defaultSampleSize(budget: number, effort: Effort): number {
  return (budget <= 30 ? 8192 : budget <= 60 ? 4096 : budget <= 200 ? 2048 : 512) * (effort === 'thorough' ? 4 : 1);
}

/**
 * Explore widely on few scenarios, cool the best sets on more, and polish them with close repairs. The figures were
 * tuned on the benchmark's instances and on reshuffled copies of them.
 */
export function planRounds(budget: number, classes: number, effort: Effort): Round[] {
  const more = effort === 'thorough' ? 2 : 1;
  // A small choice is soon exhausted, and in a large one each repair costs more and each swap matters less.
  const work = more ** 2 * Math.min(1e6, 1000 * budget * classes, 40e6 / budget);
  // Local optima are deepest where alternates are few. Where they are many, fewer and longer chains do better.
  const few = budget <= 30;
  const warmth = Math.min(1, 15 / budget);
  const common = { passes: more, candidates: 8, wildCards: 3 };
  return [
    {
      chains: more * (few ? 6 : 2),
      stretch: more * 1024,
      closely: false,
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
      closely: false,
      schedule: { ...common, work: (few ? 0.4 : 1) * work, heat: [0.05 * warmth, 0], screened: 256, doubt: 1 },
    },
    {
      chains: 2,
      stretch: more ** 2 * 2048,
      closely: few,
      schedule: { ...common, work: 0.04 * more * work, heat: [0, 0], screened: 512, doubt: 1 },
    },
  ];
}

/** What the length of a search goes by. */
export interface Shape {
  budget: number;
  classes: number;
  features: number;
  /** How many are expected. */
  dropouts: number;
  difficulty: Difficulty;
  sample: SampleSpec;
}

/** About how long a scenario takes to repair, with county-sized assemblies at 1. It is worked out, never measured. */
function repairCost({ budget, features, dropouts }: Shape): number {
  return 0.75 + (Math.ceil(budget / 8) * features * Math.min(dropouts, budget)) / 300;
}

/** With more expected than this, a search may take longer than the usual ceiling. */
const MANY_DROPOUTS = 32;

/** The scenarios that a standard search repairs in all. */
function workFor(shape: Shape): number {
  const { budget, classes, features, dropouts, difficulty, sample } = shape;
  const usual = difficulty.work * Math.min(3.6e6, 120e6 / budget);
  // The more features, the more a swap upsets, and the deeper the local optima are. With few, work comes cheap.
  const rugged = (3.4e6 * Math.max(1 + 0.5 * (6 - features), 1 + 1.9 * (features - 6))) / repairCost(shape);
  const most = ((budget <= 16 ? 26e6 : 18e6) * Math.max(1, dropouts / MANY_DROPOUTS)) / repairCost(shape);
  // On a few scenarios, the same work tries many more swaps. The paper's program wants the very best on its own.
  const few = sample.independent ? 1 : Math.min(1, Math.max(0.3, sample.size / 2048));
  return (
    few *
    Math.min(Math.max(usual, rugged), most, 2900 * (1 + (features - 6) ** 2 / 4) * difficulty.work * budget * classes)
  );
}

/** Below this much work for each slot, a chain ends before it has settled. */
const WORK_PER_SLOT = 4000;
/** Slots times classes. Any chain finds the best among so few. */
const FEW_CHOICES = 200;

/**
 * The ordinary choice's rounds. The best sets so far are heated and cooled again, generation after generation, which
 * finds deeper optima than as many fresh starts do. Where a set is too large for that, a few long chains do the work.
 */
export function bredRounds(shape: Shape, effort: Effort): Round[] {
  const { budget, classes } = shape;
  const noise = shape.difficulty.scenarios;
  const more = effort === 'thorough' ? 2 : 1;
  const work = more ** 2 * workFor(shape);
  const [explore, cool, polish] = planRounds(budget, classes, effort);
  const sharing = ({ chains, stretch, schedule, ...round }: Round, share: number): Round => ({
    ...round,
    chains,
    stretch: Math.round(stretch * noise),
    schedule: { ...schedule, work: (share * work) / chains },
  });
  const chains = work / Math.max(more * 1.8e5 * noise, WORK_PER_SLOT * budget);
  if ((budget > 30 && chains < 12) || budget * classes <= FEW_CHOICES)
    return [sharing(explore, 0.49), sharing(cool, 0.49), sharing(polish, 0.02)];

  const generations = Math.max(2, Math.floor(chains / 5));
  const roughly = noise * defaultSampleSize(budget, 'standard') * more;
  // The fewer the slots, the higher the ridges between good sets.
  const warmth = Math.min(3.5, (15 / budget) * Math.max(1, 8 / budget));
  const bred = Array.from({ length: generations }, (_, generation): Round => {
    const late = generation / (generations - 1);
    const schedule = {
      ...explore.schedule,
      passes: 1,
      candidates: 6,
      wildCards: 1,
      screened: 192,
      heat: [0.2 * (1 - late) * warmth + 0.11 * late * Math.min(1, warmth), 0] as const,
    };
    return sharing(
      { chains: 4, stretch: explore.stretch * (1 + late / 2), closely: false, roughly, schedule },
      0.62 / generations,
    );
  });
  return [
    sharing(
      { ...explore, chains: more * 6, roughly, schedule: { ...explore.schedule, heat: [0.2 * warmth, 0.04 * warmth] } },
      0.26,
    ),
    ...bred,
    sharing({ ...cool, chains: 2, roughly }, 0.11),
    { ...standstill(polish), chains: 4 },
  ];
}

/** A round that only costs its start, which keeps that in the running. */
function standstill(round: Round): Round {
  return { ...round, chains: 1, schedule: { ...round.schedule, work: 0 } };
}

/**
 * For sets with seats in them. They start from a program's answer, and moving a seat tells in few scenarios, so the
 * rounds are cool and take many. Only a small choice can afford to be shaken up first.
 */
export function seatedRounds(slots: number, classes: number, effort: Effort): Round[] {
  const more = effort === 'thorough' ? 2 : 1;
  const work = more ** 2 * Math.min(1.5e6, 4000 * slots * classes);
  const common = { passes: more, candidates: 6, wildCards: 2, screened: 256, doubt: 1 };
  const stretch = more ** 2 * 8192;
  const shake: Round = {
    chains: 4 * more,
    stretch: stretch / 8,
    closely: false,
    schedule: { ...common, work: work / 2, heat: [0.8, 0.05] },
  };
  return [
    ...(slots * classes <= 2000 ? [standstill(shake), shake] : []),
    { chains: 2 * more, stretch: stretch / 2, closely: false, schedule: { ...common, work, heat: [0.05, 0] } },
    { chains: 2, stretch, closely: false, schedule: { ...common, work: work / 2, heat: [0, 0] } },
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
    { ...polish, stretch, closely: false, schedule: { ...polish.schedule, work: 8 * polish.schedule.work } },
  ];
}

/** The same rounds with a share of the work. */
export function shortened(rounds: readonly Round[], share: number): Round[] {
  return rounds.map(({ chains, schedule, ...round }) => {
    const fewer = Math.max(Math.min(2, chains), Math.round(chains * share));
    return { ...round, chains: fewer, schedule: { ...schedule, work: (schedule.work * share * chains) / fewer } };
  });
}

/**
 * For a set that is good already, as one of many: a share of the work, and no polish. In a large set, one visit to each
 * slot takes more than that share, so it is only cooled.
 */
export function hurried(rounds: readonly Round[], share: number, slots: number): Round[] {
  return shortened(rounds.slice(slots < 100 ? 0 : -2, -1), share);
}

/** The best set that the rounds find. The answer does not depend on where or in what order chains are run. */
export async function runRounds(
  rounds: readonly Round[],
  start: readonly number[],
  run: (chain: Chain) => Promise<CostedSet>,
  onRound: (best: CostedSet) => void,
): Promise<CostedSet> {
  let ranking: CostedSet[] = [{ set: start, cost: Infinity }];
  for (const [round, { chains, ...settings }] of rounds.entries()) {
    const starts = Array.from({ length: chains }, (_, chain) => ranking[chain % ranking.length]);
    const isComparable = round > 0 && rounds[round - 1].roughly === settings.roughly;
    const found = await Promise.all(
      starts.map(({ set, cost }, chain) =>
        run({ name: `${round}.${chain}`, start: set, known: isComparable ? cost : undefined, ...settings }),
      ),
    );
    const all = [...found, ...(isComparable ? ranking : [])].sort((a, b) => a.cost - b.cost);
    ranking = [...Map.groupBy(all, ({ set }) => set.toSorted((a, b) => a - b).join()).values()].map(([first]) => first);
    onRound(ranking[0]);
    if (ranking[0].cost === 0) break;
  }
  return ranking[0];
}
