import type { Highs } from 'highs';
import { distinctSets } from '../lottery/lottery.ts';
import type { ClassSet, Lottery } from '../lottery/lottery.ts';
import { weighSets } from '../lottery/weigh-sets.ts';
import { Work } from '../lottery/work.ts';
import { seededRandom } from '../random.ts';
import { findCut } from './cuts.ts';
import type { Cut } from './cuts.ts';
import { fairShares } from './fair-shares.ts';
import { matchShares } from './match-shares.ts';
import { classSizes } from './panel-classes.ts';
import type { PanelProblem } from './panel-classes.ts';
import { withPanelFinder } from './finding/panel-finder.ts';

/** Up to this many classes, column generation is quicker than mending the shares. */
export const FEW_CLASSES = 200;
/** After each miss, so many more of the classes that were furthest from their shares come under suspicion. */
const NEW_SUSPECTS = 16;
const MOST_MISSES = 6;
const MOST_CUTS = 200;

/** A pool whose panels rounding cannot find is left to the integer program only this long. */
const WITHOUT_ROUNDING = 0.25;

/**
 * The leximin lottery over all valid panels, of which there must be one. `shares` are the fair ones without any cuts.
 *
 * Nearly always, whole panels can match the shares that fractional ones would give. Where they cannot, the shares are
 * mended by cuts. The last resort, which is sure but slow on a large pool, is the column generation of Flanigan et al.
 */
export function leximinLottery(highs: Highs, problem: PanelProblem, shares: readonly number[], work: Work): Lottery {
  const random = seededRandom(0, 'panel lottery');
  const sizes = classSizes(problem);
  const first = matchShares(problem, shares, random, work);
  if ('lottery' in first) return first.lottery;

  if (first.panels.length === 0) work.limit = work.spent + WITHOUT_ROUNDING * work.left;
  return withPanelFinder(highs, problem, random, work, (findBetter) => {
    const found: ClassSet[] = findBetter(new Float64Array(sizes.length), -1);
    const cuts: Cut[] = [];
    const suspects: number[] = [];
    let miss = first;
    for (let misses = 0; sizes.length > FEW_CLASSES && misses < MOST_MISSES && cuts.length < MOST_CUTS; misses++) {
      const { owed } = miss;
      const others = [...sizes.keys()].filter((at) => !suspects.includes(at));
      suspects.push(...others.sort((a, b) => Math.abs(owed[b]) - Math.abs(owed[a])).slice(0, NEW_SUSPECTS));
      found.push(...miss.panels.slice(-10 * NEW_SUSPECTS));
      for (let cut; cuts.length < MOST_CUTS && (cut = findCut(highs, shares, suspects, found, findBetter, work));) {
        cuts.push(cut);
        shares = fairShares(highs, problem, cuts, { work });
      }
      const next = matchShares(problem, shares, random, work);
      if ('lottery' in next) return next.lottery;
      miss = next;
    }
    const sets = distinctSets([...found, ...miss.panels]);
    return weighSets(highs, { sizes, sets, findBetter, work });
  });
}
