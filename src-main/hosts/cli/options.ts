import { Option } from 'commander';
import type { Command } from 'commander';
import { DATE_ORDERS } from '../../../src-shared/reading/rules.ts';
import { flagOf, MEASURES, SETTINGS } from '../../../src-shared/settings.ts';
import type { Setting, SettingName } from '../../../src-shared/settings.ts';
import { answerColumn, columnList, isoDate, list, numberParser, repeated, wholeNumber } from './values.ts';

/** The flag of one of a run's settings. Another command may say in its own words what it is for. */
export function settingOption(name: SettingName, help: string = SETTINGS[name].help): Option {
  const { flag, takes, usual }: Setting = SETTINGS[name];
  const option = new Option(flag, help);
  if (typeof takes === 'string') return takes === 'ids' ? option.argParser(list) : option;
  return 'kind' in takes ? option.argParser(numberParser(takes)) : option.choices(takes).default(usual);
}

export function withSettings(command: Command, names: readonly SettingName[]): Command {
  const has = (name: SettingName): boolean => command.options.some(({ long }) => long === flagOf(name));
  for (const name of names) if (!has(name)) command.addOption(settingOption(name));
  return command;
}

export function withCommonOptions(command: Command): Command {
  return command
    .option('--jobs <n>', 'solver processes, never more than one for each core', wholeNumber(1))
    .option('--json', 'print one JSON object instead of text');
}

/** Any measure can score a set, though only two can choose one. */
export function withScoring(command: Command): Command {
  command.addOption(settingOption('loss').choices(MEASURES));
  return withSettings(command, ['testScenarios', 'alternatesDropOut', 'alternateRate', 'rateSpread']);
}

/** How answers become groups, and shares seats. */
export function withReadingOptions(
  command: Command,
  size: Option = settingOption('size', 'the seats that shares are turned into (default: the panel’s)'),
): Command {
  return command
    .addOption(size)
    .option('--slack <n>', 'seats either way, for quotas from shares or --features (default: 0)', wholeNumber(0))
    .option('--age-on <date>', 'the day on which ages count, as 2027-03-06 (default: today)', isoDate)
    .addOption(
      new Option('--date-order <order>', 'whether dates of birth have the day or the month first').choices(DATE_ORDERS),
    )
    .option('--lookup <file>', 'turns a column of the roster into a feature; may be repeated', repeated)
    .option('--column <feature=heading>', 'the column that holds a feature’s answers; may be repeated', answerColumn)
    .option('--ignore <heading>', 'passes a column over; may be repeated', repeated);
}

export function rosterCommand(program: Command, name: string, description: string, size?: Option): Command {
  const command = program
    .command(name)
    .description(description)
    .argument('<roster>', 'the spreadsheet of people')
    .option('--quotas <file>', 'the quotas (default: the roster’s quota sheet)')
    .addOption(
      new Option('--features <columns>', 'with no quotas, hold these columns at the panel’s own head counts')
        .argParser(columnList)
        .conflicts('quotas'),
    )
    .option('--panel <file>', 'the panel’s rows or ids (default: the roster’s status column or tabs)')
    .option(
      '--dropout-rate <rate>',
      'one risk for all (default: the roster’s column, or else 0.1)',
      numberParser({ kind: 'share', most: 1 }),
    )
    .addOption(
      new Option('--history <file>', 'estimate the risks from this past assembly; may be repeated')
        .argParser(repeated)
        .conflicts('dropoutRate'),
    )
    .option('--household <columns>', 'people who agree on these columns live together', columnList)
    .option('--skip-incomplete', 'leave out pool members who have a blank feature')
    .addOption(settingOption('seed'))
    .option('--out <file>', 'also save the result, as .xlsx or .csv');
  return withCommonOptions(withReadingOptions(command, size));
}
