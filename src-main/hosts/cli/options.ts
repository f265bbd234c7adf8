import { Option } from 'commander';
import type { Command } from 'commander';
import { LIMITS } from '../../../src-shared/limits.ts';
import { DATE_ORDERS } from '../../../src-shared/rules.ts';
import { MEASURES } from '../../../src-shared/run.ts';
import type { Measure } from '../../../src-shared/run.ts';
import type { Interrupts } from './interrupts.ts';
import type { Report } from './terminal.ts';
import { answerColumn, columnList, isoDate, probability, repeated, wholeNumber } from './values.ts';

/** Each command's code is loaded only when it is the one asked for, which keeps the start quick. */
export type AddCommands = (program: Command, interrupts: Interrupts, finish: (report: Report) => void) => void;

export const panelSize = wholeNumber(1, LIMITS.panelists);
export const scenarioCount = wholeNumber(1, LIMITS.scenarios);

export function withCommonOptions(command: Command): Command {
  return command
    .option('--jobs <n>', 'solver processes, never more than one for each core', wholeNumber(1))
    .option('--json', 'print one JSON object instead of text');
}

export function withScoring(command: Command, measures: readonly Measure[] = MEASURES): Command {
  return command
    .addOption(new Option('--loss <measure>', 'how missed quotas are counted').choices(measures).default('linear'))
    .option('--test-scenarios <n>', 'fresh scenarios to score on (default: by size)', scenarioCount);
}

export function withAlternateDropout(command: Command): Command {
  return command
    .option('--alternates-drop-out', 'alternates drop out too, with their own risks')
    .option('--alternate-rate <rate>', 'alternates drop out too, all with this risk', probability);
}

/** How answers become groups, and shares seats. */
export function withReadingOptions(command: Command, size: Option = sizeOption()): Command {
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

export function sizeOption(description = 'the seats that shares are turned into (default: the panel’s)'): Option {
  return new Option('--size <k>', description).argParser(panelSize);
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
    .option('--dropout-rate <rate>', 'one risk for all (default: the roster’s column, or else 0.1)', probability)
    .addOption(
      new Option('--history <file>', 'estimate the risks from this past assembly; may be repeated')
        .argParser(repeated)
        .conflicts('dropoutRate'),
    )
    .option('--household <columns>', 'people who agree on these columns live together', columnList)
    .option('--skip-incomplete', 'leave out pool members who have a blank feature')
    .option('--seed <n>', 'makes the result repeatable (default: a fresh one)', wholeNumber(0))
    .option('--out <file>', 'also save the result, as .xlsx or .csv');
  return withCommonOptions(withReadingOptions(command, size));
}
