import type { Prospect, Recruitment } from '../../../src-shared/analyses.ts';
import type { StudyProgress } from '../../../src-shared/routes/core.ts';
import type { Instance, Profile, Volunteer } from '../../engine/instance.ts';
import { meanOf } from '../../engine/statistics.ts';
import type { Workers } from '../../workers/workers.ts';
import { wholePool } from '../choosing/budgets.ts';
import { choosePeople } from '../choosing/choose.ts';
import type { Control } from '../control.ts';
import { DEFAULT_METHOD, judge, studyScenarios } from './judge.ts';
import type { StudySettings } from './judge.ts';

const MOST_RECRUITS = 5;
const SCENARIOS_TO_CHOOSE_ON = 400;

export interface RecruitRequest extends StudySettings {
  budget: number;
}

/** Where alternates drop out too, a recruit has the risk of the panelists most like them, or the rate of all. */
function asVolunteer({ panel, pool }: Instance, profile: Profile, rate: number | undefined): Volunteer {
  if (pool.every(({ probability }) => probability === undefined)) return { profile };
  const present = panel.filter(({ gone }) => !gone);
  const shared = present.map((panelist) => panelist.profile.filter((group) => profile.includes(group)).length);
  const alike = present.filter((_, at) => shared[at] === Math.max(...shared));
  return { profile, probability: rate ?? (meanOf(alike.map(({ probability }) => probability)) || 0) };
}

/** Whom the pool lacks, and what they would gain, scored on other scenarios than they were found on. */
export async function findRecruits(
  workers: Workers,
  instance: Instance,
  { budget, ...settings }: RecruitRequest,
  { cancel, onProgress }: Control<StudyProgress<never>> = {},
): Promise<Recruitment<Profile>> {
  const { seed, testScenarios = studyScenarios(instance, instance.panel.length) } = settings;
  const everyone = wholePool(instance);
  const search = { ...instance, pool: everyone.map((member) => instance.pool[member]) };
  const input = { instance: search, seed, scenarios: SCENARIOS_TO_CHOOSE_ON, most: MOST_RECRUITS };
  const profiles = await workers.run('recruits', input, { signal: cancel });

  const recruits = profiles.map((profile) => asVolunteer(instance, profile, settings.alternateRate));
  const enlarged = { ...instance, pool: [...instance.pool, ...recruits] };
  const score = judge(workers, enlarged, { seed, testScenarios }, cancel);
  let done = 1;
  async function prospectOf(set: number[]): Promise<Prospect> {
    onProgress?.({ fraction: done++ / (profiles.length + 4) });
    return (await score(set)).prospect;
  }
  async function chosenFrom(volunteers: Instance): Promise<Prospect> {
    const chosen = await choosePeople(workers, volunteers, { ...settings, ...DEFAULT_METHOD, budget }, { cancel });
    return prospectOf(chosen.alternates);
  }

  const found: Recruitment<Profile> = { recruits: [], wholePool: await prospectOf(everyone), atBudget: null };
  for (const [at, profile] of profiles.entries()) {
    everyone.push(instance.pool.length + at);
    found.recruits.push({ profile, wholePool: await prospectOf(everyone) });
  }
  if (recruits.length > 0 && budget > 0) {
    found.atBudget = { now: await chosenFrom(instance), then: await chosenFrom(enlarged) };
  }
  return found;
}
