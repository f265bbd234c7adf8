import type { Measure } from '../../src-shared/settings.ts';
import { joinedBy, weightOf } from './deviation.ts';
import type { Ticketed } from './instance.ts';
import { replacer } from './replacement/best-replacement.ts';
import { leastDeviation } from './replacement/by-measure.ts';
import { freshScenarios } from './scenarios.ts';
import type { FreshBatch, Vacancy } from './scenarios.ts';

/** Sums over a batch of scenarios. */
export interface StakeSums {
  loss: number;
  /** By panelist: the fall in the deviation had they come, and then by feature the fall in their own group's lack. */
  falls: number[][];
}

/** Plays each scenario again once for each of its dropouts, with that one back in their seat and all else the same. */
export async function stakesIn(input: FreshBatch & { set: Ticketed[]; measure: Measure }): Promise<StakeSums> {
  const { quotas, panel, set, measure } = input;
  const alternates = set.map(({ profile }) => profile);
  const [replace, least] = [replacer(quotas, alternates), leastDeviation(quotas, alternates, measure)];
  let loss = 0;
  const falls = panel.map(({ profile }) => [0, ...profile.map(() => 0)]);
  for (const scenario of freshScenarios(input)(set)) {
    const { absent } = scenario;
    const outcomeOf = async (vacancy: Vacancy): Promise<{ heads: number[]; loss: number }> => {
      const { heads } = await replace(vacancy, { absent });
      return { heads, loss: await least(vacancy, heads, absent) };
    };
    const without = await outcomeOf(scenario);
    loss += without.loss;
    for (const panelist of scenario.left) {
      const { profile } = panel[panelist];
      const back = await outcomeOf({ heads: joinedBy(scenario.heads, [profile]), seats: scenario.seats - 1 });
      falls[panelist][0] += without.loss - back.loss;
      profile.forEach((group, feature) => {
        const short = ({ heads }: typeof back): number => Math.max(0, quotas[group].min - heads[group]);
        falls[panelist][feature + 1] += weightOf(quotas[group]) * (short(without) - short(back));
      });
    }
  }
  return { loss, falls };
}
