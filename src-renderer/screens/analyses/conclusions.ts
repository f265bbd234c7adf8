// What each study found, in a sentence or two. The screens and the report say the same.
import { shareWithin, shortAtMost, USUAL_CONTENDERS } from '../../../src-shared/analyses.ts';
import type {
  Aim,
  AimAnswer,
  Comparison,
  Entry,
  Prospect,
  Recruitment,
  Sensitivity,
} from '../../../src-shared/analyses.ts';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { list } from '../../../src-shared/language/phrases.ts';
import { say, t } from '../../../src-shared/language/translator.ts';
import type { Replay } from '../../../src-shared/routes/analyses.ts';
import { percent, tenths, wholePercent } from '../../wording.ts';
import { holdsNearlyAll, pointMessage, quotasHeld } from '../alternates/headline.ts';
import { CONTENDER_WORDS, FIGURES, isTie, isWithinNoise } from './figures.ts';

/** The share of a gain that counts as nearly all of it. */
const NEARLY_ALL = 0.9;

export function entryAt({ entries }: Comparison, method: Entry['method'], budget: number): Entry | undefined {
  return entries.find((entry) => entry.method === method && entry.budget === budget);
}

/** The curve's two ends. */
export function curveConclusion({ entries: [none], wholePool, quotas }: Comparison): string {
  return say(
    sentences(
      pointMessage(none, quotas),
      wholePool &&
        (holdsNearlyAll(wholePool, quotas)
          ? msg('With the whole pool on standby, nearly all would.')
          : msg('With the whole pool on standby, {held, plural, =0 {none would} one {# would} other {# would}}.', {
              held: quotasHeld(wholePool),
            })),
    ),
  );
}

/** Rounded down, so that a share just under an aim never reads as reaching it. */
function often(prospect: Prospect, { seatsShort }: Aim): string {
  return percent(Math.floor(1000 * shareWithin(prospect, seatsShort) + 1e-6) / 1000);
}

/** For the report, which is not addressed to the organiser. */
export function aimOnRecord({ reached, best }: AimAnswer, { seatsShort: seats, share }: Aim): string {
  const time = wholePercent(share);
  return reached
    ? t(
        'To be {seats, plural, =0 {no seat} one {at most # seat} other {at most # seats}} short {time} of the time takes {count, plural, one {# alternate} other {# alternates}}.',
        { seats, time, count: best.size },
      )
    : t(
        'To be {seats, plural, =0 {no seat} one {at most # seat} other {at most # seats}} short {time} of the time is more than this pool can give.',
        { seats, time },
      );
}

export function aimConclusion({ reached, best, fewer }: AimAnswer, aim: Aim): [lead: string, rest: string] {
  const [seats, count, time] = [aim.seatsShort, best.size, often(best, aim)];
  if (!reached)
    return [
      t('This pool cannot reach that aim.'),
      t(
        'Even with all {count, number} on standby, you are {seats, plural, =0 {no seat} one {at most # seat} other {at most # seats}} short only {time} of the time. The best it can offer that often is {instead, plural, one {at most # seat} other {at most # seats}} short.',
        { count, seats, time, instead: shortAtMost(best, aim.share) },
      ),
    ];
  return [
    t('You need {count, plural, =0 {no alternates} one {# alternate} other {# alternates}} for that aim.', { count }),
    say(
      sentences(
        msg(
          'You are then {seats, plural, =0 {no seat} one {at most # seat} other {at most # seats}} short {time} of the time.',
          { seats, time },
        ),
        fewer && msg('With one fewer, it is {time} of the time.', { time: often(fewer, aim) }),
      ),
    ),
  ];
}

export function recruitsConclusion({ recruits, wholePool, atBudget }: Recruitment): string {
  const last = recruits.at(-1);
  if (!last) return t('No new volunteer would help much: no single profile makes up enough of the shortfall.');
  const [then, now] = [last.wholePool, wholePool].map(({ seatsShort }) => tenths(seatsShort));
  return say(
    sentences(
      msg(
        'With {count, plural, one {this volunteer} other {these # volunteers}}, the whole pool would leave {then} seats short instead of {now}.',
        { count: recruits.length, then, now },
      ),
      atBudget && gainAtBudget(atBudget.now, atBudget.then),
    ),
  );
}

function gainAtBudget(without: Prospect, recruited: Prospect): Message {
  const [count, now, then] = [without.size, tenths(without.seatsShort), tenths(recruited.seatsShort)];
  return recruited.seatsShort < without.seatsShort && then !== now
    ? msg('{count, plural, one {# alternate} other {# alternates}} would leave {then} instead of {now}.', {
        count,
        then,
        now,
      })
    : msg('{count, plural, one {# alternate} other {# alternates}} would leave about as many as now.', { count });
}

