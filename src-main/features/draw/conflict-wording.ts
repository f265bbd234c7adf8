import type { Group } from '../../../src-shared/assembly.ts';
import type { RelaxedGroup } from '../../../src-shared/routes/draw.ts';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import type { List, Message } from '../../../src-shared/language/message.ts';
import { list, quote, quoteGroup } from '../../../src-shared/language/phrases.ts';
import type { Volunteer } from '../../engine/instance.ts';
import type { Conflict } from '../../engine/panels/finding/conflict.ts';

/** A group with those who could fill its seats. */
export interface Supply extends Group {
  people: number;
  households: number;
}

export function headsAndHouseholds(volunteers: readonly Volunteer[]): Pick<Supply, 'people' | 'households'> {
  const homes = new Set(volunteers.map(({ household }, at) => household ?? -1 - at));
  return { people: volunteers.length, households: homes.size };
}

/** Those whom a plan or a refill holds in place count as a feature, which Understudy names and not the organiser. */
const HELD: Partial<Record<string, Message>> = {
  'your own list': msg(/* Named as if it were a feature, such as Age */ 'your own list'),
  kept: msg(/* Named as if it were a group: those of the organiser’s own list */ 'kept'),
  'not kept': msg(/* Named as if it were a group: those not on the organiser’s own list */ 'not kept'),
  'the present panel': msg(/* Named as if it were a feature, such as Age */ 'the present panel'),
  staying: msg(/* Named as if it were a group: those who keep their seats */ 'staying'),
  'not staying': msg(/* Named as if it were a group: those who have no seat yet */ 'not staying'),
};

/** A plan's own quotas need not name every group. */
const ANY_OTHER = msg(/* Named as if it were a group: all those that have no quota */ 'any other');

function nameOf(group: Group, part: 'feature' | 'value'): Message {
  const text = Object.hasOwn(HELD, group.feature) && HELD[group[part]];
  if (part === 'value' && group.value === ANY_OTHER.text) return msg('“{text}”', { text: ANY_OTHER });
  return text ? msg('“{text}”', { text }) : quote(group[part]);
}

function groupOf(group: Group): Message {
  const feature = Object.hasOwn(HELD, group.feature) && HELD[group.feature];
  return feature ? msg('{value} ({feature})', { value: nameOf(group, 'value'), feature }) : quoteGroup(group);
}

export function tooFewForPanel({ people, households }: Pick<Supply, 'people' | 'households'>, seats: number): Message {
  return people < seats
    ? msg(
        'The panel has {seats, plural, one {# seat} other {# seats}}, but {people, plural, =0 {nobody is eligible} one {only # person is eligible} other {only # people are eligible}}.',
        { seats, people },
      )
    : msg(
        'The panel has {seats, plural, one {# seat} other {# seats}}, but the {people, number} eligible people live in only {households, plural, one {# household} other {# households}}, and each can have one seat.',
        { seats, people, households },
      );
}

function tooFewForGroup(supply: Supply): Message {
  const { people, households, min: seats } = supply;
  const group = groupOf(supply);
  return people < seats
    ? msg(
        '{group} needs at least {seats, plural, one {# seat} other {# seats}}, but {people, plural, =0 {nobody is eligible} one {only # person is eligible} other {only # people are eligible}}.',
        { group, seats, people },
      )
    : msg(
        '{group} needs at least {seats, plural, one {# seat} other {# seats}}, but the {people, number} eligible people live in only {households, plural, one {# household} other {# households}}, and each can have one seat.',
        { group, seats, people, households },
      );
}

function whyNoMore(supply: Supply): Message {
  const { people, households, max } = supply;
  const group = nameOf(supply, 'value');
  if (households >= max)
    return msg(/* Seats; in a list of reasons */ '{group} may have at most {max, number}', { group, max });
  return households < people
    ? msg(/* In a list of reasons */ '{group} has only {households, plural, one {# household} other {# households}}', {
        group,
        households,
      })
    : msg(/* People; in a list of reasons */ '{group} has only {people, number} eligible', { group, people });
}

/** The conflicts within one feature, which can be checked by adding up. `groups` are those of the feature. */
export function plainConflicts(groups: Supply[], seats: number): Message[] {
  const total = (of: (group: Supply) => number): number => groups.reduce((sum, group) => sum + of(group), 0);
  const each = (end: 'min' | 'max'): List =>
    list(
      groups
        .filter((group) => end === 'max' || group.min > 0)
        .map((one) => list([nameOf(one, 'value'), one[end]], 'space')),
    );
  const feature = nameOf(groups[0], 'feature');
  const found = groups.filter(({ min, households }) => households < min).map(tooFewForGroup);
  const [least, most] = [total(({ min }) => min), total(({ max }) => max)];
  const fillable = total(({ max, households }) => Math.min(max, households));
  if (least > seats)
    found.push(
      msg(
        'The minimums for {feature} add up to {least, number} ({each}), but the panel has {seats, plural, one {# seat} other {# seats}}.',
        { feature, least, each: each('min'), seats },
      ),
    );
  if (most < seats)
    found.push(
      msg(
        'The maximums for {feature} add up to {most, number} ({each}), but the panel has {seats, plural, one {# seat} other {# seats}}.',
        { feature, most, each: each('max'), seats },
      ),
    );
  else if (fillable < seats && found.length === 0)
    found.push(
      msg(
        'The groups of {feature} can fill only {fillable, plural, one {# seat} other {# seats}}, but the panel has {seats, plural, one {# seat} other {# seats}}: {reasons}.',
        { feature, fillable, seats, reasons: list(groups.map(whyNoMore)) },
      ),
    );
  return found;
}

/** `groups` are in the order of the instance's quotas. */
export function tangledConflict({ limits, households }: Conflict, groups: Group[], size: number): Message {
  const demands = list(
    limits.map(({ group: at, end }) => {
      const [group, count] = [groupOf(groups[at]), groups[at][end]];
      return end === 'min'
        ? msg(/* People; listed after “No panel can have” */ 'at least {count, number} of {group}', { count, group })
        : msg(/* People; listed after “No panel can have” */ 'at most {count, number} of {group}', { count, group });
    }),
  );
  return sentences(
    households
      ? msg(
          'No panel of {size, number} from these volunteers can have {demands}, with at most one person from each household.',
          { size, demands },
        )
      : msg('No panel of {size, number} from these volunteers can have {demands}.', { size, demands }),
    limits.length > 1 && msg('Too few volunteers have the combinations that these quotas need together.'),
  );
}

export function relaxationAdvice(relaxation: RelaxedGroup[], proven: boolean): Message {
  const steps = list(
    relaxation.map((relaxed) => {
      const { min, max, was } = relaxed;
      const group = groupOf(relaxed);
      return min < was.min
        ? msg(
            /* In a list of steps, after a colon */ 'lower the minimum for {group} from {from, number} to {to, number}',
            { group, from: was.min, to: min },
          )
        : msg(
            /* In a list of steps, after a colon */ 'raise the maximum for {group} from {from, number} to {to, number}',
            { group, from: was.max, to: max },
          );
    }),
  );
  return proven
    ? msg('The smallest change to the quotas that allows a panel: {steps}.', { steps })
    : msg('The smallest change to the quotas that was found to give a panel: {steps}.', { steps });
}
