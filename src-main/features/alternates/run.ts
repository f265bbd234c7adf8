import type { AssemblyData } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quoteAll, quoteGroup } from '../../../src-shared/language/phrases.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Calls, Progress, Run, RunResult } from '../../../src-shared/run.ts';
import { choosesPanel, USUAL } from '../../../src-shared/settings.ts';
import type { AskedSettings, RunSettings } from '../../../src-shared/settings.ts';
import { VERSION } from '../../../src-shared/version.ts';
import { requireSound } from '../../solve/checks.ts';
import { chooseAndScore } from '../../solve/choosing/choose.ts';
import type { ScoredPeople } from '../../solve/choosing/choose.ts';
import { freshSeed } from '../../solve/control.ts';
import type { Control } from '../../solve/control.ts';
import { asPlanned, fingerprint, inOrganisersOrder, instanceFor } from '../../solve/instance.ts';
import type { AssemblyForRun, InstanceSettings, NumberedAssembly } from '../../solve/instance.ts';
import { keepingInPlace } from '../../solve/rulings.ts';
import type { Tables } from '../../store/store.ts';
import type { Workers } from '../../workers/workers.ts';
import { stillHolds } from '../core/index.ts';
import { presentData } from '../risk/index.ts';
import { requireSomePanel } from './chosen-panel.ts';

export interface RunRequest extends AskedSettings {
  /** As `keep`, but those on the present panel keep their seats, where `keep` would have them stand by. */
  keepInPlace?: string[];
}

function namedCalls({ calls }: ScoredPeople, { poolIds, quotaOfGroup }: NumberedAssembly): Calls[] {
  return calls.map(({ member, share, groups }) => ({
    id: poolIds[member],
    share,
    groups: groups.map((one) => ({ ...one, group: quotaOfGroup.indexOf(one.group) })).sort((a, b) => b.share - a.share),
  }));
}

/** The engine's answer with ids for people, and groups in the organiser's order. */
function named(choice: ScoredPeople, assembly: NumberedAssembly, settings: RunSettings): Omit<RunResult, 'groups'> {
  const { seated, lottery, ...rest } = choice;
  const { poolIds } = assembly;
  const idsOf = (members: number[]): string[] => members.map((member) => poolIds[member]).sort();
  return {
    ...rest,
    alternates: idsOf(choice.alternates),
    ...(settings.plan === 'extra' && { extras: idsOf(seated) }),
    ...(choosesPanel(settings) && { panel: idsOf(seated) }),
    calls: namedCalls(choice, assembly),
    ...(lottery && {
      lottery: { ...lottery, chances: Object.fromEntries(poolIds.map((id, at) => [id, lottery.chances[at]])) },
    }),
    score: inOrganisersOrder(choice.score, assembly),
    without: inOrganisersOrder(choice.without, assembly),
  };
}

/** Refuses, with each group that is in the way, to keep more extras than its cap allows. */
function requireKeptWithinCaps({ instance, poolIds, limitGroups }: AssemblyForRun): void {
  const kept = [...instance.pool.keys()].filter((at) => instance.pool[at].ruling === 'kept');
  const problems = limitGroups.flatMap((group, limit) => {
    const ids = kept.filter((at) => instance.pool[at].limitedBy?.includes(limit)).map((at) => poolIds[at]);
    if (ids.length <= group.max) return [];
    const said = msg(
      'The extras may include at most {most, number} of {group}, but {count, plural, one {{ids} is kept} other {{ids} are kept}}. Keep fewer, or raise that maximum.',
      { most: group.max, group: quoteGroup(group), count: ids.length, ids: quoteAll(ids) },
    );
    return error('quota-conflict', said);
  });
  if (problems.length > 0) throw new Refusal(problems);
}

/** Chooses whoever the plan asks for: alternates, extras, a panel, or a panel and its alternates. */
export async function chooseAlternates(
  workers: Workers,
  data: AssemblyData,
  { keepInPlace, ...asked }: RunRequest,
  control: Control<Progress>,
): Promise<Run> {
  const { method = USUAL.method, loss = USUAL.loss, effort = USUAL.effort, budget = 0, seed = freshSeed() } = asked;
  const given = { ...asked, method, loss, effort, budget, seed };
  const settings: RunSettings = { ...given, ...(keepInPlace && keepingInPlace(data, keepInPlace, given)) };
  const assembly = instanceFor(data, settings);
  // The settings are stored to be repeated on a workbook, which knows nothing of who has come or gone.
  const { people } = asPlanned(data, settings).roster;
  const moved = new Set(people.flatMap(({ id, standing, moved: by }) => (by && standing !== 'pool' ? id : [])));
  for (const list of ['keep', 'exclude'] as const)
    if (settings[list]) settings[list] = settings[list].filter((id) => !moved.has(id));
  if (choosesPanel(settings)) await requireSomePanel(workers, data, assembly, settings, control.cancel);
  if (settings.plan === 'extra') requireKeptWithinCaps(assembly);
  const choice = await chooseAndScore(workers, assembly.instance, settings, control);
  return {
    ...named(choice, assembly, settings),
    problems: [...assembly.problems, ...choice.problems],
    groups: data.groups,
    settings,
    version: VERSION,
    fingerprint: fingerprint(data, settings),
    createdAt: new Date().toISOString(),
  };
}

/** Refuses an assembly that has a fault. */
export function runFingerprint(data: AssemblyData, settings: InstanceSettings): string {
  requireSound(asPlanned(data, settings), { panel: !choosesPanel(settings) });
  return fingerprint(data, settings);
}

/** People leaving or being seated since do not make it so. A correction does. */
export function isStale(store: Tables, assemblyId: string, { fingerprint: known, settings, step = 0 }: Run): boolean {
  return !stillHolds(known, () => runFingerprint(presentData(store, assemblyId, step), settings));
}
