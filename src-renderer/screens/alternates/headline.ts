// The one headline measure: how many quotas hold, and which groups are most likely to fall short.
import type { Prospect } from '../../../src-shared/analyses.ts';
import type { Group } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { t } from '../../../src-shared/language/translator.ts';
import type { RunResult, Score } from '../../../src-shared/run.ts';
import { groupName, listed, number, quoted, wholePercent } from '../../wording.ts';

const GROUPS_NAMED = 3;
/** A group that falls short less often than this is not worth naming. */
const RARELY = 0.05;
/** With fewer quotas than this missed on average, all of them can be promised. */
const NEXT_TO_NONE = 0.05;

/** In whole quotas, as the tenths would pass for more than an estimate. */
export function quotasHeld({ quotasMet }: Pick<Score, 'quotasMet'>): number {
  return Math.round(quotasMet);
}

/** Rounding gives them all, which would be too much to promise. */
export function holdsNearlyAll(score: Pick<Score, 'quotasMet'>, all: number): boolean {
  return quotasHeld(score) === all && all - score.quotasMet >= NEXT_TO_NONE;
}

/** For a cell of a table. */
export function heldOutOf(all: number, score: Pick<Score, 'quotasMet'>): string {
  return holdsNearlyAll(score, all) ? t(/* Of the quotas */ 'nearly all') : number(quotasHeld(score));
}

/** The groups, the likeliest to fall short first, each with that chance. */
export function likeliestShort(groups: readonly Group[], score: Score): { group: Group; chance: number }[] {
  return groups
    .map((group, at) => {
      const { seats, met, short } = score.groups[at];
      // An older run kept only how often a quota is missed. That is a shortage where its seats lie nearer the minimum.
      return { group, chance: short ?? (seats - group.min < group.max - seats ? 1 - met : 0) };
    })
    .filter(({ chance }) => chance >= RARELY)
    .sort((a, b) => b.chance - a.chance)
    .slice(0, GROUPS_NAMED);
}

/** Beside the chart of how often each quota holds, the chances are left out: they would seem to contradict it. */
export function shortSentence(
  { groups, score, alternates }: Pick<RunResult, 'groups' | 'score' | 'alternates'>,
  { besideChart = false }: { besideChart?: boolean } = {},
): string {
  const short = likeliestShort(groups, score).map(({ group, chance }) =>
    besideChart
      ? quoted(groupName(group))
      : t('{group} ({chance} chance)', { group: quoted(groupName(group)), chance: wholePercent(chance) }),
  );
  if (short.length === 0) return t('No group is likely to fall short.');
  return alternates.length > 0
    ? t('Most likely to fall short even with the alternates: {groups}.', { groups: listed(short) })
    : t('Most likely to fall short: {groups}.', { groups: listed(short) });
}

/** The result in a sentence or two. */
export function headline({ alternates, extras, panel, groups, score }: RunResult): string {
  const [all, held, count] = [groups.length, quotasHeld(score), (extras ?? alternates).length];
  const most = holdsNearlyAll(score, all);
  if (panel)
    return t(
      '{count, plural, =0 {With this panel of {size, number}} one {With this panel of {size, number} and # alternate} other {With this panel of {size, number} and # alternates}}, expect {most, select, true {nearly all} other {{held, number}}} of your {all, plural, one {# quota} other {# quotas}} to hold.',
      { count, size: panel.length, most, held, all },
    );
  return extras
    ? t(
        '{count, plural, =0 {With no extra panelists} one {With this extra panelist} other {With these # extra panelists}}, expect {most, select, true {nearly all} other {{held, number}}} of your {all, plural, one {# quota} other {# quotas}} to hold.',
        { count, most, held, all },
      )
    : t(
        '{count, plural, =0 {With no alternates} one {With this alternate} other {With these # alternates}}, expect {most, select, true {nearly all} other {{held, number}}} of your {all, plural, one {# quota} other {# quotas}} to hold.',
        { count, most, held, all },
      );
}

/** Empty where the run chose nobody to help the panel. */
export function withoutSentence({ alternates, extras, score, without }: RunResult): string {
  if ((extras ?? alternates).length === 0) return '';
  const held = quotasHeld(without);
  return held === quotasHeld(score)
    ? t('With the panel alone, about as many quotas would hold.')
    : t(
        'With the panel alone, {held, plural, =0 {no quota} one {# quota} other {# quotas}} would hold after dropouts.',
        {
          held,
        },
      );
}

export function pointMessage(point: Prospect, all: number): Message {
  if (holdsNearlyAll(point, all))
    return msg(
      '{count, plural, =0 {With no alternates} one {With # alternate} other {With # alternates}}, expect nearly all quotas to hold after dropouts.',
      { count: point.size },
    );
  return msg(
    '{count, plural, =0 {With no alternates} one {With # alternate} other {With # alternates}}, expect {held, number} of {all, plural, one {# quota} other {# quotas}} to hold after dropouts.',
    { count: point.size, held: quotasHeld(point), all },
  );
}
