import { msg, sentences } from '../../../src-shared/language/message.ts';
import type { List, Message } from '../../../src-shared/language/message.ts';
import { list, quote } from '../../../src-shared/language/phrases.ts';
import { say, t } from '../../../src-shared/language/translator.ts';
import type { Offer } from '../../../src-shared/routes/meetings.ts';
import type { AssemblyView, AttendanceView } from '../../../src-shared/views.ts';
import { cellOf } from '../../components/person-columns.ts';
import { fold } from '../../components/table.ts';
import { meetsQuota } from '../../groups.ts';
import { groupName } from '../../wording.ts';

const GROUPS_NAMED = 3;

function some(names: string[]): List {
  const named = names.map(quote);
  const more = names.length - GROUPS_NAMED + 1;
  return list(
    names.length > GROUPS_NAMED
      ? [...named.slice(0, GROUPS_NAMED - 1), msg(/* Ends a list */ '{more, number} more', { more })]
      : named,
  );
}

/** Why the advice leaves a seat empty or a quota missed. Null where its heading has said all that there is to say. */
export function explainShortfall(view: AssemblyView, attendance: AttendanceView): string | null {
  const { alternates, call, groups, stayEmpty: count, widening } = attendance;
  if (count === 0) return widening.fromPool ? null : t('The alternates cannot restore every quota.');
  if (widening.fromPool) {
    return widening.fillEverySeat
      ? t('{count, plural, one {# seat stays} other {# seats stay}} empty: there is nobody else who can be called.', {
          count,
        })
      : t(
          '{count, plural, one {# seat stays} other {# seats stay}} empty: anyone else would take the panel further from its quotas.',
          { count },
        );
  }
  const uncalled = alternates.filter(({ person, state }) => state === 'standby' && !call.includes(person.id));
  if (uncalled.length === 0) {
    return call.length === 0
      ? null
      : t('{count, plural, one {# seat stays} other {# seats stay}} empty: there is nobody else on standby.', {
          count,
        });
  }

  // One seat too many weighs most in the smallest group, so that is the likeliest reason for passing someone over.
  const full = groups.filter(({ after, max }) => after >= max).sort((a, b) => a.max - b.max);
  const obstacles = uncalled.flatMap(
    ({ person }) => full.find(({ feature, value }) => fold(cellOf(view, person, feature)) === fold(value)) ?? [],
  );
  const named = [...new Set(obstacles)].map(groupName);
  return named.length === 0
    ? t(
        '{count, plural, one {# seat stays} other {# seats stay}} empty: anyone else on standby would take the panel further from its quotas.',
        { count },
      )
    : t(
        '{count, plural, one {# seat stays} other {# seats stay}} empty: anyone else on standby would take the panel further from its quotas, by adding to a group that is already full ({groups}).',
        { count, groups: some(named) },
      );
}

function quotasMet({ groups }: AttendanceView, { after }: Offer): Message {
  const now = groups.filter((group) => meetsQuota(group, group.after)).length;
  const then = groups.filter((group, at) => meetsQuota(group, after[at])).length;
  return then === now
    ? msg('The panel would still meet {now, plural, one {# quota} other {# quotas}}.', { now })
    : msg('The panel would meet {then, plural, one {# quota} other {# quotas}} instead of {now, number}.', {
        then,
        now,
      });
}

export function describeFilling(attendance: AttendanceView, offer: Offer): string {
  const { groups, call } = attendance;
  const over = groups.filter((group, at) => offer.after[at] > Math.max(group.max, group.after)).map(groupName);
  const more = offer.calls - call.length;
  const filling =
    over.length > 0
      ? msg('Filling {more, plural, one {# more seat} other {# more seats}} anyway would overfill {groups}.', {
          more,
          groups: some(over),
        })
      : msg('{more, plural, one {# more seat} other {# more seats}} could be filled anyway.', { more });
  return say(sentences(filling, quotasMet(attendance, offer)));
}

export function describePool(attendance: AttendanceView, offer: Offer): string {
  const [count, more] = [offer.fromPool, offer.calls - attendance.call.length];
  const gain =
    more > 0
      ? msg(
          'Calling {count, plural, one {# person} other {# people}} from the rest of the pool would fill {more, plural, one {# more seat} other {# more seats}}.',
          { count, more },
        )
      : msg(
          '{count, plural, one {A volunteer who has} other {# volunteers who have}} not been asked to stand by would suit the quotas better. Press the button to see who: you can switch back.',
          { count },
        );
  return say(sentences(gain, quotasMet(attendance, offer)));
}
