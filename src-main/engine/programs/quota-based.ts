import { drawTickets } from '../classes.ts';
import type { VolunteerClass } from '../classes.ts';
import type { Random } from '../random.ts';
import type { Panel } from '../scenarios.ts';
import { addChoice, those } from './choice-variables.ts';
import { Program } from './model.ts';
import { goodSolution } from './solutions.ts';

/**
 * The paper's Quota-Based (Assos et al., E.3): any set that meets the panel's quotas scaled down to the budget, which
 * are all loosened by 1 until there is one. The paper leaves the set to the solver's whim; here a lot steers it.
 *
 *   minimise    Σ ticket[c] x[c],  with x as in `addChoice`, a the budget and k the panel's size
 *   subject to  ⌊min[g] a / k⌋ − slack ≤ Σ(c in g) x[c] ≤ ⌈max[g] a / k⌉ + slack
 */
export async function quotaBased(
  { quotas, panel }: Panel,
  classes: readonly VolunteerClass[],
  budget: number,
  random: Random,
): Promise<number[]> {
  if (budget === 0) return [];
  const tickets = drawTickets(classes, random);
  const scaled = (seats: number): number => (seats * budget) / panel.length;
  for (let slack = 0; ; slack++) {
    const program = new Program();
    const { standby, setOf } = addChoice(program, { classes }, budget);
    for (const [at, variable] of standby) program.minimise([[tickets[at], variable]]);
    quotas.forEach(({ feature, min, max }, group) => {
      const members = those(standby, (at) => classes[at].profile[feature] === group);
      program.between(Math.floor(scaled(min)) - slack, members, Math.ceil(scaled(max)) + slack);
    });
    const solution = await goodSolution(program);
    if (solution) return setOf(solution);
  }
}
