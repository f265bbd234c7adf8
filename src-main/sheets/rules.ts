import { isDeepStrictEqual } from 'node:util';
import type { Group, Roster } from '../../src-shared/assembly.ts';
import { msg } from '../../src-shared/language/message.ts';
import { quote, quoteAll } from '../../src-shared/language/phrases.ts';
import { error } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import type { Questions, ReadingChoices } from '../../src-shared/reading/reading.ts';
import type { AssemblyRules, Lookup } from '../../src-shared/reading/rules.ts';
import type { Derivation } from './groups/derive.ts';
import type { Survey } from './layout/survey.ts';
import { findColumn, matchKey } from './match-key.ts';
import type { ReadRequest } from './requests.ts';
import { unknownColumn } from './suggest.ts';

/** The stored rules, with each that the organiser has now given in its place. */
export function rulesInForce(stored: AssemblyRules | undefined, choices: ReadingChoices): AssemblyRules {
  const isRule = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && !['sheets', 'featureColumns', 'household'].includes(name);
  return { ...stored, ...Object.fromEntries(Object.entries(choices).filter(isRule)) };
}

/** A feature's newer lookups take the place of its older ones. */
export function withLookups(rules: AssemblyRules, newer: Lookup[]): AssemblyRules {
  if (newer.length === 0) return rules;
  const older = (rules.lookups ?? []).filter(
    ({ feature }) =>
      findColumn(
        newer.map((one) => one.feature),
        feature,
      ) < 0,
  );
  return { ...rules, lookups: [...older, ...newer] };
}

/** Adds the organiser's own groups, each after its feature's others. They may hold any seat, and need hold none. */
export function addGroups(groups: Group[], { addedGroups = [] }: AssemblyRules, size: number | null): void {
  for (const { feature, value } of addedGroups) {
    const others = groups.filter((group) => matchKey(group.feature) === matchKey(feature));
    if (others.length === 0 || others.some((group) => matchKey(group.value) === matchKey(value))) continue;
    const max = size ?? others.reduce((sum, group) => sum + group.max, 0);
    groups.splice(groups.indexOf(others[others.length - 1]) + 1, 0, { feature: others[0].feature, value, min: 0, max });
  }
}

/** Columns and features that the organiser has just named, and that are not there or cannot be done without. */
export function faultyRules(
  { choices, earlier }: ReadRequest,
  { quotas }: Survey,
  { columns }: Roster,
  features: string[],
  { missing }: Derivation,
): Problem[] {
  // A stored rule may name a column that a newer roster has lost, and is then of no account.
  const fresh = <Rule>(given: Rule[] = [], stored: Rule[] = []): Rule[] =>
    given.filter((rule) => !stored.some((old) => isDeepStrictEqual(old, rule)));
  const headings = [...new Set([...columns, ...quotas.flatMap((table) => table.headings)])];
  return [
    ...fresh(choices.answerColumns, earlier?.rules?.answerColumns).flatMap(({ feature, column }) => {
      if (findColumn(features, feature) < 0) {
        return error(
          'missing-column',
          features.length > 0
            ? msg('The quotas have no feature {feature}. They have {features}.', {
                feature: quote(feature),
                features: quoteAll(features),
              })
            : msg('The quotas have no feature {feature}. They have none.', { feature: quote(feature) }),
        );
      }
      return findColumn(columns, column) < 0 ? unknownColumn(column, { feature }, columns) : [];
    }),
    ...fresh(choices.columnRoles, earlier?.rules?.columnRoles)
      .filter(({ heading }) => findColumn(headings, heading) < 0)
      .map(({ heading }) => unknownColumn(heading, 'to pass over', headings)),
    ...missing
      .filter(({ feature, said }) => !said && findColumn(columns, feature) >= 0)
      .map(({ feature }) =>
        error(
          'missing-column',
          msg('The column {feature} is passed over, and no other gives the quotas their groups.', {
            feature: quote(feature),
          }),
        ),
      ),
  ];
}

/** The rules to store: with what was said of the sheets' columns, and with the size and the date that were used. */
export function rulesToKeep(rules: AssemblyRules, { people }: Survey, { size, ageOn }: Questions): AssemblyRules {
  const told = people.flatMap(({ sheet }) => sheet.choice.columns ?? []);
  const columnRoles = [
    ...(rules.columnRoles ?? []).filter(({ heading }) => !told.some((one) => one.heading === heading)),
    ...told,
  ];
  return { ...rules, ...(columnRoles.length > 0 && { columnRoles }), ...(size && { size }), ...(ageOn && { ageOn }) };
}
