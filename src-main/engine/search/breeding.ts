// The plan of the search for alternates. Its figures were tuned on random shapes, and its work is in the kernel's
// cycles, so that a search takes about as long as planned whatever the shape.
import type { Effort } from '../../../src-shared/settings.ts';
import { isNoisy } from '../choice-problem.ts';
import type { ChoiceProblem } from '../choice-problem.ts';
import type { Cooling } from './anneal.ts';
import { arePlenty } from './difficulty.ts';
import type { Difficulty } from './difficulty.ts';
import { FEW_ALTERNATES } from './rounds.ts';
import type { Round } from './rounds.ts';

/** With more slots, each matters little, and a few long chains do better than generations. */
const MOST_BRED = 60;
/** With a share of the work, the most is that share of this many. Larger sets have no time to settle. */
const MOST_BRED_IN_HASTE = 90;

/** Alternates alone, who are sure to come, for the mean linear loss, with all of the usual work. */
export function isOrdinary(aim: ChoiceProblem, share: number): boolean {
  return share === 1 && !aim.seating && !isNoisy(aim) && aim.measure === 'linear';
}

/** Where alternates are plenty, generations pay only in the ordinary choice. */
export function isBred(aim: ChoiceProblem, slots: number, share: number): boolean {
  if (aim.seating || slots > Math.min(MOST_BRED, share * MOST_BRED_IN_HASTE)) return false;
  return isOrdinary(aim, share) || !arePlenty(aim, slots);
}

/**
 * The usual work is this times the cube root of the choices (slots times classes), unless they are so few that each
 * gets the second.
 */
const USUAL_WORK = 3.8e8;
const WORK_PER_CHOICE = 3e6;
/** Enough to cost a few sets on the whole sample. */
const LEAST_WORK = 6e8;
/** The limit, and its rise with each unit of hardness. They keep any search within four times a county-sized assembly's. */
const MOST_WORK = 19e9;
const MORE_IF_HARD = 1e9;
/** A thorough search takes no choice to be easier than this. */
const THOROUGH_HARDNESS = 1.75;
/** Beyond these a swap upsets more, and the local optima are deeper. */
const USUAL_FEATURES = 6;
const USUAL_SLOTS = 15;
/** Where alternates are plenty, no more slots than this count. */
const PLENTY_SLOTS = 10;
/** Each further feature adds this many times the usual work. */
const WORK_PER_FEATURE = 2;
/** On fewer scenarios than this the same work tries more swaps, so less will do, down to the share that follows. */
const AMPLE_SCENARIOS = 2048;
const LEAST_SHARE = 0.3;

function workFor(problem: ChoiceProblem, budget: number, timesUsual: number): number {
  const { classes, sample } = problem;
  const slots = arePlenty(problem, budget) ? Math.min(budget, PLENTY_SLOTS) : budget;
  const choices = slots * classes.length;
  const usual = Math.min(USUAL_WORK * Math.cbrt(choices), Math.max(LEAST_WORK, WORK_PER_CHOICE * choices));
  const forFeatures = 1 + WORK_PER_FEATURE * (classes[0].profile.length - USUAL_FEATURES);
  const forSlots = Math.max(1, slots / USUAL_SLOTS) ** 2;
  // The paper's program wants the very best on its own few scenarios.
  const share = sample.independent ? 1 : Math.min(1, Math.max(LEAST_SHARE, sample.size / AMPLE_SCENARIOS));
  const hardness = Math.max(timesUsual, forFeatures);
  return share * Math.min(MOST_WORK + MORE_IF_HARD * (hardness - 1), usual * hardness * forSlots);
}

/** The most of the work that costing one chain's set may take, and how many times that the chain itself gets at least. */
const COSTING_SHARE = 0.02;
const WORK_PER_COSTING = 3;
/** Times the square of the slots. With less, a chain ends before it has settled. */
const SETTLING_WORK = 1.2e6;
/** A generation's chains come in pairs, which keeps two cores busy. */
const MOST_PAIRS = 4;
const WORK_PER_LEG = 2e8;
const MOST_LEGS = 5;
/** The scenarios of the first generation, how many times as many the last has, and the same for each further leg. */
const FIRST_STRETCH = 768;
const STRETCH_GROWTH = 2.5;
const GROWTH_PER_LEG = 1.2;
/** The share of their slots in which the first parents must differ. It falls to nothing by the last generation. */
const APART = 0.4;

/** From this error on, quick repairs turn down too many good swaps in a large set. */
const ROUGH = 0.02;
/** From this error on, they mislead in any, and the polish has close ones. */
const MISLEADING = 0.03;
/** Its share of the work is then this many times the error, within these limits. */
const POLISH_PER_ERROR = 8;
const [LEAST_POLISH, MOST_POLISH] = [0.1, 0.6];
/** A close polish takes few enough scenarios to repair them all this often. */
const CLOSE_REPAIRS = 15;

