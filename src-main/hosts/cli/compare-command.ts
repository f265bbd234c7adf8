import { InvalidArgumentError } from 'commander';
import { CONTENDERS, USUAL_CONTENDERS } from '../../../src-shared/decisions.ts';
import type { Contender } from '../../../src-shared/decisions.ts';
import { rosterCommand, withScoring, withSettings } from './options.ts';
import type { AddCommands } from './options.ts';
import { list, wholeNumber } from './values.ts';

function budgetList(text: string, earlier: number[] = []): number[] {
  const budgets = list(text).map((item) => wholeNumber(0)(item.trim()));
  if (budgets.length === 0) throw new InvalidArgumentError('Give at least one number of alternates, as in 0,3,6.');
  return [...earlier, ...budgets];
}

function methodList(text: string, earlier: Contender[] = []): Contender[] {
  const methods = list(text).map((item) => CONTENDERS.find((known) => known === item.trim()));
  if (methods.length > 0 && methods.every((method) => method !== undefined)) return [...earlier, ...methods];
  throw new InvalidArgumentError(`Pick among ${CONTENDERS.join(', ')}.`);
}

export const addCompareCommand: AddCommands = (program, _, finish) => {
  withSettings(withScoring(rosterCommand(program, 'compare', 'score each method at each budget')), [
    'effort',
    'scenarios',
    'timeLimit',
  ])
    .requiredOption('--budgets <numbers>', 'numbers of alternates, separated by commas', budgetList)
    .option('--methods <methods>', `among ${CONTENDERS.join(', ')} (default: all but exact)`, methodList)
    .action(async (roster: string, options) => {
      const { compare } = await import('./compare.ts');
      finish(await compare({ methods: USUAL_CONTENDERS, ...options, roster }));
    });
};
