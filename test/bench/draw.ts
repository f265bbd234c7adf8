import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fairShares } from '../../src-main/engine/panels/fair-shares.ts';
import { panelProblem } from '../../src-main/engine/panels/panel-classes.ts';
import { loadHighs } from '../../src-main/engine/programs/model.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import type { DrawOutcome } from '../../src-shared/routes/draw.ts';
import { EXACT_DEFAULTS } from '../../src-shared/settings.ts';
import { INSTANCES, loadInstance } from '../support/instances.ts';
import { beforeTheDraw, isValidPanel } from '../support/panels.ts';
import { HARD } from '../support/shapes.ts';
import { measure } from './measure.ts';
import { SHAPE, shapes } from './shapes.ts';
import { table } from './table.ts';

/** A suggestion takes two or three lotteries, which would be most of this part's time on the largest instance. */
const MOST_SEATS_SUGGESTED = 200;

async function run(command: string, name: string, size: number, options = ['--seed', '1']) {
  const files = [resolve(INSTANCES, name, 'roster.csv'), '--quotas', resolve(INSTANCES, name, 'quotas.csv')];
  const bin = join(import.meta.dirname, '../../bin/understudy.js');
  const measured = await measure([bin, command, ...files, '--size', String(size), ...options, '--json']);
  const answer = JSON.parse(measured.stdout);
  if (!answer.groups && answer.problems[0].code !== 'no-panel-found')
    throw new Error(`${command} failed: ${measured.stdout}`);
  return { ...measured, answer };
}

const percent = (share: number) => (100 * share).toFixed(2);

/** The whole commands. The gap is to leximin over fractional panels, which no lottery can better. */
export async function benchmarkDraw(names: string[]) {
  const highs = await loadHighs();
  const title = `The draw (the paper's program for alternates is given ${EXACT_DEFAULTS.timeLimit} s)`;
  const printDraw = table(title, 'Instance', 'Drawn', 'Lowest chance, %', 'Largest gap, points', 'Seconds', 'MB');
  for (const name of names) {
    const { size, ids, ...everyone } = beforeTheDraw(name);
    const { answer, seconds, megabytes } = await run('draw', name, size);
    const panel = answer.panel.map((id: string) => ids.indexOf(id));
    if (!isValidPanel(everyone, size, panel)) throw new Error(`The panel of ${name} is not valid.`);
    const problem = panelProblem(everyone, size);
    const chances = ids.map((id): number => answer.chances[id]);
    const gaps = fairShares(highs, problem, []).flatMap((seats, at) => {
      const { members } = problem.classes[at];
      return members.map((member) => Math.abs(chances[member] - seats / members.length));
    });
    const gap = (100 * Math.max(...gaps)).toExponential(0);
    printDraw(
      name,
      `${size} of ${ids.length}`,
      percent(Math.min(...chances)),
      gap,
      seconds.toFixed(1),
      megabytes.toFixed(0),
    );
  }

  const print = table('Quotas to draw with', 'Instance', 'Quotas, drawn', 'Loss', '±', 'Lowest chance, %', 'Seconds');
  for (const name of names) {
    const { panel } = loadInstance(name).instance;
    if (panel.length > MOST_SEATS_SUGGESTED) continue;
    const size = Math.round(panel.reduce((seats, { probability }) => seats + 1 + probability, 0));
    const { answer, seconds } = await run('suggest-quotas', name, size);
    const figures = ({ score: { loss }, lowestChance }: DrawOutcome) => [
      loss.mean.toFixed(3),
      loss.standardError.toFixed(3),
      percent(lowestChance),
    ];
    print(name, `original, ${answer.original.size}`, ...figures(answer.original), '');
    print(name, `suggested, ${size}`, ...figures(answer.suggested), seconds.toFixed(1));
  }
}

/** Pools that are hard to draw from, with nobody marked as on the panel. */
export async function benchmarkHardDraws(seed: number, count: number) {
  const print = table(
    'Hard pools',
    SHAPE,
    'Proven',
    'Fit no panel',
    'No chance yet',
    'Lowest ÷ bound',
    'Hardly a lottery',
    'Time ÷ county-40’s',
    'List off by, in 1,000',
  );
  for (const { folder, label, seats } of shapes(seed, count, HARD)) {
    const roster = join(folder, 'roster.csv');
    writeFileSync(roster, readFileSync(roster, 'utf8').replaceAll(',selected,', ',pool,'));
    const county = await run('draw', 'county-40', 40);
    const { answer, seconds } = await run('draw', folder, seats);
    const time = (seconds / county.seconds).toFixed(1);
    if (!answer.panel) {
      print(label, answer.problems[0].code, '', '', '', '', time, '');
      continue;
    }
    const lowest = Math.min(...Object.values<number>(answer.chances).filter(Boolean)) / answer.lowestBound;
    const without = ['no-chance', 'no-chance-yet'].map(
      (wanted) => answer.problems.filter(({ code }: Problem) => code === wanted).length,
    );
    const few = answer.few ? `${answer.few.panels} panels; widen by ${answer.few.widen}` : '';
    const { counts, chances } = (await run('draw', folder, seats, ['--panels', '1000'])).answer;
    const off = Math.max(...Object.keys(counts).map((id) => Math.abs(counts[id] - 1000 * chances[id])));
    print(label, answer.proven ? 'yes' : 'no', ...without, lowest.toFixed(2), few, time, off.toFixed(1));
  }
}
