import { seatedSlots } from '../choice-problem.ts';
import type { ChoiceProblem } from '../choice-problem.ts';
import { keptClasses } from '../classes.ts';
import { seatsOutside, weightOf } from '../deviation.ts';
import type { Quota } from '../instance.ts';
import { scenariosOf } from '../scenarios.ts';
import type { Vacancy } from '../scenarios.ts';
import { meanOf } from '../statistics.ts';
import { addChoice } from './choice-variables.ts';
import { Program } from './model.ts';
import type { Term } from './model.ts';
import { goodSolution } from './solutions.ts';
import type { Patience } from './solutions.ts';

/** A group's expected seats outside its quota, at 0, `step`, 2 × `step`, … of the seated expected to stay. Convex. */
interface Curve {
  step: number;
  outside: number[];
}

const PATIENCE: Patience = { gap: 0.002, nodes: 20 };
/** Where alternates follow, the search reshapes the panel to suit them, so a rough one will do. */
const HASTE: Patience = { gap: 0.1, nodes: 20 };

/** Pieces of a curve whose slopes differ by less than this are joined. */
const LEAST_BEND = 0.005;

/** Extras add to whatever the panel is left with. For those who are sure to stay, this is exact. */
function extrasCurve(quota: Quota, group: number, sample: readonly Vacancy[], slots: number): Curve {
  const alike = [...Map.groupBy(sample, ({ heads }) => heads[group])];
  const after = (extras: number): number =>
    alike.reduce((sum, [heads, { length }]) => sum + length * seatsOutside(quota, heads + extras), 0) / sample.length;
  return { step: 1, outside: Array.from({ length: slots + 1 }, (_, extras) => after(extras)) };
}

/** As if the group had `most` seats, and lost a Poisson number of them. */
function panelCurve(quota: Quota, most: number): Curve {
  const step = 0.25;
  function after(leaving: number): number {
    let [sum, logChance] = [0, -leaving];
    for (let left = 0; left < leaving + 8 * Math.sqrt(leaving) + 8; logChance += Math.log(leaving / ++left))
      sum += Math.exp(logChance) * seatsOutside(quota, most - left);
    return sum;
  }
  return { step, outside: Array.from({ length: most / step + 1 }, (_, point) => after(most - point * step)) };
}

/** The most seats that a panel is likely to give a group: its limit, or a little over its quota. */
function likelyMost(problem: ChoiceProblem, group: number): number {
  const members = problem.classes.filter(({ profile }) => profile.includes(group));
  if (members.length === 0) return 0;
  const { max } = problem.quotas[group];
  const shared = members[0].limitedBy.filter((limit, at) => members.every(({ limitedBy }) => limitedBy[at] === limit));
  const spare = Math.ceil(max * meanOf(members.map(({ probability }) => probability)));
  return Math.min(seatedSlots(problem), max + spare, ...shared.map((limit) => problem.seating?.limits[limit].max ?? 0));
}

/** Charges `staying` along the curve, and past its end at a whole seat for a seat. */
function addCurve(program: Program, staying: Term[], { step, outside }: Curve, weight: number): void {
  const pieces: { length: number; rise: number }[] = [];
  for (let point = 1; point < outside.length; point++) {
    const [rise, last] = [outside[point] - outside[point - 1], pieces.at(-1)];
    if (!last || rise / step - last.rise / last.length > LEAST_BEND) pieces.push({ length: step, rise });
    else Object.assign(last, { length: last.length + step, rise: last.rise + rise });
  }
  const parts = pieces.map(({ length, rise }) => program.real(length, (weight * rise) / length));
  program.between(0, [...staying, ...[...parts, program.real(Infinity, weight)].map((part): Term => [-1, part])], 0);
  // A constant, so that the gap is a share of the loss.
  program.atLeast([[1, program.real(1, weight * outside[0])]], 1);
}

/**
 * Extras, or a panel, for the search to start from, followed by any alternates who are kept; null if the limits allow none.
 * With nobody to call, the linear loss is a sum over groups, so a small program comes close to minimising it.
 *
 *   minimise    Σ curve[g](Σ(c in g) (1 − risk[c]) s[c]) / max[g],  with s and its constraints as in `addChoice`
 */
export async function firstSeating(problem: ChoiceProblem, alternates: number): Promise<number[] | null> {
  const { quotas, classes, panel } = problem;
  const program = new Program();
  const { seated, setOf } = addChoice(program, problem, alternates > 0 ? keptClasses(classes).length : 0);
  const sample = panel.length > 0 && scenariosOf(problem, problem.sample);
  quotas.forEach((quota, group) => {
    const staying = [...seated].flatMap(([at, count]): Term[] =>
      classes[at].profile[quota.feature] === group ? [[1 - classes[at].probability, count]] : [],
    );
    const curve = sample
      ? extrasCurve(quota, group, sample, seatedSlots(problem))
      : panelCurve(quota, likelyMost(problem, group));
    addCurve(program, staying, curve, weightOf(quota));
  });
  const solution = await goodSolution(program, alternates > 0 ? HASTE : PATIENCE);
  return solution && setOf(solution);
}
