import { Option } from 'commander';
import type { Command } from 'commander';
import { error, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { choosesPanel, EFFORTS, EXACT_DEFAULTS, METHODS, OBJECTIVES, PLANS } from '../../../src-shared/run.ts';
import type { Plan } from '../../../src-shared/run.ts';
import type { AskedSettings } from '../../services/choose.ts';
import { scenarioCount, withAlternateDropout, withScoring } from './options.ts';
import type { RosterOptions } from './roster-command.ts';
import { list, probability, seconds, tolerance, wholeNumber } from './values.ts';

export interface SelectOptions extends RosterOptions, Omit<AskedSettings, 'budget' | 'drawQuotas' | 'extraQuotas'> {
  alternates?: number;
  plan: Plan;
  /** Paths. */
  drawQuotas?: string;
  extraQuotas?: string;
  json?: boolean;
}

export function withSelectOptions(command: Command): Command {
  command
    .option('--alternates <n>', 'how many to choose; with --plan extra, the most extras', wholeNumber(0))
    .addOption(new Option('--method <method>', 'how to choose').choices(METHODS).default('auto'))
    .addOption(new Option('--effort <effort>', 'how long to search').choices(EFFORTS).default('standard'))
    .option('--scenarios <n>', `scenarios to choose on (exact: ${EXACT_DEFAULTS.scenarios})`, scenarioCount)
    .option('--time-limit <seconds>', `stop with the best set so far (exact: ${EXACT_DEFAULTS.timeLimit})`, seconds);
  return withAlternateDropout(withScoring(command, OBJECTIVES))
    .option('--equal-odds', 'choose as if everyone had the panel’s mean risk')
    .option('--keep <ids>', 'people who must be chosen; they count towards --alternates', list)
    .option('--exclude <ids>', 'people who must not be chosen', list)
    .addOption(new Option('--plan <plan>', 'how to prepare for dropouts').choices(PLANS).default('alternates'))
    .option('--draw-quotas <file>', 'the quotas that a chosen panel meets (default: the true ones)')
    .option('--extra-quotas <file>', 'maximums for the extras alone')
    .option('--tail-weight <w>', 'from 0 to 1: the weight of the worst tenth of scenarios', probability)
    .option('--lottery <t>', 'draw among sets whose loss is at most (1 + t) times the best', tolerance);
}

/** Options that are missing, or make no sense together. */
export function callProblems(options: SelectOptions): Problem[] {
  const { plan, method, alternates, size, drawQuotas, extraQuotas, lottery, tailWeight, alternateRate } = options;
  const baseline = method === 'greedy' || method === 'quota';
  const panelPlans = 'with --plan panel or --plan panel-and-alternates';
  const faults = [
    alternates === undefined && plan !== 'panel' && 'Say how many to choose, with --alternates N.',
    size === undefined && choosesPanel(options) && `--plan ${plan} needs the panel’s size. Give it with --size K.`,
    drawQuotas !== undefined && !choosesPanel(options) && `--draw-quotas only goes ${panelPlans}.`,
    extraQuotas !== undefined && plan !== 'extra' && '--extra-quotas only goes with --plan extra.',
    alternateRate !== undefined && plan === 'panel' && '--plan panel has no alternates for --alternate-rate.',
    baseline &&
      plan !== 'alternates' &&
      `--method ${method} only chooses alternates, so cannot go with --plan ${plan}.`,
    baseline && Boolean(tailWeight) && `--method ${method} minimises no loss, so cannot go with --tail-weight.`,
    lottery !== undefined &&
      plan !== 'alternates' &&
      `--lottery only draws alternates, so cannot go with --plan ${plan}.`,
    lottery !== undefined && method !== 'auto' && '--lottery only goes with --method auto.',
  ];
  const problems = faults.flatMap((fault) =>
    fault ? [error('wrong-call', `${fault} See “understudy select --help”.`)] : [],
  );
  if (plan === 'panel' && alternates) {
    problems.push(warning('unused-option', '--plan panel chooses no alternates. For both, use panel-and-alternates.'));
  }
  return problems;
}

/** All but the quotas that have to be read from files. */
export function settingsOf(options: SelectOptions): AskedSettings {
  const { plan, size, alternates = 0, method, loss, effort, seed, scenarios, testScenarios, timeLimit } = options;
  const { keep, exclude, equalOdds, alternatesDropOut, alternateRate, tailWeight, lottery } = options;
  return {
    ...{
      plan,
      size: choosesPanel(options) ? size : undefined,
      budget: plan === 'panel' ? 0 : alternates,
      keepInPlace: keep,
      exclude,
    },
    ...{ method, loss, effort, seed, scenarios, testScenarios, timeLimit },
    ...{ equalOdds, alternatesDropOut, alternateRate, tailWeight, lottery },
  };
}