/** The heat of the first generation and of the last, for a set of the usual size. */
const [FIRST_HEAT, LAST_HEAT] = [0.2, 0.1];
const [LEAST_WARMTH, MOST_WARMTH] = [0.6, 3.5];
const FEW_SLOTS = 8;
const NOISE_POWER = 0.7;

/** The fewer the slots, and the fewer the scenarios with any loss, the higher the ridges between good sets. */
function heatsFor(budget: number, noise: number): [first: number, last: number] {
  const forSlots = (USUAL_SLOTS / budget) * Math.max(1, FEW_SLOTS / budget);
  const forNoise = noise ** NOISE_POWER;
  const warmth = Math.min(MOST_WARMTH, Math.max(LEAST_WARMTH, forSlots * forNoise));
  return [FIRST_HEAT * warmth, LAST_HEAT * Math.min(forNoise, warmth)];
}

/** Twice the chains, each with half the work and half the heat. Few hot ones can all end in one wide, shallow hollow. */
function broadened({ chains, schedule, ...round }: Round): Round {
  const [hot, cold] = schedule.heat;
  return { ...round, chains: 2 * chains, schedule: { ...schedule, work: schedule.work / 2, heat: [hot / 2, cold] } };
}

/**
 * The best sets so far are heated and cooled again, generation after generation, which finds deeper optima than as many
 * fresh starts do. Keeping the parents apart stops one early find from crowding out the others. `share` scales
 * the usual work.
 */
export function bredRounds(
  problem: ChoiceProblem,
  budget: number,
  difficulty: Difficulty,
  effort: Effort,
  share: number,
): Round[] {
  const { scenarios: noise, error, cycles } = difficulty;
  const more = effort === 'thorough' ? 2 : 1;
  const timesUsual = effort === 'thorough' ? Math.max(THOROUGH_HARDNESS, difficulty.work) : difficulty.work;
  const work = share * more ** 2 * workFor(problem, budget, timesUsual);
  const repairs = error >= ROUGH && budget > FEW_ALTERNATES ? 'plain' : 'quick';
  const closely = error >= MISLEADING;
  const polishing = work * (closely ? Math.min(MOST_POLISH, POLISH_PER_ERROR * error) : LEAST_POLISH);
  const judgedOn = Math.min(problem.sample.size, Math.ceil((COSTING_SHARE * work) / cycles));
  const costing = judgedOn * cycles;

  const affordable =
    (work - polishing) / (costing + Math.max(WORK_PER_COSTING * costing, more * SETTLING_WORK * budget ** 2));
  // A tiny choice could afford hundreds, and would spend its time on starting them.
  const chains = Math.min(affordable, more * Math.max(2 * MOST_PAIRS, budget * problem.classes.length));
  const width = 2 * Math.max(1, Math.min(more * MOST_PAIRS, Math.round(Math.sqrt(chains) / 2)));
  const generations = Math.max(2, Math.round(chains / width));
  const each = (work - polishing) / (generations * width) - costing;
  const legs = Math.max(1, Math.min(MOST_LEGS, Math.floor(each / WORK_PER_LEG)));
  const [hottest, coolest] = heatsFor(budget, noise);
  const common: Omit<Cooling, 'work' | 'heat'> = {
    passes: 1,
    candidates: 6,
    wildCards: 0,
    screened: 32 * Math.min(8, Math.round(1 + 2 * noise)),
    doubt: 0.5,
    brisk: { noise },
  };
  const [first, ...later] = Array.from({ length: generations }, (_, generation): Round => {
    const late = generation / (generations - 1);
    return {
      chains: width,
      apart: APART * budget * (1 - late),
      stretch: Math.round(more * noise * FIRST_STRETCH * STRETCH_GROWTH ** late * GROWTH_PER_LEG ** (legs - 1)),
      legs,
      repairs,
      judgedOn,
      schedule: { ...common, work: each, heat: [hottest + (coolest - hottest) * late, 0] },
    };
  });
  const last = polishing / 2 - costing;
  const polish: Round = {
    chains: 2,
    apart: 2,
    stretch: closely ? Math.ceil(last / (CLOSE_REPAIRS * cycles)) : problem.sample.size,
    repairs: closely ? 'close' : repairs,
    judgedOn,
    schedule: { ...common, work: last, heat: [0, 0], screened: 256, doubt: 1 },
  };
  // Where alternates are plenty the work pays for few chains. Where they are also few, the hollows are deep.
  const needsStarts = arePlenty(problem, budget) && budget <= FEW_ALTERNATES;
  return [needsStarts ? broadened(first) : first, ...later, polish];
}
