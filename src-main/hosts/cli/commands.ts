import { Command } from 'commander';
import { SETTING_NAMES } from '../../../src-shared/settings.ts';
import { VERSION } from '../../services/version.ts';
import { addCompareCommand } from './compare-command.ts';
import { addDrawCommands } from './draw-commands.ts';
import {
  rosterCommand,
  settingOption,
  withCommonOptions,
  withReadingOptions,
  withScoring,
  withSettings,
} from './options.ts';
import type { AddCommands } from './options.ts';
import { columnList, list, wholeNumber } from './values.ts';

export const addCommands: AddCommands = (program, interrupts, finish) => {
  rosterCommand(program, 'inspect', 'say how the files were read').action(async (roster: string, options) => {
    const { inspect } = await import('./inspect.ts');
    finish(await inspect({ ...options, roster }));
  });

  withSettings(
    rosterCommand(program, 'select', 'choose alternates, extra panelists or a robust panel', settingOption('size')),
    SETTING_NAMES,
  ).action(async (roster: string, options) => {
    const { select } = await import('./select.ts');
    finish(await select({ ...options, roster }, interrupts));
  });

  withScoring(rosterCommand(program, 'evaluate', 'score a given set of alternates'))
    .requiredOption('--ids <ids>', 'the alternates, separated by commas', list)
    .action(async (roster: string, options) => {
      const { evaluate } = await import('./evaluate.ts');
      finish(await evaluate({ ...options, roster }));
    });

  rosterCommand(program, 'replace', 'say which alternates to call')
    .requiredOption('--ids <ids>', 'the alternates, separated by commas', list)
    .option('--dropped <ids>', 'panelists who have dropped out, besides those that the roster marks', list)
    .option('--seated <ids>', 'alternates who have already taken a seat', list)
    .option('--exclude <ids>', 'people who cannot come, or must not be called', list)
    .option('--fill-every-seat', 'fill a seat even where an empty one would leave the quotas closer')
    .option('--from-pool', 'also call on the rest of the pool, where that does better than the alternates')
    .action(async (roster: string, options) => {
      const { replace } = await import('./replace.ts');
      finish(await replace({ ...options, roster }));
    });

  addCompareCommand(program, interrupts, finish);
  addDrawCommands(program, interrupts, finish);

  withCommonOptions(withReadingOptions(program.command('fit')))
    .description('estimate dropout risk from past assemblies')
    .argument('<history...>', 'spreadsheets of past assemblies, with who dropped out')
    .requiredOption('--predict <roster>', 'the people whose risk is wanted')
    .option('--plain', 'the paper’s maximum-likelihood fit, in place of the cautious estimate')
    .option('--features <columns>', 'the predictors (default: the columns of groups that both sides have)', columnList)
    .option('--quotas <file>', 'predict from the features of these quotas, as select does')
    .option('--panel <file>', 'the panel’s rows, if they are not in the roster')
    .option('--household <columns>', 'has no effect here, so that a script can give every command the same input')
    .option('--skip-incomplete', 'has no effect: everyone gets a risk')
    .option('--seed <n>', 'has no effect: the same files always give the same estimate', wholeNumber(0))
    .option('--out <file>', 'also save the result, as .xlsx or .csv')
    .action(async (history: string[], options) => {
      const { fit } = await import('./fit.ts');
      finish(await fit({ ...options, history }));
    });
};

/** The program with the options of the form that has no command. */
export function createProgram(): Command {
  const program = new Command('understudy')
    .description('Chooses alternates for a citizens’ assembly. With no command, opens the app.')
    .version(VERSION)
    .enablePositionalOptions()
    .helpCommand(true)
    .option('--browser', 'serve the app in a browser instead of a desktop window')
    .option('--port <n>', 'the port for the browser; 0 is any free one', wholeNumber(0, 65535), 0)
    .option('--no-open', 'print the address without opening a browser')
    .option('--data-dir <folder>', 'where the library is kept');
  // Commander would accept these options before a command, and then not pass them on.
  program.hook('preSubcommand', () => {
    const early = program.options.find(
      (option) => option.long !== '--json' && program.getOptionValueSource(option.attributeName()) === 'cli',
    );
    if (early) program.error(`the command comes first, not ${early.long}`);
  });
  return withCommonOptions(program);
}
