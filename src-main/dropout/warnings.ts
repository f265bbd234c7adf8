import { msg } from '../../src-shared/language/message.ts';
import type { Message } from '../../src-shared/language/message.ts';
import { warning } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import type { Count } from './past-panelists.ts';

const FEWEST_PANELISTS = 50;
const FEWEST_OF_EACH_OUTCOME = 5;
/** Beyond this many in one column, a warning for each would bury everything else. */
const MOST_UNSEEN_LISTED = 10;

/** Whether there is too little to tell groups apart. */
export function isSmallHistory({ panelists, dropped }: Count): boolean {
  return panelists < FEWEST_PANELISTS || Math.min(dropped, panelists - dropped) < FEWEST_OF_EACH_OUTCOME;
}

export function historyWarnings(count: Count, sharesFeature: boolean): Problem[] {
  const { panelists, dropped } = count;
  const problems: Problem[] = [];
  const warn = (code: Problem['code'], message: Message): void => {
    problems.push(warning(code, message));
  };
  if (panelists === 0) {
    warn(
      'no-history',
      msg(
        'There are no past panelists to learn from, so everyone is given the usual risk of one in ten. Add a past assembly, or set one rate for all.',
      ),
    );
    return problems;
  }
  if (dropped === 0) {
    warn(
      'no-past-dropouts',
      msg(
        'Nobody dropped out of the past assemblies, so everyone is given the same low risk. Check the column that says who dropped out, or set one rate for all.',
      ),
    );
  } else if (dropped === panelists) {
    warn(
      'all-past-dropouts',
      msg(
        'Every past panelist dropped out, so everyone is given the same high risk. Check that the past assemblies also list those who stayed.',
      ),
    );
  } else if (isSmallHistory(count)) {
    warn(
      'small-history',
      msg(
        'The history has only {panelists} panelists, of whom {dropped} dropped out, so the risks are rough. Add more past assemblies if you have them.',
        { panelists, dropped },
      ),
    );
  }
  if (!sharesFeature) {
    warn(
      'no-shared-feature',
      msg(
        'The past assemblies have no feature in common with this roster, so everyone is given the same risk, based on their overall rate. If a feature goes by another name there, match the two names.',
      ),
    );
  }
  return problems;
}

export function unseenWarnings(column: string, values: readonly string[]): Problem[] {
  const warn = (message: Message): Problem => warning('unseen-group', message, { column });
  if (values.length > MOST_UNSEEN_LISTED) {
    const message = msg(
      'No past panelist had any of {count} values under “{column}”, such as “{value}”, so they have no effect on anyone’s risk. Match them to the past assemblies’ values, or leave this column out.',
      { count: values.length, column, value: values[0] },
    );
    return [warn(message)];
  }
  return values.map((value) =>
    warn(
      msg(
        'No past panelist had “{value}” under “{column}”, so it has no effect on anyone’s risk. If it went by another name, match the two names.',
        { value, column },
      ),
    ),
  );
}
