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
import { panelProgram } from './panel-program.ts';

/** The work for the exact lottery and then, if that runs out, for gathering panels and for weighing them. */
const ALLOWED = { exact: 8e9, gathering: 3e9, weighing: 1.5e9 };

export interface PanelLottery {
  lottery: Lottery;
  /** No lottery is fairer by its rule. */
  proven: boolean;
  /** No lottery that gives a chance to everyone who fits a fractional panel has a higher lowest chance. */
  lowestBound: number;
  /** By class: it fits a fractional panel. */
  hopeful: boolean[];
}

export interface LotteryOptions {
  rule?: Rule;
  effort?: Effort;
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

/**
 * The fairest lottery over valid panels or, where the work runs out, the fairest found. Some fractional panel must meet
 * the quotas. It owes nothing to the seed of a draw, so the chances can be published before the seed is known.
 */
export function panelLottery(
  highs: Highs,
  problem: PanelProblem,
  { rule = 'leximin', effort, onProgress }: LotteryOptions = {},
): PanelLottery {
  const patience = patienceFor(problem, effort);
  const balancing = { sizes: classSizes(problem), fairest: fairShares(highs, problem, []) };
  const bound = { lowestBound: lowestChance(balancing), hopeful: balancing.fairest.map((seats) => seats > 0) };
  const shares = rule === 'leximin' ? balancing.fairest : balancedShares(highs, problem, balancing);
  const allowance = (stage: 'exact' | 'gathering', from: number, part: number): Work =>
    new Work(patience * ALLOWED[stage], (spent) =>
      onProgress?.(from + part * Math.min(1, spent / patience / ALLOWED[stage])),
    );

  const work = allowance('exact', 0, 0.6);
  const exact = ifInTime(() =>
    rule === 'leximin'
      ? leximinLottery(highs, problem, shares, work)
      : balancedLottery(highs, problem, balancing, shares, work),
  );
  if (exact) return { lottery: exact, proven: true, ...bound };

  const found = findPanel(highs, problem, patience);
  if (!found || !('panel' in found)) throw new Refusal(NO_PANEL_FOUND);
  const panels = gatherPanels(problem, shares, found.panel, allowance('gathering', 0.6, 0.3));
  return { lottery: mixSets(panels, balancing.sizes, rule, patience * ALLOWED.weighing), proven: false, ...bound };
}

export const NO_PANEL_FOUND = error(
  'no-panel-found',
  msg('No panel that meets the quotas was found in the time allowed. There may be one all the same.'),
);
