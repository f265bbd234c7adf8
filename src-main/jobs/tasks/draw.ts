import type { Instance } from '../../engine/instance.ts';
import { findConflict } from '../../engine/panels/conflict.ts';
import type { Conflict } from '../../engine/panels/conflict.ts';
import { drawPanel, personalChances } from '../../engine/panels/draw-panel.ts';
import { panelProblem } from '../../engine/panels/panel-classes.ts';
import { panelLottery } from '../../engine/panels/panel-lottery.ts';
import { smallestRelaxation } from '../../engine/panels/relax-quotas.ts';
import type { Range } from '../../engine/panels/relax-quotas.ts';
import { suggestQuotas } from '../../engine/panels/suggest-quotas.ts';
import type { SuggestedQuotas, SuggestionRequest } from '../../engine/panels/suggest-quotas.ts';
import { loadHighs } from '../../engine/programs/model.ts';
import { seededRandom } from '../../engine/random.ts';

export interface PanelRequest {
  instance: Instance;
  size: number;
}

export interface DrawnPanel {
  /** Indexes into the pool, and a chance for each of the pool. */
  panel: number[];
  chances: number[];
}

type OnProgress = (fraction: number) => void;

/** The engine reports thousands of times, and each report is a message between processes. */
function inPercents(report: OnProgress): OnProgress {
  let told = -1;
  return (fraction) => {
    if (fraction >= told + 0.01) report((told = fraction));
  };
}

export const DRAW_TASKS = {
  async drawPanel({ instance, size, seed }: PanelRequest & { seed: number }, report: OnProgress): Promise<DrawnPanel> {
    const problem = panelProblem(instance, size);
    const lottery = panelLottery(await loadHighs(), problem, inPercents(report));
    return {
      panel: drawPanel(problem, lottery, seededRandom(seed, 'draw')),
      chances: personalChances(problem, lottery),
    };
  },

  async suggestQuotas(request: SuggestionRequest, report: OnProgress): Promise<SuggestedQuotas> {
    return suggestQuotas(await loadHighs(), request, inPercents(report));
  },

  async findConflict({ instance, size }: PanelRequest): Promise<Conflict | null> {
    return findConflict(await loadHighs(), instance, size);
  },

  async relaxQuotas({ instance, size, furthest }: PanelRequest & { furthest: Range[] }): Promise<Range[] | null> {
    return smallestRelaxation(await loadHighs(), panelProblem(instance, size), furthest);
  },
};
