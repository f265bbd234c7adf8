import { countStandings } from '../../../src-shared/assembly.ts';
import type { AssemblyData, Group } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import { hasShares, seatsFromShares } from '../../../src-shared/quotas.ts';
import { deriveGroups, withoutDerived } from '../../sheets/groups/derive.ts';
import { quotasFromPanel } from '../../sheets/head-counts.ts';

/** Holds these columns at the panel's own head counts, give or take `slack`. */
export function withQuotasFromPanel(data: AssemblyData, features: string[], slack: number): AssemblyData {
  if (countStandings(data.roster).panel === 0) {
    throw new Refusal(error('no-panel', msg('Nobody is on the panel, so it has no head counts. Set the panel first.')));
  }
  return { ...data, groups: quotasFromPanel(data.roster, features, slack) };
}

/** Puts everybody into their groups afresh, by the assembly's rules. */
export function regrouped(data: AssemblyData): AssemblyData {
  const { roster: earlier, groups, rules = {} } = data;
  const features = earlier.roles.derived?.map(({ column }) => column);
  const { roster, questions } = deriveGroups({ roster: withoutDerived(earlier), groups, features, rules, earlier });
  if (questions.dateOrder === null) {
    const message = msg(
      'The dates of birth could have the day or the month first. Import the quotas or the roster from a file, and say which.',
    );
    throw new Refusal(error('ambiguous-dates', message));
  }
  const { ageOn } = questions;
  return { ...data, roster, ...(ageOn !== undefined && ageOn !== rules.ageOn && { rules: { ...rules, ageOn } }) };
}

export function withQuotas(data: AssemblyData, groups: Group[]): AssemblyData {
  const isKnown = ({ feature, value }: Group): boolean =>
    data.groups.some((old) => old.feature === feature && old.value === value);
  return groups.every(isKnown) ? { ...data, groups } : regrouped({ ...data, groups });
}

export function withAgesOn(data: AssemblyData, ageOn: string): AssemblyData {
  return regrouped({ ...data, rules: { ...data.rules, ageOn } });
}

/** Works the seats out again for the groups that have shares. One that could hold the whole panel still can. */
export function resized(data: AssemblyData, size: number, slack = data.rules?.slack ?? 0): AssemblyData {
  if (!data.groups.some(hasShares)) {
    throw new Refusal(
      error('no-quotas', msg('These quotas have no shares to work the seats out from. Import a sheet that has them.')),
    );
  }
  const groups = data.groups.map((group) =>
    !hasShares(group) && group.min === 0 && group.max === data.rules?.size
      ? { ...group, max: size }
      : { ...group, ...seatsFromShares(group, size, slack) },
  );
  return { ...data, groups, rules: { ...data.rules, size, slack } };
}
