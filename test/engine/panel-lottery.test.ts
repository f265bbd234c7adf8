import { describe, expect, it } from 'vitest';
import type { Volunteer } from '../../src-main/engine/instance.ts';
import { mixSets } from '../../src-main/engine/lottery/mix-sets.ts';
import { Work } from '../../src-main/engine/lottery/work.ts';
import { findConflict } from '../../src-main/engine/panels/finding/conflict.ts';
import { drawPanel, personalChances } from '../../src-main/engine/panels/draw-panel.ts';
import { fairShares } from '../../src-main/engine/panels/fair-shares.ts';
import { gatherPanels } from '../../src-main/engine/panels/finding/gather-panels.ts';
import { findPanel, hasPanel, walkToPanel } from '../../src-main/engine/panels/finding/panel-finder.ts';
import { relax } from '../../src-main/engine/panels/finding/relax-quotas.ts';
import { classSizes, panelProblem } from '../../src-main/engine/panels/panel-classes.ts';
import { listPanels } from '../../src-main/engine/panels/panel-list.ts';
import { panelLottery } from '../../src-main/engine/panels/panel-lottery.ts';
import { loadHighs } from '../../src-main/engine/programs/model.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import { RULES } from '../../src-shared/settings.ts';
import type { Rule } from '../../src-shared/settings.ts';
import { leastImbalance, leximinByDefinition } from '../support/leximin.ts';
import { beforeTheDraw, everyPanel, isValidPanel, smallPool } from '../support/panels.ts';
import type { Everyone } from '../support/panels.ts';

const highs = await loadHighs();

function lotteryFor(everyone: Everyone, size: number, rule?: Rule) {
  const problem = panelProblem(everyone, size);
  const { lottery, proven } = panelLottery(highs, problem, { rule });
  expect(proven).toBe(true);
  const draw = (seed: number) => drawPanel(problem, lottery, seededRandom(seed));
  return { problem, lottery, draw, chances: personalChances(problem, lottery) };
}

const closeTo = (chances: number[]) => chances.map((chance) => expect.closeTo(chance, 5));

/**
 * Two seats, and one of each value of three features: only opposites make a panel. The first four have no opposite,
 * though half of each of them would meet the quotas.
 */
const NO_OPPOSITES = ['011', '101', '110', '000'];

describe('the leximin lottery', () => {
  it.each([false, true])('agrees with leximin over every panel (households: %s)', (households) => {
    const seen = { compared: 0, unequal: 0, withoutChance: 0 };
    for (let seed = 0; seed < 45; seed++) {
      const { size, ...everyone } = smallPool(seed, households);
      const panels = everyPanel(everyone, size);
      if (panels.length === 0) continue;
      const expected = leximinByDefinition(everyone.pool.length, panels);
      const { chances, draw } = lotteryFor(everyone, size);
      expect(chances, `pool ${seed}`).toEqual(closeTo(expected));
      expect(chances.map((chance) => chance === 0)).toEqual(expected.map((chance) => chance === 0));
      for (let lot = 0; lot < 20; lot++) expect(panels).toContainEqual(draw(lot));
      seen.compared++;
      if (new Set(expected.map((chance) => chance.toFixed(4))).size > 2) seen.unequal++;
      if (expected.includes(0)) seen.withoutChance++;
    }
    expect(Math.min(seen.compared / 5, seen.unequal, seen.withoutChance)).toBeGreaterThan(4);
  });

  it.each([
    ['small', { quotas: [], pool: [], size: 0 }],
    ['large', beforeTheDraw('county-40')],
  ])('gives no chance to those whom only fractions of people could seat, in a %s pool', (_, rest) => {
    // The two seats are kept apart from the rest of the panel by a further value of every feature.
    const apart = rest.quotas.length;
    const features = [...new Set(rest.quotas.map(({ feature }) => feature))];
    const first = apart + features.length;
    const quotas = [
      ...rest.quotas,
      ...features.map((feature) => ({ feature, min: 2, max: 2 })),
      ...[0, 1, 2].flatMap((bit) =>
        [1, 1, rest.size].map((seats) => ({ feature: features.length + bit, min: seats, max: seats })),
      ),
    ];
    const person = (bits: string): Volunteer => ({
      profile: [...features.map((_, at) => apart + at), ...[...bits].map((bit, at) => first + 3 * at + Number(bit))],
    });
    const few = [...NO_OPPOSITES, '001', '001'].map(person);
    const others = rest.pool.map(({ profile }) => ({ profile: [...profile, first + 2, first + 5, first + 8] }));
    const { chances, problem } = lotteryFor({ quotas, pool: [...few, ...others] }, rest.size + 2);
    expect(fairShares(highs, problem, [])).not.toContain(0);
    // 001 is the opposite of 110, and there is no other pair.
    expect(chances.slice(0, few.length)).toEqual([0, 0, ...closeTo([1]), 0, ...closeTo([0.5, 0.5])]);
    if (rest.size > 0) expect(chances.slice(few.length)).toEqual(closeTo(lotteryFor(rest, rest.size).chances));
  });

  it('draws each person as often as their chance says, and always a valid panel', () => {
    const { quotas, pool, size } = beforeTheDraw('town-30');
    const housed = pool.map((person, at) => (at % 40 < 15 ? { ...person, household: Math.floor(at / 3) } : person));
    const everyone = { quotas, pool: housed };
    const { chances, draw } = lotteryFor(everyone, size);
    const draws = 10_000;
    const times = pool.map(() => 0);
    let invalid = 0;
    for (let seed = 0; seed < draws; seed++) {
      const panel = draw(seed);
      if (!isValidPanel(everyone, size, panel)) invalid++;
      for (const member of panel) times[member]++;
    }
    expect(invalid).toBe(0);
    chances.forEach((chance, member) => {
      const deviation = Math.sqrt(draws * chance * (1 - chance));
      expect(Math.abs(times[member] - draws * chance)).toBeLessThan(4.5 * deviation + 1e-3);
    });
  });
});

