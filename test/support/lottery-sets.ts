import type { Instance } from '../../src-main/engine/instance.ts';
import type { Weighed } from '../../src-main/engine/lottery/alternates-lottery.ts';
import { problemForRun } from '../../src-main/engine/problem-for-run.ts';
import { choosePeople } from '../../src-main/solve/choosing/choose.ts';
import type { Workers } from '../../src-main/workers/workers.ts';
import type { RunSettings } from '../../src-shared/settings.ts';

/** Runs a lottery, and listens in for the sets that it was drawn from and the best one. Sets are lists of profiles. */
export async function lotterySets(pool: Workers, instance: Instance, settings: RunSettings) {
  const weighed: Weighed[] = [];
  const run: Pool['run'] = async (name, input, options) => {
    const result = await pool.run(name, input, options);
    if (name === 'weighWithin') weighed.push(result as Weighed);
    return result;
  };
  const picked = await choosePeople({ run } as Pool, instance, settings);
  const { classes } = problemForRun(instance, settings).problem;
  const setsAt = (tolerance?: number) =>
    weighed
      .find(({ trade }) => trade.tolerance === tolerance)!
      .lottery.sets.map((set) => set.map((chosen) => classes[chosen].profile));
  return { picked, best: setsAt(0)[0], sets: setsAt(settings.lottery) };
}
