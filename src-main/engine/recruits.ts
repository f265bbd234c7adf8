import { deviation, headCounts, seatsOutside, weightOf } from './deviation.ts';
import type { Instance, Profile, Quota } from './instance.ts';
import { seededRandom } from './random.ts';
import { scaledLuck } from './rate-factor.ts';
import { replacer } from './replacement/best-replacement.ts';
import { sampleScenarios } from './scenarios.ts';
import type { Scenario } from './scenarios.ts';

/** A recruit who would take less than this share off the pool's loss is not worth naming. */
const LEAST_GAIN = 0.01;

/**
 * The panelists' own profiles, which are known to exist. Where the panel is short of a group from the start, also each
 * of them with that group in place of their own.
 */
function candidatesFor({ quotas, panel }: Instance): Profile[] {
  const profiles = panel.map(({ profile }) => profile);
  const heads = headCounts(quotas, profiles);
  const lacking = [...quotas.keys()].filter((group) => heads[group] < quotas[group].min);
  const varied = lacking.flatMap((group) => profiles.map((profile) => profile.with(quotas[group].feature, group)));
  const allowed = [...profiles, ...varied].filter((profile) => profile.every((group) => quotas[group].max > 0));
  return [...new Map(allowed.map((profile) => [profile.join(), profile])).values()];
}

/** How much lower each candidate would make the deviation, in an empty seat or in place of one who was called. */
function gainsOf(
  quotas: readonly Quota[],
  candidates: readonly Profile[],
  { heads, called, emptySeat }: { heads: readonly number[]; called: readonly Profile[]; emptySeat: boolean },
): number[] {
  const changeBy = (seats: number): number[] =>
    quotas.map(
      (quota, at) => weightOf(quota) * (seatsOutside(quota, heads[at]) - seatsOutside(quota, heads[at] + seats)),
    );
  const [joining, leaving] = [changeBy(1), changeBy(-1)];
  return candidates.map((profile) => {
    let best = emptySeat ? profile.reduce((sum, group) => sum + joining[group], 0) : 0;
    for (const other of called) {
      let gain = 0;
      for (let at = 0; at < profile.length; at++) {
        if (profile[at] !== other[at]) gain += joining[profile[at]] + leaving[other[at]];
      }
      best = Math.max(best, gain);
    }
    return Math.max(0, best);
  });
}

export interface RecruitSearch {
  instance: Instance;
  seed: number;
  scenarios: number;
  most: number;
}

/** One by one, the profiles that would most lower the loss that is left when the whole pool stands by. */
export async function recruits({ instance, seed, scenarios, most }: RecruitSearch): Promise<Profile[]> {
  const { quotas, pool } = instance;
  const random = seededRandom(seed, 'recruits');
  const candidates = candidatesFor(instance);
  let unmet: Scenario[] = sampleScenarios(instance, scenarios, random).map((vacancy) => {
    return {
      ...vacancy,
      absent: new Set(
        [...pool.keys()].filter((at) => scaledLuck(random(), vacancy.factor) < (pool[at].probability ?? 0)),
      ),
    };
  });
  const found: Profile[] = [];
  let firstLoss: number | undefined;
  while (found.length < most && candidates.length > 0) {
    const profiles = [...pool.map(({ profile }) => profile), ...found];
    const replace = replacer(quotas, profiles);
    const gains = candidates.map(() => 0);
    const still: Scenario[] = [];
    let loss = 0;
    for (const scenario of unmet) {
      const { heads, called } = await replace(scenario, { absent: scenario.absent });
      const left = deviation(quotas, heads);
      if (left === 0) continue;
      loss += left;
      still.push(scenario);
      const outcome = { heads, called: called.map((at) => profiles[at]), emptySeat: called.length < scenario.seats };
      gainsOf(quotas, candidates, outcome).forEach((gain, candidate) => (gains[candidate] += gain));
    }
    firstLoss ??= loss;
    const best = gains.reduce((leader, gain, at) => (gain > gains[leader] ? at : leader), 0);
    if (gains[best] <= LEAST_GAIN * firstLoss) break;
    found.push(candidates[best]);
    unmet = still;
  }
  return found;
}
