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
  const warn = (code: Problem['code'], ...sentences: string[]): void => {
    problems.push(warning(code, sentences.join(' ')));
  };
  if (panelists === 0) {
    warn(
      'no-history',
      'There are no past panelists to learn from, so everyone is given the usual risk of one in ten.',
      'Add a past assembly, or set one rate for all.',
    );
    return problems;
  }
  if (dropped === 0) {
    warn(
      'no-past-dropouts',
      'Nobody dropped out of the past assemblies, so everyone is given the same low risk.',
      'Check the column that says who dropped out, or set one rate for all.',
    );
  } else if (dropped === panelists) {
    warn(
      'all-past-dropouts',
      'Every past panelist dropped out, so everyone is given the same high risk.',
      'Check that the past assemblies also list those who stayed.',
    );
  } else if (isSmallHistory(count)) {
    warn(
      'small-history',
      `The history has only ${panelists} panelists, of whom ${dropped} dropped out, so the risks are rough.`,
      'Add more past assemblies if you have them.',
    );
  }
  if (!sharesFeature) {
    warn(
      'no-shared-feature',
      'The past assemblies have no feature in common with this roster, so everyone is given the same risk, based on their overall rate.',
      'If a feature goes by another name there, match the two names.',
    );
  }
  return problems;
}

export function unseenWarnings(column: string, values: readonly string[]): Problem[] {
  const warn = (what: string, advice: string): Problem =>
    warning('unseen-group', `No past panelist had ${what} no effect on anyone’s risk. ${advice}`, { column });
  if (values.length > MOST_UNSEEN_LISTED) {
    const what = `any of ${values.length} values under “${column}”, such as “${values[0]}”, so they have`;
    return [warn(what, 'Match them to the past assemblies’ values, or leave this column out.')];
  }
  return values.map((value) =>
    warn(`“${value}” under “${column}”, so it has`, 'If it went by another name, match the two names.'),
  );
}
