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
import type { Replay } from '../../../src-shared/routes/analyses.ts';
import { counted } from '../../../src-shared/wording.ts';
import { listed, number, tenths, wholePercent } from '../../wording.ts';
import { CONTENDER_WORDS } from './figures.ts';

/** The share of the whole pool's gain that counts as nearly all of it. */
const NEARLY_ALL = 0.9;

const lossOf = ({ measures }: Prospect): number => measures.linear.mean;
const alternates = (count: number): string => counted(count, 'alternate');

export function entryAt({ entries }: Comparison, method: Entry['method'], budget: number): Entry | undefined {
  return entries.find((entry) => entry.method === method && entry.budget === budget);
}

/** The first point of a curve that gains nearly all that the whole pool would, or else its last. */
export function levelsOff({ entries, wholePool }: Comparison): Entry {
  const gain = (prospect: Prospect): number => entries[0].seatsShort - prospect.seatsShort;
  const last = entries[entries.length - 1];
  return entries.find((entry) => gain(entry) >= NEARLY_ALL * gain(wholePool ?? last)) ?? last;
}

export function curveConclusion(curve: Comparison): string {
  const { entries, wholePool } = curve;
  const [none, enough] = [entries[0], levelsOff(curve)];
  const possible = none.seatsShort - (wholePool ?? enough).seatsShort;
  if (none.seatsShort === 0) return 'No quota is expected to fall short, even with no alternates.';
  if (possible <= 0) return 'Nobody in the pool can make up the seats that fall short.';
  const share = Math.min(1, (none.seatsShort - enough.seatsShort) / possible);
  const gain = enough.size === 1 ? 'gains' : 'gain';
  return `${alternates(enough.size)} ${gain} ${share === 1 ? 'all' : wholePercent(share)} of what the whole pool could.`;
}

export function curveFigures(curve: Comparison): string {
  const [none, enough] = [curve.entries[0], levelsOff(curve)];
  const figures = [
    `${tenths(none.seatsShort)} seats short with no alternates`,
    ...(enough.size > 0 ? [`${tenths(enough.seatsShort)} with ${number(enough.size)}`] : []),
    ...(curve.wholePool
      ? [`${tenths(curve.wholePool.seatsShort)} with all ${number(curve.wholePool.size)} on standby`]
      : []),
  ];
  return `Expect to be ${listed(figures)}.`;
}

/** Rounded down, so that a share just under an aim never reads as reaching it. */
function often(prospect: Prospect, { seatsShort }: Aim): string {
  return `${number(Math.floor(1000 * shareWithin(prospect, seatsShort) + 1e-6) / 10)}%`;
}

export function atMost(seatsShort: number): string {
  return seatsShort === 0 ? 'no seat short' : `at most ${counted(seatsShort, 'seat')} short`;
}

/** For the report, which is not addressed to the organiser. */
export function aimOnRecord({ reached, best }: AimAnswer, { seatsShort, share }: Aim): string {
  const aim = `To be ${atMost(seatsShort)} ${wholePercent(share)} of the time`;
  return reached ? `${aim} takes ${alternates(best.size)}.` : `${aim} is more than this pool can give.`;
}

export function aimConclusion({ reached, best, fewer }: AimAnswer, aim: Aim): [lead: string, rest: string] {
  const within = atMost(aim.seatsShort);
  if (!reached) {
    const instead = atMost(shortAtMost(best, aim.share));
    return [
      'This pool cannot reach that aim.',
      `Even with all ${number(best.size)} on standby, you are ${within} only ${often(best, aim)} of the time. The best it can offer that often is ${instead}.`,
    ];
  }
  return [
    best.size === 0 ? 'You need no alternates for that aim.' : `You need ${alternates(best.size)} for that aim.`,
    `You are then ${within} ${often(best, aim)} of the time${fewer ? `; with one fewer, ${often(fewer, aim)}` : ''}.`,
  ];
}

export function recruitsConclusion({ recruits, wholePool, atBudget }: Recruitment): string {
  const last = recruits.at(-1);
  if (!last) return 'No new volunteer would help much: no single profile makes up enough of the shortfall.';
  const these = recruits.length === 1 ? 'this volunteer' : `these ${recruits.length} volunteers`;
  const everyone = `With ${these}, the whole pool would leave ${tenths(last.wholePool.seatsShort)} seats short instead of ${tenths(wholePool.seatsShort)}`;
  if (!atBudget) return `${everyone}.`;
  const { now, then } = atBudget;
  const helps = then.seatsShort < now.seatsShort && tenths(then.seatsShort) !== tenths(now.seatsShort);
  const change = helps
    ? `leave ${tenths(then.seatsShort)} instead of ${tenths(now.seatsShort)}`
    : 'leave about as many as now';
  return `${everyone}, and ${alternates(now.size)} would ${change}.`;
}

