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
  const { seated, lottery, calls, ...choice } = await jobs.choose(assembly.instance, settings, control);
  return {
    ...choice,
    alternates: choice.alternates.map((index) => assembly.poolIds[index]).sort(),
    ...(settings.plan === 'extra' && { extras: seated.map((index) => assembly.poolIds[index]).sort() }),
    calls: calls.map(({ member, share, groups }) => ({
      id: assembly.poolIds[member],
      share,
      groups: groups
        .map((one) => ({ ...one, group: assembly.quotaOfGroup.indexOf(one.group) }))
        .sort((a, b) => b.share - a.share),
    })),
    ...(lottery && {
      lottery: {
        ...lottery,
        chances: Object.fromEntries(assembly.poolIds.map((id, index) => [id, lottery.chances[index]])),
      },
    }),
    groups: data.groups,
    score: inOrganisersOrder(choice.score, assembly),
    without: inOrganisersOrder(choice.without, assembly),
    settings,
    version: VERSION,
    fingerprint: fingerprint(data),
    createdAt: new Date().toISOString(),
  };
}
