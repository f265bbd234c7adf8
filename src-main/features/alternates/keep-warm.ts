import type { AssemblyData } from '../../../src-shared/assembly.ts';
import type { Stakeholder, StakesSettings } from '../../../src-shared/routes/alternates.ts';
import type { Progress } from '../../../src-shared/run.ts';
import type { Volunteer } from '../../engine/instance.ts';
import { freshSeed } from '../../solve/control.ts';
import type { Control } from '../../solve/control.ts';
import { groupAt } from '../../solve/instance.ts';
import { findStakes } from '../../solve/stakes.ts';
import { Workers } from '../../workers/workers.ts';
import { namedSet } from './evaluate.ts';

const MOST_LISTED = 5;
const GROUPS_NAMED = 2;
/** Someone who accounts for less than this share of the loss is not worth an hour on the phone. */
const LEAST_SHARE = 0.005;

/** The panelists with the highest stakes, and why. */
export async function whomToKeepWarm(
  workers: Workers,
  data: AssemblyData,
  settings: StakesSettings,
  control: Control<Progress>,
): Promise<Stakeholder[]> {
  const { assembly, alternates } = namedSet(data, settings.alternates, settings);
  const { instance, panelIds } = assembly;
  const { seed = freshSeed(), testScenarios } = settings;
  const { loss, stakes } = await findStakes(
    workers,
    instance,
    { alternates, loss: 'linear', seed, testScenarios },
    control,
  );
  const sitting = instance.panel.filter(({ gone }) => !gone);
  return [...stakes.entries()]
    .filter(([at, { stake }]) => !instance.panel[at].gone && loss > 0 && stake > LEAST_SHARE * loss)
    .sort(([, a], [, b]) => b.stake - a.stake)
    .slice(0, MOST_LISTED)
    .map(([at, { stake, groups }]) => {
      const named = groups.slice(0, GROUPS_NAMED);
      const isAlike = ({ profile }: Volunteer): boolean => named.every((group) => profile.includes(group));
      return {
        personId: panelIds[at],
        stake,
        share: stake / loss,
        groups: named.map((group) => groupAt(data, assembly, group)),
        onPanel: sitting.filter(isAlike).length,
        onStandby: instance.pool.filter(isAlike).length,
      };
    });
}