describe('quotas that no panel can meet', () => {
  const pools = Array.from({ length: 60 }, (_, seed) => {
    const { quotas, pool, size } = smallPool(seed, true);
    return { quotas, pool: pool.slice(2), size };
  }).filter(({ size, pool }) => everyPanel({ quotas: [], pool }, size).length > 0);

  it('are told from those that can, and explained by limits of which each is needed', () => {
    let conflicts = 0;
    for (const { size, quotas, pool } of pools) {
      const conflict = findConflict(highs, { quotas, pool }, size);
      expect(conflict === null).toBe(everyPanel({ quotas, pool }, size).length > 0);
      if (!conflict) continue;
      conflicts++;
      const people = conflict.households ? pool : pool.map(({ profile }) => ({ profile }));
      const canMeet = (limits: typeof conflict.limits) => {
        const held = quotas.map(({ feature }) => ({ feature, min: 0, max: size }));
        for (const { group, end } of limits) held[group][end] = quotas[group][end];
        return everyPanel({ quotas: held, pool: people }, size).length > 0;
      };
      expect(canMeet(conflict.limits)).toBe(false);
      for (const at of conflict.limits.keys()) expect(canMeet(conflict.limits.toSpliced(at, 1))).toBe(true);
    }
    expect(conflicts).toBeGreaterThan(10);
  });

  it('are relaxed by as few seats as any panel within the allowed range needs', () => {
    const outcomes = new Set<boolean>();
    for (const { size, quotas, pool } of pools) {
      const furthest = quotas.map(({ min, max }, group) => ({ min: group % 2 ? min : 0, max: max + (group % 3) }));
      const allowed = everyPanel({ quotas: quotas.map((quota, at) => ({ ...quota, ...furthest[at] })), pool }, size);
      const relaxed = relax(highs, panelProblem({ quotas, pool }, size), furthest).ranges;
      outcomes.add(relaxed === null);
      expect(relaxed === null).toBe(allowed.length === 0);
      if (!relaxed) continue;
      const seatsOff = (panel: number[]) =>
        quotas.reduce((total, { min, max }, group) => {
          const heads = panel.filter((member) => pool[member].profile.includes(group)).length;
          return total + Math.max(0, min - heads, heads - max);
        }, 0);
      const moved = relaxed.reduce((total, { min, max }, at) => total + quotas[at].min - min + max - quotas[at].max, 0);
      expect(moved).toBe(Math.min(...allowed.map(seatsOff)));
      const after = quotas.map((quota, at) => ({ ...quota, ...relaxed[at] }));
      expect(allowed.some((panel) => isValidPanel({ quotas: after, pool }, size, panel))).toBe(true);
    }
    expect(outcomes.size).toBe(2);
  });
});

/** Small pools that have a panel, each with all its panels. */
function solvable(households: boolean, count: number) {
  return Array.from({ length: count }, (_, seed) => {
    const { size, ...everyone } = smallPool(seed, households);
    return { size, everyone, panels: everyPanel(everyone, size) };
  }).filter(({ panels }) => panels.length > 0);
}

/** A pool in which three people fit a fractional panel, and no whole one. */
function onlyInFractions(households: boolean) {
  const quotas = [0, 0, 1, 1, 2, 2].map((feature) => ({ feature, min: 1, max: 1 }));
  const pool = [...NO_OPPOSITES, '001', '001'].map((bits, at): Volunteer => ({
    profile: [...bits].map((bit, feature) => 2 * feature + Number(bit)),
    household: households && at % 5 === 0 ? 0 : undefined,
  }));
  return [{ size: 2, everyone: { quotas, pool }, panels: everyPanel({ quotas, pool }, 2) }];
}

it('rules out nobody who fits a fractional panel where there is no work left for a proof', () => {
  const [{ size, everyone }] = onlyInFractions(false);
  const found = panelLottery(highs, panelProblem(everyone, size), { allowed: { exact: 0, gathering: 0, seating: 0 } });
  expect(found).toMatchObject({ proven: false, hopeful: [true, true, true, true, true] });
});

