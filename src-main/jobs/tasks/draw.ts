import type { Instance } from '../../engine/instance.ts';
import { findConflict } from '../../engine/panels/conflict.ts';
import type { Conflict } from '../../engine/panels/conflict.ts';
import { panelProblem } from '../../engine/panels/panel-classes.ts';
import { smallestRelaxation } from '../../engine/panels/relax-quotas.ts';
import type { Range } from '../../engine/panels/relax-quotas.ts';
import { loadHighs } from '../../engine/programs/model.ts';

export interface PanelRequest {
  instance: Instance;
  size: number;
}

export const DRAW_TASKS = {
  async findConflict({ instance, size }: PanelRequest): Promise<Conflict | null> {
    return findConflict(await loadHighs(), instance, size);
  },

  async relaxQuotas({ instance, size, furthest }: PanelRequest & { furthest: Range[] }): Promise<Range[] | null> {
    return smallestRelaxation(await loadHighs(), panelProblem(instance, size), furthest);
  },
};
