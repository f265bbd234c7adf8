import type { Highs } from 'highs';
import type { ClassSet, Lottery } from '../lottery/lottery.ts';
import { weighSets } from '../lottery/weigh-sets.ts';
import { seededRandom } from '../random.ts';
import { findCut } from './cuts.ts';
import type { Cut } from './cuts.ts';
import { fairShares } from './fair-shares.ts';
import { matchShares } from './match-shares.ts';
import type { PanelProblem } from './panel-classes.ts';
import { withPanelFinder } from './panel-finder.ts';

/** Up to this many classes, column generation is quicker than mending the shares. */
const FEW_CLASSES = 200;
/** After each miss, so many more of the classes that were furthest from their shares come under suspicion. */
const NEW_SUSPECTS = 16;
const MOST_MISSES = 6;
const MOST_CUTS = 200;

/**
 * The leximin lottery over all valid panels, of which there must be one. It owes nothing to the seed of a draw, so
 * the chances can be published before the seed is known.
 *
 * Nearly always, whole panels can match the shares that fractional ones would give. Where they cannot, the shares are
 * mended by cuts. The last resort, which is sure but slow on a large pool, is the column generation of Flanigan et al.
 */
export function panelLottery(highs: Highs, problem: PanelProblem, onProgress?: (fraction: number) => void): Lottery {
  const random = seededRandom(0, 'panel lottery');
  const sizes = problem.classes.map(({ members }) => members.length);
  let done = 0;
  /** Nobody knows how many stages there will be, so each takes a part of what is left. */
  function stage(part: number): (fraction: number) => void {
    const from = done;
    return (fraction) => onProgress?.((done = from + (1 - from) * part * fraction));
  }

  let shares = fairShares(highs, problem, []);
  const first = matchShares(problem, shares, random, stage(0.9));
  if ('lottery' in first) return first.lottery;

  return withPanelFinder(highs, problem, random, (findBetter) => {
    const found: ClassSet[] = findBetter(new Float64Array(sizes.length), -1);
    const cuts: Cut[] = [];
    const suspects: number[] = [];
    let miss = first;
    for (let misses = 0; sizes.length > FEW_CLASSES && misses < MOST_MISSES && cuts.length < MOST_CUTS; misses++) {
      const { owed } = miss;
      const others = [...sizes.keys()].filter((at) => !suspects.includes(at));
      suspects.push(...others.sort((a, b) => Math.abs(owed[b]) - Math.abs(owed[a])).slice(0, NEW_SUSPECTS));
      found.push(...miss.panels.slice(-10 * NEW_SUSPECTS));
      for (let cut; cuts.length < MOST_CUTS && (cut = findCut(highs, shares, suspects, found, findBetter));) {
        cuts.push(cut);
        shares = fairShares(highs, problem, cuts);
      }
      const next = matchShares(problem, shares, random, stage(0.5));
      if ('lottery' in next) return next.lottery;
      miss = next;
    }
    const sets = [...new Map([...found, ...miss.panels].map((panel) => [panel.join(), panel])).values()];
    return weighSets(highs, { sizes, sets, findBetter, onProgress: stage(1) });
  });
}
