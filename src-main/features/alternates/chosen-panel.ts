import type { AssemblyData, Group } from '../../../src-shared/assembly.ts';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { list, quoteGroup } from '../../../src-shared/language/phrases.ts';
import { Refusal, reworded, wordingOf } from '../../../src-shared/problems/problem.ts';
import type { Run } from '../../../src-shared/run.ts';
import { averageRisk } from '../../solve/average-risk.ts';
import { checked } from '../../solve/checks.ts';
import { withoutPanel } from '../../solve/instance.ts';
import type { InstanceSettings, AssemblyForRun } from '../../solve/instance.ts';
import { allKeptSit } from '../../solve/rulings.ts';
import { holding } from '../../solve/seat-limits.ts';
import type { Workers } from '../../workers/workers.ts';
import { withStanding } from '../assembly/index.ts';
import { quotaConflict } from '../draw/index.ts';

/** Why a volunteer cannot have a seat on a chosen panel. A group is one whose maximum is 0. */
type Bar = 'standby' | 'excluded' | 'housemate' | Group;

function barredCount(bar: Bar, count: number): Message {
  return typeof bar === 'string'
    ? msg(
        /* A count of people, in a list */ '{count, number} {bar, select, standby {kept on standby} excluded {ruled out} other {living with someone who is kept}}',
        { count, bar },
      )
    : msg(/* A count of people, in a list */ '{count, number} of {group}, whose true maximum is 0', {
        count,
        group: quoteGroup(bar),
      });
}

function barsToASeat(data: AssemblyData, assembly: AssemblyForRun, keptSit: boolean): (Bar | undefined)[] {
  const { quotas, pool } = assembly.instance;
  const taken = new Set(pool.flatMap(({ ruling, household }) => (ruling === 'kept' ? (household ?? []) : [])));
  return pool.map(({ ruling, household = -1, profile }) => {
    if (ruling === 'kept') return keptSit ? undefined : 'standby';
    if (ruling === 'excluded') return 'excluded';
    if (taken.has(household)) return 'housemate';
    const barred = profile.find((at) => quotas[at].max === 0);
    if (barred === undefined) return undefined;
    return data.groups[assembly.quotaOfGroup.indexOf(barred)];
  });
}

/**
 * Refuses drawing quotas that no panel can meet, and names the groups in conflict. Where those who are kept must sit,
 * they are one more group, so that it can be named too.
 */
export async function requireSomePanel(
  workers: Workers,
  data: AssemblyData,
  assembly: AssemblyForRun,
  settings: InstanceSettings,
  cancel?: AbortSignal,
): Promise<void> {
  const { size = 0, drawQuotas } = settings;
  const { pool, limits: given = [] } = assembly.instance;
  const bars = barsToASeat(data, assembly, allKeptSit(settings));
  const eligible = pool.filter((_, at) => !bars[at]);
  const { groups, limits, limitedBy } = holding(
    { groups: assembly.limitGroups, limits: given, limitedBy: eligible.map((one) => one.limitedBy ?? []) },
    eligible.map(({ ruling }) => ruling === 'kept'),
    size,
  );
  const instance = {
    quotas: limits,
    panel: [],
    pool: eligible.map(({ household }, at) => ({ profile: limitedBy[at], household })),
  };
  const drawing = { ...assembly, instance, quotaOfGroup: [...groups.keys()] };
  const conflict = await quotaConflict(workers, groups, drawing, size, cancel);
  if (!conflict) return;

  const barred = [...Map.groupBy(bars, (bar) => bar)].flatMap(([bar, all]) =>
    bar ? barredCount(bar, all.length) : [],
  );
  const aside = barred.length > 0 && msg('Not eligible for a seat: {counts}.', { counts: list(barred, 'semicolon') });
  const advice = !drawQuotas && msg('To leave your true quotas as they are, choose the panel to quotas of its own.');
  throw new Refusal(
    conflict.problems.map((one, at) =>
      reworded(one, sentences(wordingOf(one), at === 0 && aside, one.code === 'smallest-relaxation' && advice)),
    ),
  );
}

/**
 * The assembly with the panel that the run chose, if it chose one. Any of its members who had no risk get the one that
 * they were chosen with.
 */
export function asChosen(data: AssemblyData, { panel }: Pick<Run, 'panel'>): AssemblyData {
  if (!panel) return data;
  const everyone = withoutPanel(data);
  const { probabilities } = checked(everyone);
  const chosen = new Set(panel);
  const blank = everyone.roster.people.filter(({ id }, index) => chosen.has(id) && probabilities[index] === null);
  const seated = withStanding(everyone, panel, 'panel');
  if (blank.length === 0) return seated;
  const probability = averageRisk(everyone);
  return {
    ...seated,
    overrides: [...(data.overrides ?? []), ...blank.map(({ id }) => ({ personId: id, probability }))],
  };
}
