import type { Highs } from 'highs';
import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Effort, Rule } from '../../../src-shared/settings.ts';
import { addBalance, balanceSets, equalChance, lowestChance } from '../lottery/balance.ts';
import type { Balancing } from '../lottery/balance.ts';
import { chancesIn } from '../lottery/lottery.ts';
import type { Lottery } from '../lottery/lottery.ts';
import { mixSets } from '../lottery/mix-sets.ts';
import { solved } from '../lottery/solver.ts';
import { ifInTime, Work } from '../lottery/work.ts';
import { seededRandom } from '../random.ts';
import { fairShares } from './fair-shares.ts';
import { gatherPanels } from './finding/gather-panels.ts';
import { FEW_CLASSES, leximinLottery } from './leximin.ts';
import { matchShares } from './match-shares.ts';
import { classSizes, patienceFor } from './panel-classes.ts';
import type { PanelProblem } from './panel-classes.ts';
import { findPanel, withPanelFinder } from './finding/panel-finder.ts';
import { seatEveryone } from './finding/seat-everyone.ts';
import { panelProgram } from './panel-program.ts';

/**
 * The work for the exact lottery. If that runs out: for gathering panels, for seating those who are on none, for the
 * exact lottery without those who fit none, and for weighing the panels.
 */
const ALLOWED = { exact: 8e9, gathering: 3e9, seating: 1e9, again: 5e8, weighing: 1.5e9 };

export interface PanelLottery {
  lottery: Lottery;
  /** No lottery is fairer by its rule. */
  proven: boolean;
  /** No lottery that gives a chance to everyone who is hopeful has a higher lowest chance. */
  lowestBound: number;
  /** By class: nothing proves that it fits no panel. */
  hopeful: boolean[];
}

export interface LotteryOptions {
  rule?: Rule;
  effort?: Effort;
  /** In place of the usual allowances. */
  allowed?: Partial<typeof ALLOWED>;
  onProgress?: (fraction: number) => void;
}

/** Leximin among fractional panels, under the highest chance that the balanced rule would give them. */
function balancedShares(highs: Highs, problem: PanelProblem, balancing: Balancing): number[] {
  const { program, seats } = panelProgram(problem, 'real');
  const { highest } = addBalance(program, balancing, (at) => [[1, seats[at]]]);
  const cap = highs.withModel(program.toHighs(), (model) => {
    if (!solved(highs, model)) throw new Error('No panel meets the quotas.');
    return model.getSolution().colValue[highest] * equalChance(balancing);
  });
  return fairShares(highs, problem, [], { cap: cap * (1 + 1e-6) });
}

function balancedLottery(
  highs: Highs,
  problem: PanelProblem,
  { sizes, fairest }: Balancing,
  shares: readonly number[],
  work: Work,
): Lottery | undefined {
  const random = seededRandom(0, 'balanced lottery');
  const matched = matchShares(problem, shares, random, work);
  if ('lottery' in matched) return matched.lottery;
  if (sizes.length > FEW_CLASSES) return undefined;
  // Only leximin among whole panels tells who can have a chance at all.
  const leximin = leximinLottery(highs, problem, fairest, work);
  const whole = chancesIn(leximin, sizes).map((chance, at) => chance * sizes[at]);
  return withPanelFinder(highs, problem, random, work, (findBetter) =>
    balanceSets(highs, { sizes, fairest: whole }, { sets: leximin.sets, findBetter, work }),
  );
}

/** What fractional panels tell of a problem: the bound, the shares to aim for by the rule, and how to match them. */
function outlook(
  highs: Highs,
  problem: PanelProblem,
  rule: Rule,
): {
  bound: Pick<PanelLottery, 'lowestBound' | 'hopeful'>;
  shares: readonly number[];
  exactly: (work: Work) => Lottery | undefined;
} {
  const balancing = { sizes: classSizes(problem), fairest: fairShares(highs, problem, []) };
  const shares = rule === 'leximin' ? balancing.fairest : balancedShares(highs, problem, balancing);
  return {
    bound: { lowestBound: lowestChance(balancing), hopeful: balancing.fairest.map((seats) => seats > 0) },
    shares,
    exactly: (work) =>
      ifInTime(() =>
        rule === 'leximin'
          ? leximinLottery(highs, problem, shares, work)
          : balancedLottery(highs, problem, balancing, shares, work),
      ),
  };
}

function without(problem: PanelProblem, unfit: readonly number[]): PanelProblem {
  return { ...problem, classes: problem.classes.map((one, at) => (unfit.includes(at) ? { ...one, most: 0 } : one)) };
}

/**
 * The fairest lottery over valid panels or, where the work runs out, the fairest found. Some fractional panel must meet
 * the quotas. It owes nothing to the seed of a draw, so the chances can be published before the seed is known.
 */
export function panelLottery(
  highs: Highs,
  problem: PanelProblem,
  { rule = 'leximin', effort, allowed, onProgress }: LotteryOptions = {},
): PanelLottery {
  const patience = patienceFor(problem, effort);
  const workFor = (stage: keyof typeof ALLOWED): number => patience * (allowed?.[stage] ?? ALLOWED[stage]);
  const allowance = (limit: number, from: number, part: number): Work =>
    new Work(limit, (spent) => onProgress?.(from + part * Math.min(1, spent / limit)));

  const first = outlook(highs, problem, rule);
  const tried = allowance(workFor('exact'), 0, 0.6);
  const exact = first.exactly(tried);
  if (exact) return { lottery: exact, proven: true, ...first.bound };

  const found = findPanel(highs, problem, patience);
  if (!found || !('panel' in found)) throw new Refusal(NO_PANEL_FOUND);
  const gathered = gatherPanels(problem, first.shares, found.panel, allowance(workFor('gathering'), 0.6, 0.2));
  // The exact lottery is given up early on the hardest pools, and here is where that work is of use.
  const seating = workFor('seating') + Math.max(0, workFor('exact') - tried.spent);
  const { panels, unfit } = seatEveryone(highs, problem, gathered, allowance(seating, 0.8, 0.1));
  const narrower = unfit.some((at) => first.bound.hopeful[at]) ? outlook(highs, without(problem, unfit), rule) : null;
  const settled = narrower?.exactly(allowance(workFor('again'), 0.9, 0.05));
  const lottery = settled ?? mixSets(panels, classSizes(problem), rule, workFor('weighing'));
  return { lottery, proven: settled !== undefined, ...(narrower ?? first).bound };
}

export const NO_PANEL_FOUND = error(
  'no-panel-found',
  msg('No panel that meets the quotas was found in the time allowed. There may be one all the same.'),
);
