import { chanceRange, isCertain } from '../../../src-shared/chances.ts';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { say, t } from '../../../src-shared/language/translator.ts';
import { panelSizes } from '../../../src-shared/quotas.ts';
import type { Draw, DrawRecord } from '../../../src-shared/routes/draw.ts';
import type { Rule } from '../../../src-shared/settings.ts';
import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
import { moment, percent } from '../../wording.ts';

export const RULE_WORDS: Record<Rule, Record<'title' | 'hint' | 'inReport', Message>> = {
  leximin: {
    title: msg('Raise the lowest chance'),
    hint: msg(
      'The usual rule. It makes the lowest chance as high as it can, then the next lowest, and so on. A few people may get very high chances.',
    ),
    inReport: msg(
      'The lottery makes the lowest chance of selection as high as the quotas allow, then the next lowest, and so on. This is the leximin rule of Flanigan and others (Nature, 2021).',
    ),
  },
  balanced: {
    title: msg('Balance the lowest and the highest'),
    hint: msg(
      'It keeps the highest chance down as well, at some cost to those near the bottom. Both rules meet every quota.',
    ),
    inReport: msg(
      'The lottery keeps both the lowest and the highest chance of selection as near the equal one as the quotas allow. This is the balanced rule, after Baharav and Flanigan (EC 2024).',
    ),
  },
};

export function describeChances({ size, entrants, staying = [], proven = true }: Draw): string {
  const { lowest, highest, atHighest } = chanceRange(entrants);
  const [from, to, equal] = [lowest, highest, (size - staying.length) / entrants.length].map(percent);
  const waiting = entrants.filter(({ unproven }) => unproven).length;
  const none = entrants.filter(({ chance }) => chance === 0).length - waiting;
  const others = none + waiting > 0;
  const chances = others
    ? from === to
      ? msg('{rest, plural, one {The one other has} other {The other # each have}} a chance of {from}.', {
          from,
          rest: entrants.length - none - waiting,
        })
      : msg('The others’ chances run from {from} to {to}; with no quotas, each would be {equal}.', { from, to, equal })
    : from === to
      ? msg('Everyone has a chance of {from}.', { from })
      : msg('Chances run from {from} to {to}; with no quotas, each would be {equal}.', { from, to, equal });
  const certain = proven
    ? msg(
        '{sure, plural, one {# person is} other {# people are}} certain of a seat, as volunteers like them are scarce.',
        { sure: atHighest },
      )
    : msg('{sure, plural, one {# person is} other {# people are}} certain of a seat.', { sure: atHighest });
  return say(
    sentences(
      none > 0 &&
        msg(
          '{none, plural, one {# volunteer has} other {# volunteers have}} no chance, as no panel with them meets the quotas.',
          { none },
        ),
      waiting > 0 &&
        msg(
          '{waiting, plural, one {# volunteer has} other {# volunteers have}} no chance yet, as no panel with them was found.',
          { waiting },
        ),
      chances,
      isCertain(highest) && from !== to && certain,
    ),
  );
}

function typedIn(digits?: number): string {
  return t(/* A seed, or the number of a panel */ '{digits}, typed in by the organiser', { digits: String(digits) });
}

export function seedOf({ result: { lot }, settings }: DrawRecord): string {
  return settings.seed === undefined
    ? t('{seed}, made by Understudy', { seed: String(lot?.seed) })
    : typedIn(lot?.seed);
}

export function seedAndFingerprint(): string {
  return t(
    'A seed is the number that a lottery starts from: the same data and seed always give the same people. A fingerprint is a code that is worked out from the data, and changes if any of it does.',
  );
}

export function seedFacts(record: DrawRecord): string[][] {
  const { lot, list } = record.result;
  if (!list) return lot ? [[t('Seed of the draw'), seedOf(record)]] : [];
  return [
    [
      t(/* Of panels */ 'List'),
      t('{panels, plural, one {# panel} other {# panels}}, numbered from 0', { panels: list.panels.length }),
    ],
    [t('Fingerprint of the list'), list.fingerprint],
    ...(lot ? [[t(/* The number of a panel, from an urn */ 'Number drawn'), typedIn(lot.number)]] : []),
  ];
}

export function madeFact({ createdAt, version }: DrawRecord): string[] {
  return [
    t(/* When, and with which version */ 'Made'),
    t('{when}, with Understudy {version}', { when: moment(createdAt), version }),
  ];
}

/** Empty unless the panel has been corrected by hand. The record tells of those who left and joined. */
export function sinceTheDraw({ lot }: Draw, people: PersonView[]): string {
  const drawn = new Set(lot?.panel);
  const now = people.filter(({ standing, moved }) => (moved?.from ?? standing) === 'panel');
  const kept = now.filter(({ id }) => drawn.has(id)).length;
  const [gone, joined] = [drawn.size - kept, now.length - kept];
  if (gone > 0 && joined > 0)
    return t(
      'The panel has been changed since: {gone, plural, one {# of those drawn is} other {# of those drawn are}} no longer on it and {joined, plural, one {# person has joined who was} other {# people have joined who were}} not drawn.',
      { gone, joined },
    );
  if (gone > 0)
    return t(
      'The panel has been changed since: {gone, plural, one {# of those drawn is} other {# of those drawn are}} no longer on it.',
      { gone },
    );
  return joined > 0
    ? t(
        'The panel has been changed since: {joined, plural, one {# person has joined who was} other {# people have joined who were}} not drawn.',
        { joined },
      )
    : '';
}

/** The size that the assembly's quotas are meant for: that of their shares or of its panel, if they allow it. */
export function sizeMeant({ groups, panel, size }: AssemblyView): number {
  const { least, most, likely } = panelSizes(groups);
  return [size ?? 0, panel].find((seats) => seats >= least && seats <= most) ?? likely;
}

export function describeRound({ lot, entrants }: Draw): string {
  return t(
    '{seats, plural, one {# seat} other {# seats}} drawn among {volunteers, plural, one {# volunteer} other {# volunteers}}',
    { seats: lot?.panel.length ?? 0, volunteers: entrants.length },
  );
}
