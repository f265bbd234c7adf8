import type { AssemblyData } from '../../src-shared/assembly.ts';
import type { Run, RunSettings } from '../../src-shared/run.ts';
import type { JobControl, Jobs } from '../jobs/jobs.ts';
import { requireSound } from './checks.ts';
import { fingerprint, inOrganisersOrder, numbered } from './instance.ts';
import { freshSeed } from './seed.ts';
import { VERSION } from './version.ts';

/** Without a seed, a fresh one is drawn. */
export type AskedSettings = Omit<RunSettings, 'seed'> & { seed?: number };

export async function chooseAlternates(
  jobs: Jobs,
  data: AssemblyData,
  asked: AskedSettings,
  control: JobControl,
): Promise<Run> {
  requireSound(data);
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
