import { createHash } from 'node:crypto';
import { chanceRange, panelLines } from '../../../src-shared/chances.ts';
import { error, Refusal, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { StudyProgress } from '../../../src-shared/routes/core.ts';
import type { Draw, DrawSettings, Entrant, PanelList } from '../../../src-shared/routes/draw.ts';
import { counted } from '../../../src-shared/wording.ts';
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
const KEPT = 3;
const lotteries = new Map<string, PanelLottery>();

async function lotteryFor(
  workers: Workers,
  instance: Instance,
  { size, rule = 'leximin', effort = 'standard' }: DrawSettings,
  control: Control<StudyProgress<never>>,
): Promise<PanelLottery> {
  const request = { instance, size, rule, effort };
  const key = hashOf(request);
  const found =
    lotteries.get(key) ??
    (await workers.run('panelLottery', request, { signal: control.cancel, onReport: control.onProgress }));
  lotteries.set(key, found);
  for (const old of [...lotteries.keys()].slice(0, -KEPT)) lotteries.delete(old);
  return found;
}

export function requireNumberOnList({ panels, number }: Pick<DrawSettings, 'panels' | 'number'>): void {
  if (number === undefined || number < (panels ?? 0)) return;
  const message =
    panels === undefined
      ? 'A number picks a panel from a list. Say how many panels the list has.'
      : `The list has no panel ${number}: its panels are numbered from 0 to ${panels - 1}.`;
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
  const percent = (share: number): string => `${Number((100 * share).toFixed(2))}%`;
  if (few) {
    const found =
      few.panels === 1
        ? 'Only one panel was found that meets the quotas, so this is hardly a lottery.'
        : `Only ${few.panels} panels were found that meet the quotas, so this is hardly a lottery.`;
    const advice =
      few.widen === null
        ? 'Merge small groups, drop a feature, or recruit more.'
        : `With every quota widened by ${counted(few.widen, 'seat')} either way, everyone who could sit has a chance.`;
    problems.push(warning('few-panels', `${found} ${advice}`));
  }
  if (!proven) {
    const waiting = entrants.filter(({ unproven }) => unproven).length;
    const lowest = percent(waiting > 0 ? 0 : chanceRange(entrants).lowest);
    const figures = `This is the fairest lottery that was found in the time allowed, and is not proven fairest. Its lowest chance is ${lowest}, and could be at most ${percent(lowestBound)}.`;
    const others =
      waiting > 0
        ? `${counted(waiting, 'person has', 'people have')} no chance yet.`
        : 'Everyone who could sit has a chance.';
    problems.push(warning('not-proven-fairest', `${figures} ${others}`));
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
          `The list follows the chances only to within ${percent(off)}. Each person’s count is their true chance.`,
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
    const message =
      'The people or quotas have changed since the list was made, so nobody was picked. Make the list again, and publish that one.';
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