export function comparisonConclusion({ quotaBased }: Comparison, { size }: Prospect): string {
  const ours = `Understudy’s ${alternates(size)}`;
  if (!quotaBased) return `How ${ours} compare.`;
  if (!quotaBased.enough) {
    return quotaBased.budget > size
      ? `Even with ${number(quotaBased.budget)}, Quota-Based does not match ${ours}.`
      : `Quota-Based does not match ${ours}.`;
  }
  return quotaBased.budget > size
    ? `Quota-Based would need about ${number(quotaBased.budget)} to match ${ours}.`
    : `Here Quota-Based does as well as ${ours}.`;
}

/** For example: 20% further from the quotas than. */
function distanceFrom(ours: Prospect, theirs: Prospect): string {
  const more = lossOf(theirs) / lossOf(ours) - 1;
  if (Number.isNaN(more) || Math.abs(more) < 0.005) return 'as close to the quotas as';
  if (more < 0) return `${wholePercent(-more)} closer to the quotas than`;
  if (more < 2) return `${wholePercent(more)} further from the quotas than`;
  return Number.isFinite(more) ? `${number(1 + more)} times as far from the quotas as` : 'further from the quotas than';
}

export function comparisonFigures(comparison: Comparison, ours: Entry): string {
  const sentences = [`With Understudy’s, expect to be ${tenths(ours.seatsShort)} seats short.`];
  const quota = entryAt(comparison, 'quota', ours.budget);
  if (quota)
    sentences.push(
      `Quota-Based takes a small copy of the panel, and with as many it ends ${distanceFrom(ours, quota)} Understudy.`,
    );
  const { own } = comparison;
  const asMany = own && entryAt(comparison, 'auto', own.size);
  if (asMany) {
    sentences.push(
      `Your own list of ${number(own.size)} ends ${distanceFrom(asMany, own)} Understudy’s ${number(asMany.size)}.`,
    );
  }
  return sentences.join(' ');
}

export function replayConclusion(replay: Replay): string {
  const { entries, dropped, panel } = replay;
  const happened = `${dropped === 0 ? 'None' : number(dropped)} of its ${counted(panel, 'panelist')} dropped out.`;
  const totals = USUAL_CONTENDERS.map((method) =>
    entries.reduce((sum, entry) => sum + (entry.method === method ? lossOf(entry) : 0), 0),
  );
  const best = USUAL_CONTENDERS.filter((_, at) => totals[at] <= Math.min(...totals) + 1e-9);
  if (best.length === USUAL_CONTENDERS.length) return `${happened} Every method would have done equally well.`;
  const names = listed(best.map((method) => CONTENDER_WORDS[method].name));
  return `${happened} Over all numbers of alternates, ${names} would have come closest to the quotas.`;
}

function points(error: number): string {
  return `${Math.round(100 * error)} percentage points`;
}

export function sensitivityConclusion({ levels, blind }: Sensitivity): [lead: string, rest: string] {
  const [right, ...wrong] = levels;
  const worst = levels[levels.length - 1];
  const gain = blind.none - right.auto.mean;
  if (gain <= 1e-9) return ['These alternates have nothing to gain, so wrong estimates cost nothing.', ''];
  const kept = ({ auto }: typeof right): number => Math.max(0, Math.min(1, (blind.none - auto.mean) / gain));
  /** The largest error up to which the test holds throughout. */
  const upTo = (holds: (level: typeof right) => boolean): typeof right => {
    const first = wrong.findIndex((level) => !holds(level));
    return first < 0 ? worst : levels[first];
  };

  const safe = upTo((level) => kept(level) >= NEARLY_ALL);
  const lead =
    safe === right
      ? `The estimates matter here: if they are off by up to ${points(wrong[0].error)}, the alternates keep only ${wholePercent(kept(wrong[0]))} of their benefit.`
      : `Even if every risk is off by up to ${points(safe.error)}, the alternates keep ${wholePercent(kept(safe))} of their benefit.`;

  const noise = 2 * Math.hypot(right.auto.standardError, blind.equalOdds.standardError);
  const useful = upTo(({ auto }) => auto.mean <= blind.equalOdds.mean);
  const onEqualOdds =
    right.auto.mean >= blind.equalOdds.mean - noise
      ? 'Treating everyone as equally likely to leave does as well as these estimates.'
      : useful === worst
        ? 'Using the estimates beats treating everyone alike at every error tried.'
        : useful === right
          ? `If they are off by ${points(wrong[0].error)} or more, it is better to treat everyone alike.`
          : `Using the estimates beats treating everyone alike while they are within ${points(useful.error)}.`;
  const ahead = upTo(({ auto }) => auto.mean < blind.quota.mean);
  const onQuota =
    ahead === right
      ? 'With wrong estimates, Understudy does no better than Quota-Based.'
      : `Understudy stays ahead of Quota-Based ${ahead === worst ? 'throughout' : `up to ${points(ahead.error)}`}.`;
  return [lead, `${onEqualOdds} ${onQuota}`];
}