export function comparisonConclusion(comparison: Comparison, ours: Entry): string {
  const { quotaBased, scenarios } = comparison;
  const [count, needed] = [ours.size, quotaBased?.budget ?? 0];
  const asMany = entryAt(comparison, 'quota', ours.budget);
  if ((asMany && isTie(FIGURES.linear, ours, asMany, scenarios)) || (quotaBased?.enough && needed <= count))
    return t('Here Quota-Based does as well as Understudy’s {count, plural, one {# alternate} other {# alternates}}.', {
      count,
    });
  if (needed <= count)
    return t('Quota-Based does not match Understudy’s {count, plural, one {# alternate} other {# alternates}}.', {
      count,
    });
  return quotaBased?.enough
    ? t(
        'Quota-Based would need about {needed, number} to match Understudy’s {count, plural, one {# alternate} other {# alternates}}.',
        { needed, count },
      )
    : t(
        'Even with {needed, number}, Quota-Based does not match Understudy’s {count, plural, one {# alternate} other {# alternates}}.',
        { needed, count },
      );
}

export function comparisonFigures(comparison: Comparison, ours: Entry): string {
  const { own, quotas, scenarios } = comparison;
  const quota = entryAt(comparison, 'quota', ours.budget);
  const asMany = own && entryAt(comparison, 'auto', own.size);
  /** Within the noise, theirs is given as ours. */
  const heldBy = (theirs: Prospect, beside: Prospect): number =>
    quotasHeld(isTie(FIGURES.met, beside, theirs, scenarios) ? beside : theirs);
  return say(
    sentences(
      msg('That goes by the distance from the quotas, in which every missing seat counts.'),
      pointMessage(ours, quotas),
      quota &&
        msg('Quota-Based takes a small copy of the panel, and with as many alternates it keeps {held, number}.', {
          held: heldBy(quota, ours),
        }),
      own &&
        asMany &&
        msg('Your own list of {size, number} keeps {held, number}, and as many of Understudy’s keep {ours, number}.', {
          size: own.size,
          held: heldBy(own, asMany),
          ours: quotasHeld(asMany),
        }),
    ),
  );
}

export function replayConclusion({ entries, dropped, panel }: Replay): string {
  const totals = USUAL_CONTENDERS.map((method) =>
    entries.reduce((sum, entry) => sum + (entry.method === method ? entry.measures.linear.mean : 0), 0),
  );
  const best = USUAL_CONTENDERS.filter((_, at) => totals[at] <= Math.min(...totals) + 1e-9);
  return say(
    sentences(
      msg(
        '{dropped, plural, =0 {None} other {#}} of its {panel, plural, one {# panelist} other {# panelists}} dropped out.',
        { dropped, panel },
      ),
      best.length === USUAL_CONTENDERS.length
        ? msg('Every method would have done equally well.')
        : msg('Over all numbers of alternates, these would have come closest to the quotas: {methods}.', {
            methods: list(best.map((method) => CONTENDER_WORDS[method].name)),
          }),
    ),
  );
}

export function sensitivityConclusion({ levels, blind }: Sensitivity): [lead: string, rest: string] {
  const [right, ...wrong] = levels;
  const worst = levels[levels.length - 1];
  const gain = blind.none - right.auto.mean;
  if (gain <= 1e-9) return [t('These alternates have nothing to gain, so wrong estimates cost nothing.'), ''];

  type Level = typeof right;
  const pointsOf = ({ error }: Level): number => Math.round(100 * error);
  const kept = ({ auto }: Level): number => Math.max(0, Math.min(1, (blind.none - auto.mean) / gain));
  /** The largest error up to which the test holds throughout. */
  const upTo = (holds: (level: Level) => boolean): Level => {
    const first = wrong.findIndex((level) => !holds(level));
    return first < 0 ? worst : levels[first];
  };

  const safe = upTo((level) => kept(level) >= NEARLY_ALL);
  const lead =
    safe === right
      ? t(
          'The estimates matter here: if they are off by up to {points} percentage points, the alternates keep only {share} of their benefit.',
          { points: pointsOf(wrong[0]), share: wholePercent(kept(wrong[0])) },
        )
      : t(
          'Even if every risk is off by up to {points} percentage points, the alternates keep {share} of their benefit.',
          { points: pointsOf(safe), share: wholePercent(kept(safe)) },
        );

  const useful = upTo(({ auto }) => auto.mean <= blind.equalOdds.mean);
  const onEqualOdds =
    right.auto.mean >= blind.equalOdds.mean || isWithinNoise(right.auto, blind.equalOdds)
      ? t('Treating everyone as equally likely to leave does as well as these estimates.')
      : useful === worst
        ? t('Using the estimates beats treating everyone alike at every error tried.')
        : useful === right
          ? t('If they are off by {points} percentage points or more, it is better to treat everyone alike.', {
              points: pointsOf(wrong[0]),
            })
          : t('Using the estimates beats treating everyone alike while they are within {points} percentage points.', {
              points: pointsOf(useful),
            });

  const ahead = upTo(({ auto }) => auto.mean < blind.quota.mean);
  const onQuota =
    ahead === right
      ? t('With wrong estimates, Understudy does no better than Quota-Based.')
      : ahead === worst
        ? t('Understudy stays ahead of Quota-Based throughout.')
        : t('Understudy stays ahead of Quota-Based up to {points} percentage points.', { points: pointsOf(ahead) });
  return [lead, `${onEqualOdds} ${onQuota}`];
}
