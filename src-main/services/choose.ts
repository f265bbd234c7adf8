import type { AssemblyData } from '../../src-shared/assembly.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { error, Refusal } from '../../src-shared/problems/problem.ts';
import type { Run, RunSettings } from '../../src-shared/run.ts';
import type { JobControl, Jobs } from '../jobs/jobs.ts';
import { requireSound } from './checks.ts';
import { fingerprint, inOrganisersOrder, numbered } from './instance.ts';
import { freshSeed } from './seed.ts';
import { VERSION } from './version.ts';

/** Without a seed, a fresh one is drawn. */
export type AskedSettings = Omit<RunSettings, 'seed'> & { seed?: number };

export function requireWithinLimit(alternates: number): void {
  if (alternates <= LIMITS.alternates) return;
  const limit = LIMITS.alternates.toLocaleString('en-GB');
  throw new Refusal(error('over-limit', `Understudy works with at most ${limit} alternates. Ask for fewer.`));
}

/** Refuses what cannot be chosen, before any work starts. */
export function requireChoosable(data: AssemblyData, budget: number): void {
  requireSound(data);
  requireWithinLimit(Math.min(budget, numbered(data).poolIds.length));
}

export async function chooseAlternates(
  jobs: Jobs,
  data: AssemblyData,
  asked: AskedSettings,
  control: JobControl,
): Promise<Run> {
  requireChoosable(data, asked.budget);
  const settings = { ...asked, seed: asked.seed ?? freshSeed() };
  const assembly = numbered(data);
  const choice = await jobs.choose(assembly.instance, settings, control);
  return {
    ...choice,
    alternates: choice.alternates.map((index) => assembly.poolIds[index]).sort(),
    groups: data.groups,
    score: inOrganisersOrder(choice.score, assembly),
    without: inOrganisersOrder(choice.without, assembly),
    settings,
    version: VERSION,
    fingerprint: fingerprint(data),
    createdAt: new Date().toISOString(),
  };
}
