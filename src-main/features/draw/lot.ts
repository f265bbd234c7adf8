import { createHash } from 'node:crypto';
import { chanceRange, panelLines } from '../../../src-shared/chances.ts';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import { error, Refusal, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { rememberedByText } from '../../../src-shared/remembered.ts';
import type { StudyProgress } from '../../../src-shared/routes/core.ts';
import type { Draw, DrawSettings, Entrant, PanelList } from '../../../src-shared/routes/draw.ts';
import type { Instance } from '../../engine/instance.ts';
import { drawPanel, personalChances } from '../../engine/panels/draw-panel.ts';
import { tooFewPanels } from '../../engine/panels/few-panels.ts';
import { panelProblem } from '../../engine/panels/panel-classes.ts';
import type { PanelLottery } from '../../engine/panels/panel-lottery.ts';
import { seededRandom, shuffled } from '../../engine/random.ts';
import { freshSeed } from '../../solve/control.ts';
import type { Control } from '../../solve/control.ts';
import { hashOf } from '../../solve/instance.ts';
import type { NumberedAssembly } from '../../solve/instance.ts';
import { Workers } from '../../workers/workers.ts';

const MOST_WIDENING = 4;
/** In a list of this many panels or more, nobody's count is to be further from their chance than this share of it. */
const FULL_LIST = { panels: 1000, off: 0.003 };
/** The chances are shown before the draw, and a list before its number, so the last few lotteries are kept. */
const lotteries = rememberedByText<{ found?: PanelLottery }>();

async function lotteryFor(
  workers: Workers,
  instance: Instance,
  { size, rule = 'leximin', effort = 'standard' }: DrawSettings,
  control: Control<StudyProgress<never>>,
): Promise<PanelLottery> {
  const request = { instance, size, rule, effort };
  // Only a finished search is kept: one that is under way may be cancelled, or be running in the background.
  const kept = lotteries(hashOf(request), () => ({}));
  return (kept.found ??= await workers.run('panelLottery', request, {
    signal: control.cancel,
    onReport: control.onProgress,
  }));
}

export function requireNumberOnList({ panels, number }: Pick<DrawSettings, 'panels' | 'number'>): void {
  if (number === undefined || number < (panels ?? 0)) return;
  const message =
    panels === undefined
      ? msg('A number picks a panel from a list. Say how many panels the list has.')
      : msg('The list has no panel {number}: its panels are numbered from 0 to {last}.', { number, last: panels - 1 });
  throw new Refusal(error('wrong-call', message));
}

/** The stand-ins are dealt by a lot that only someone who has everyone's groups can repeat. */
function published({ pool }: Instance, panels: number[][]): PanelList {
  const order = shuffled([...pool.keys()], seededRandom(0, 'stand-ins', hashOf(pool.map(({ profile }) => profile))));
  const standIns = order.map((place) => `anon-${String(place + 1).padStart(String(pool.length).length, '0')}`);
  const counts = pool.map(() => 0);
  for (const panel of panels) for (const member of panel) counts[member]++;
  const text = panelLines({ panels, standIns }).map((line) => `${line}\n`);
  return { panels, standIns, counts, fingerprint: createHash('sha256').update(text.join('')).digest('hex') };
}

/** What has to be said before anyone is drawn. */
function cautions({
  entrants,
  proven,
  lowestBound = 0,
  few,
  list,
}: Omit<Draw, 'size' | 'groups' | 'changes' | 'fingerprint' | 'lot'>): Problem[] {
  const problems: Problem[] = [];
  if (few) {
    const { panels, widen } = few;
    const found = msg(
      '{panels, plural, one {Only one panel was found that meets the quotas} other {Only # panels were found that meet the quotas}}, so this is hardly a lottery.',
      { panels },
    );
    const advice =
      widen === null
        ? msg('Merge small groups, drop a feature, or recruit more.')
        : msg(
            'With every quota widened by {widen, plural, one {# seat} other {# seats}} either way, everyone who could sit has a chance.',
            { widen },
          );
    problems.push(warning('few-panels', sentences(found, advice)));
  }
  if (!proven) {
    const waiting = entrants.filter(({ unproven }) => unproven).length;
    const lowest = waiting > 0 ? 0 : chanceRange(entrants).lowest;
    const figures = sentences(
      msg('This is the fairest lottery that was found in the time allowed, and is not proven fairest.'),
      msg(
        'Its lowest chance is {lowest, number, ::percent .##}, and could be at most {lowestBound, number, ::percent .##}.',
        { lowest, lowestBound },
      ),
      waiting > 0
        ? msg('{waiting, plural, one {# person has} other {# people have}} no chance yet.', { waiting })
        : msg('Everyone who could sit has a chance.'),
    );
    problems.push(warning('not-proven-fairest', figures));
  }
  const length = list?.panels.length ?? 0;
  if (list && length >= FULL_LIST.panels) {
    const offs = entrants.map(({ chance }, at) => Math.abs(list.counts[at] / length - chance));
    const off = offs.reduce((most, one) => Math.max(most, one));
    const isLeftOff = entrants.some(({ chance }, at) => list.counts[at] === 0 && chance * length >= 1);
    if (off > FULL_LIST.off + 1e-9 || isLeftOff)
      problems.push(
        warning(
          'uneven-list',
          msg(
            'The list follows the chances only to within {off, number, ::percent .##}. Each person’s count is their true chance.',
            { off },
          ),
        ),
      );
  }
  return problems;
}

/** A lot for `size` seats among the pool of an assembly. `numberedWith` gives that, with its quotas widened so far. */
export async function drawAmong(
  workers: Workers,
  numberedWith: (widening: number) => NumberedAssembly,
  settings: DrawSettings,
  control: Control<StudyProgress<never>>,
): Promise<Omit<Draw, 'size' | 'groups' | 'changes' | 'fingerprint'>> {
  const { size, seed = freshSeed(), rule = 'leximin', effort = 'standard', panels: length, number } = settings;
  const { instance, poolIds, quotaOfGroup } = numberedWith(0);
  const { lottery, proven, lowestBound, hopeful } = await lotteryFor(workers, instance, settings, control);
  const problem = panelProblem(instance, size);
  const chances = personalChances(problem, lottery);
  const mightSit = new Set(problem.classes.flatMap(({ members }, at) => (!proven && hopeful[at] ? members : [])));
  const groupOfQuota = instance.quotas.map((_, quota) => quotaOfGroup.indexOf(quota));
  const entrants = instance.pool.map(({ profile, household }, at): Entrant => {
    const groups = profile.map((quota) => groupOfQuota[quota]);
    return {
      id: poolIds[at],
      groups,
      household,
      chance: chances[at],
      ...(chances[at] === 0 && mightSit.has(at) && { unproven: true }),
    };
  });

  const task = { signal: control.cancel };
  async function leastWidening(): Promise<number | null> {
    for (let more = 1; more <= MOST_WIDENING; more++) {
      const request = { instance: numberedWith(more).instance, size, start: lottery.sets[0] };
      if (await workers.run('makesALottery', request, task)) return (settings.widen ?? 0) + more;
    }
    return null;
  }
  const tooFew = tooFewPanels(problem, lottery.sets);
  const few = tooFew === null ? undefined : { panels: tooFew, widen: await leastWidening() };
  const holdsBack = settings.chancesOnly || (settings.cautious && (few || !proven));
  const list =
    length && !holdsBack
      ? published(instance, await workers.run('listPanels', { instance, size, lottery, length }, task))
      : undefined;
  if (settings.published !== undefined && settings.published !== list?.fingerprint) {
    const message = msg(
      'The people or quotas have changed since the list was made, so nobody was picked. Make the list again, and publish that one.',
    );
    throw new Refusal(error('out-of-date', message));
  }

  function lot(): Draw['lot'] {
    const idsOf = (panel: number[]): string[] => panel.map((member) => poolIds[member]);
    if (list) return number === undefined ? null : { number, panel: idsOf(list.panels[number]) };
    return holdsBack ? null : { seed, panel: idsOf(drawPanel(problem, lottery, seededRandom(seed, 'draw'))) };
  }
  const bound = proven ? Math.max(lowestBound, chanceRange(entrants).lowest) : lowestBound;
  const found = { entrants, rule, effort, proven, lowestBound: bound, few, list };
  return { ...found, lot: lot(), problems: cautions(found) };
}
