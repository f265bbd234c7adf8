import { Command, InvalidArgumentError, Option } from 'commander';
import { CONTENDERS } from '../../../src-shared/analyses.ts';
import type { Contender } from '../../../src-shared/analyses.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { QUOTA_LAYOUTS } from '../../../src-shared/quotas.ts';
import { RULES, SETTING_NAMES, SETTINGS } from '../../../src-shared/settings.ts';
import { VERSION } from '../../../src-shared/version.ts';
import type { Purpose } from '../../workers/workers.ts';
import type { Interrupts } from './interrupts.ts';
import {
  rosterCommand,
  settingOption,
  withCommonOptions,
  withReadingOptions,
  withScoring,
  withSettings,
} from './options.ts';
import type { Report } from './terminal.ts';
import { columnList, list, numberParser, wholeNumber } from './values.ts';
import { solverProcesses } from './workers.ts';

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

export function addCommands(program: Command, interrupts: Interrupts, finish: (report: Report) => void): void {
  /** A command's code is loaded only when it is the one asked for, and while its solver processes are starting. */
  function solving<Options>(
    load: () => Promise<{ default: (options: Options, interrupts: Interrupts) => Promise<Report> }>,
    work?: Purpose,
  ) {
    return async (roster: string, options: Options & { jobs?: number }): Promise<void> => {
      const workers = solverProcesses(options.jobs);
      try {
        workers.warmUp(work);
        finish(await (await load()).default({ ...options, roster, workers }, interrupts));
      } finally {
        workers.close();
      }
    };
  }

  rosterCommand(program, 'inspect', 'say how the files were read').action(async (roster: string, options) => {
    const { inspect } = await import('./commands/inspect.ts');
    finish(await inspect({ ...options, roster }));
  });

  withSettings(
    rosterCommand(program, 'select', 'choose alternates, extra panelists or a robust panel', settingOption('size')),
    SETTING_NAMES,
  ).action(solving(() => import('./commands/select.ts')));

  withScoring(rosterCommand(program, 'evaluate', 'score a given set of alternates'))
    .requiredOption('--ids <ids>', 'the alternates, separated by commas', list)
    .option('--stakes', 'also say how far the loss would fall if each panelist were sure to come')
    .action(solving(() => import('./commands/evaluate.ts')));

  rosterCommand(program, 'replace', 'say which alternates to call')
    .requiredOption('--ids <ids>', 'the alternates, separated by commas', list)
    .option('--dropped <ids>', 'panelists who have dropped out, besides those that the roster marks', list)
    .option('--seated <ids>', 'alternates who have already taken a seat', list)
    .option('--exclude <ids>', 'people who cannot come, or must not be called', list)
    .option('--fill-every-seat', 'fill a seat even where an empty one would leave the quotas closer')
    .option('--from-pool', 'also call on the rest of the pool, where that does better than the alternates')
    .action(solving(() => import('./commands/replace.ts')));

  withSettings(withScoring(rosterCommand(program, 'compare', 'score each method at each budget')), [
    'effort',
    'scenarios',
    'timeLimit',
  ])
    .requiredOption('--budgets <numbers>', 'numbers of alternates, separated by commas', budgetList)
    .option('--methods <methods>', `among ${CONTENDERS.join(', ')} (default: all but exact)`, methodList)
    .action(solving(() => import('./commands/compare.ts')));

  rosterCommand(
    program,
    'draw',
    'draw a panel by fair lot from everyone eligible',
    settingOption('size', 'the seats on the panel').makeOptionMandatory(),
  )
    .option('--exclude <ids>', 'people to leave out, separated by commas', list)
    .option('--fill', 'keep the roster’s panel, less its known dropouts, and draw only the vacant seats')
    .option('--relax', 'if no panel meets the quotas, draw with their smallest relaxation')
    .option('--widen <n>', 'widen every quota by this many seats either way', wholeNumber(0, LIMITS.panelists))
    .addOption(
      new Option('--rule <rule>', 'raise the lowest chance, or also hold the highest down')
        .choices(RULES)
        .default('leximin'),
    )
    .addOption(settingOption('effort', 'how long to look for the fairest lottery'))
    .option(
      '--panels <m>',
      'make a list of this many panels, to pick from in public',
      wholeNumber(1, LIMITS.listedPanels),
    )
    .option('--number <n>', 'pick this panel from the list, counted from 0', wholeNumber(0))
    .action(solving(() => import('./commands/draw.ts'), 'lottery'));

  rosterCommand(
    program,
    'suggest-quotas',
    'suggest drawing quotas that allow for dropout (a heuristic)',
    settingOption('size', 'how many to draw, with those who will drop out').makeOptionMandatory(),
  )
    .option(
      '--original-size <k>',
      'the size that the quotas are meant for (default: the panel’s)',
      numberParser(SETTINGS.size.takes),
    )
    .option('--exclude <ids>', 'people to leave out, separated by commas', list)
    .addOption(settingOption('testScenarios', 'draws to simulate (default: 10000)'))
    .addOption(settingOption('rateSpread'))
    .addOption(new Option('--layout <tool>', 'whose headings --out has').choices(QUOTA_LAYOUTS).default('sortition'))
    .action(solving(() => import('./commands/suggest-quotas.ts'), 'lottery'));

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
      const { fit } = await import('./commands/fit.ts');
      finish(await fit({ ...options, history }));
    });
}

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