function imbalance(chances: number[], size: number) {
  const [some, equal] = [chances.filter((chance) => chance > 0), size / chances.length];
  return Math.max(...some) / equal + equal / Math.min(...some);
}

describe.each([false, true])('against every panel of small pools (households: %s)', (households) => {
  it('the balanced rule does as well as any lottery', () => {
    for (const { size, everyone, panels } of solvable(households, 30)) {
      const { chances, draw } = lotteryFor(everyone, size, 'balanced');
      expect(imbalance(chances, size) / leastImbalance(everyone.pool.length, panels)).toBeCloseTo(1, 2);
      expect(chances.map((chance) => chance > 0)).toEqual(chances.map((_, member) => panels.flat().includes(member)));
      expect(panels).toContainEqual(draw(1));
    }
  });

  it.each(RULES)('the walk finds valid panels, and their mix is nearly the fairest by %s', (rule) => {
    for (const { size, everyone, panels } of solvable(households, 20)) {
      const problem = panelProblem(everyone, size);
      const start = walkToPanel(problem, 1e7).panel;
      const found = gatherPanels(problem, fairShares(highs, problem, []), start, new Work(2e7));
      const lottery = mixSets(found, classSizes(problem), rule, 2e7);
      for (let seed = 0; seed < 20; seed++)
        expect(panels).toContainEqual(drawPanel(problem, lottery, seededRandom(seed)));
      const [chances, fairest] = [personalChances(problem, lottery), leximinByDefinition(everyone.pool.length, panels)];
      const lowest = (all: number[]) => Math.min(...all.filter((_, member) => fairest[member] > 0));
      if (rule === 'leximin') expect(lowest(chances) / lowest(fairest)).toBeGreaterThan(0.97);
      else expect(imbalance(chances, size) / leastImbalance(everyone.pool.length, panels)).toBeLessThan(1.02);
    }
  });

  it.each(RULES)('where the work runs out, only those who fit no panel go without a chance by %s', (rule) => {
    const seen = { unfit: 0, proven: 0, unproven: 0 };
    for (const { size, everyone, panels } of [...solvable(households, 20), ...onlyInFractions(households)]) {
      const problem = panelProblem(everyone, size);
      const allowed = { exact: 0, gathering: 0, weighing: 2e6 };
      const { lottery, proven, hopeful, lowestBound } = panelLottery(highs, problem, { rule, allowed });
      const [chances, fairest] = [personalChances(problem, lottery), leximinByDefinition(everyone.pool.length, panels)];
      expect(chances.map((chance) => chance > 0)).toEqual(fairest.map((chance) => chance > 0));
      expect(hopeful).toEqual(problem.classes.map(({ members }) => fairest[members[0]] > 0));
      expect(lowestBound + 1e-6).toBeGreaterThan(Math.min(...fairest.filter((chance) => chance > 0)));
      for (let seed = 0; seed < 10; seed++)
        expect(panels).toContainEqual(drawPanel(problem, lottery, seededRandom(seed)));
      if (proven && rule === 'leximin') expect(chances).toEqual(closeTo(fairest));
      seen[proven ? 'proven' : 'unproven']++;
      if (hopeful.includes(false)) seen.unfit++;
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
  });

  it('a list of 1,000 has valid panels only, and everyone’s count within 3 of their chance', () => {
    for (const { size, everyone, panels } of solvable(households, 20)) {
      const { problem, lottery } = lotteryFor(everyone, size);
      const list = listPanels(problem, lottery, 1000);
      expect(list).toHaveLength(1000);
      expect(panels.map(String)).toEqual(expect.arrayContaining([...new Set(list.map(String))]));
      leximinByDefinition(everyone.pool.length, panels).forEach((chance, member) => {
        const count = list.filter((panel) => panel.includes(member)).length;
        expect([Math.abs(count - 1000 * chance) <= 3, count > 0]).toEqual([true, chance > 0]);
      });
    }
  });
});

it('relaxes quotas for which no panel was found to ones for which the draw finds one', () => {
  const { quotas, pool, size } = beforeTheDraw('town-30');
  const problem = panelProblem({ quotas, pool: pool.slice(0, 45) }, size);
  const { ranges, proven } = relax(
    highs,
    problem,
    quotas.map(() => ({ min: 0, max: size })),
    true,
  );
  const relaxed = { ...problem, quotas: quotas.map((quota, group) => ({ ...quota, ...ranges![group] })) };
  expect([proven, findPanel(highs, problem), hasPanel(highs, relaxed)]).toEqual([false, null, true]);
});

it('holds the highest chance down under the balanced rule, for a slightly lower lowest one', () => {
  const { size, ...everyone } = beforeTheDraw('county-40');
  const [leximin, balanced] = RULES.map((rule) => lotteryFor(everyone, size, rule).chances);
  expect(Math.max(...leximin)).toBeCloseTo(1, 6);
  expect(Math.max(...balanced)).toBeCloseTo(0.5, 1);
  expect(Math.min(...balanced)).toBeCloseTo(0.035, 2);
});
