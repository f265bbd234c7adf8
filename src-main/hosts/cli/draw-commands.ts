import { Option } from 'commander';
import { QUOTA_LAYOUTS } from '../../../src-shared/calls/draw-quotas.ts';
import { SETTINGS } from '../../../src-shared/settings.ts';
import { rosterCommand, settingOption } from './options.ts';
import type { AddCommands } from './options.ts';
import { list, numberParser } from './values.ts';

export const addDrawCommands: AddCommands = (program, _, finish) => {
  rosterCommand(
    program,
    'draw',
    'draw a panel by fair lot from everyone eligible',
    settingOption('size', 'the seats on the panel').makeOptionMandatory(),
  )
    .option('--exclude <ids>', 'people to leave out, separated by commas', list)
    .option('--relax', 'if no panel meets the quotas, draw with their smallest relaxation')
    .action(async (roster: string, options) => {
      const { drawCommand } = await import('./draw.ts');
      finish(await drawCommand({ ...options, roster }));
    });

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
    .addOption(new Option('--layout <tool>', 'whose headings --out has').choices(QUOTA_LAYOUTS).default('sortition'))
    .action(async (roster: string, options) => {
      const { suggestQuotasCommand } = await import('./suggest-quotas.ts');
      finish(await suggestQuotasCommand({ ...options, roster }));
    });
};
