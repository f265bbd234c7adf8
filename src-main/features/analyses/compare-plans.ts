import { countStandings } from '../../../src-shared/assembly.ts';
import type { AssemblyData } from '../../../src-shared/assembly.ts';
import { Refusal } from '../../../src-shared/problems/problem.ts';
import type { PlansCompared, PlansSettings } from '../../../src-shared/routes/analyses.ts';
import type { StudyProgress } from '../../../src-shared/routes/core.ts';
import type { Progress } from '../../../src-shared/run.ts';
import { choosesPanel, PLANS, USUAL } from '../../../src-shared/settings.ts';
import type { Plan, RunSettings } from '../../../src-shared/settings.ts';
import { freshSeed } from '../../solve/control.ts';
import type { Control } from '../../solve/control.ts';
import { asPlanned, fingerprint, hashOf, instanceFor } from '../../solve/instance.ts';
import type { Workers } from '../../workers/workers.ts';
import { chooseAlternates } from '../alternates/index.ts';

/** Roughly how much of a run is its search. */
const SEARCH_SHARE = 0.8;

function possiblePlans({ roster }: AssemblyData): Plan[] {
  return PLANS.filter((plan) => countStandings(roster).panel > 0 || choosesPanel({ plan }));
}

function settingsFor(data: AssemblyData, plan: Plan, asked: PlansSettings, seed: number): RunSettings {
  const { budget, size, alternatesDropOut = true, alternateRate, rateSpread, scenarios, testScenarios } = asked;
  const ruledOut = new Set(asked.exclude);
  // A panelist who was ruled out of a new panel still has their seat in the present one.
  const exclude = asPlanned(data, { plan }).roster.people.flatMap(({ id, standing }) =>
    standing === 'pool' && ruledOut.has(id) ? [id] : [],
  );
  return {
    ...USUAL,
    ...{ plan, seed, rateSpread, scenarios, testScenarios, exclude },
    ...(plan === 'panel'
      ? { budget: 0 }
      : { budget, alternatesDropOut: alternatesDropOut || undefined, alternateRate }),
    ...(choosesPanel({ plan }) && { size }),
  };
}

export function plansFingerprint(data: AssemblyData, asked: PlansSettings): string {
  const all = possiblePlans(data).map((plan) => settingsFor(data, plan, asked, 0));
  // The first plan is the one that asks most of the assembly, so this refuses whatever any of them would.
  instanceFor(data, all[0]);
  return hashOf(all.map((settings) => fingerprint(data, settings)));
}

/** Follows each plan in turn. Quotas that allow no panel are the outcome of those plans, and do not stop the rest. */
export async function comparePlans(
  workers: Workers,
  data: AssemblyData,
  asked: PlansSettings,
  { cancel, onProgress }: Control<StudyProgress<PlansCompared>>,
): Promise<PlansCompared> {
  const plans = possiblePlans(data);
  const { panel } = countStandings(data.roster);
  const compared: PlansCompared = { outcomes: [], unprepared: null, seed: asked.seed ?? freshSeed() };
  for (const [done, plan] of plans.entries()) {
    const settings = settingsFor(data, plan, asked, compared.seed);
    const soFar = structuredClone(compared);
    const tell = ({ stage, fraction }: Progress): void => {
      const ofRun = stage === 'scoring' ? SEARCH_SHARE + (1 - SEARCH_SHARE) * fraction : SEARCH_SHARE * fraction;
      onProgress?.({ fraction: (done + ofRun) / plans.length, soFar });
    };
    try {
      const run = await chooseAlternates(workers, data, settings, { cancel, onProgress: tell });
      const seated = run.panel?.length ?? panel + (run.extras?.length ?? 0);
      const expected = { seated, standby: run.alternates.length, score: run.score };
      compared.outcomes.push({ plan, settings, expected, problems: run.problems });
      if (plan === 'alternates') compared.unprepared = { seated, score: run.without };
    } catch (thrown) {
      if (cancel?.aborted || !(thrown instanceof Refusal) || !choosesPanel(settings)) throw thrown;
      compared.outcomes.push({ plan, settings, expected: null, problems: thrown.problems });
    }
  }
  return compared;
}
