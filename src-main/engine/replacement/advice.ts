import { deviation, headCounts, joinedBy } from '../deviation.ts';
import type { Profile, Quota } from '../instance.ts';
import { seededRandom } from '../random.ts';
import type { Vacancy } from '../scenarios.ts';
import { replacer } from './best-replacement.ts';
import { replacementFromPool } from './from-pool.ts';
import type { Candidate } from './from-pool.ts';

/** Someone who can be called, under a number that stays theirs from one request to the next. */
export interface Callable extends Candidate {
  number: number;
}

export interface AdviceRequest {
  quotas: readonly Quota[];
  /** Those in their seats: the panelists who stayed, and the alternates already seated. */
  present: readonly Profile[];
  seats: number;
  available: readonly Callable[];
  /** Fill as many seats as can be filled, even where an empty one would leave the quotas closer. */
  fillEverySeat?: boolean;
  /** People whom the organiser may already be ringing. They stay, the first most of all, if that costs nothing. */
  earlier?: readonly number[];
  seed: number;
}

export interface Advice {
  /** The numbers of those to call. */
  replacements: number[];
  /** Linear, after the calls. */
  deviation: number;
  /** Head counts in the order of the quotas, before and after the calls. */
  before: number[];
  after: number[];
  /** False where the search was too large to finish, and this is the best that it found. */
  proven: boolean;
}

/** Whom to call for one dropout's seat. */
export interface Cover {
  number: number;
  /** An empty seat would leave the quotas closer. */
  worsens: boolean;
}

interface Calls {
  called: Callable[];
  proven: boolean;
}

/** Deviations are sums of fractions, so equal ones can differ in their last digits. */
export const ROUNDING = 1e-9;
/** Each try at keeping one earlier call is a whole solve, and the organiser is waiting. */
const MOST_TRIES = 6;

/** The alternates first, and the outsiders after them. */
function inLotOrder(available: readonly Callable[], seed: number): Callable[] {
  const tickets = available.map((one) => Number(one.outside ?? 0) + seededRandom(seed, 'call', one.number)());
  return [...available.keys()].sort((a, b) => tickets[a] - tickets[b]).map((at) => available[at]);
}

function profilesOf(people: readonly Callable[]): Profile[] {
  return people.map(({ profile }) => profile);
}

function livesWith({ household }: Callable, others: readonly Callable[]): boolean {
  return household !== undefined && others.some((other) => other.household === household);
}

async function bestCalls(request: AdviceRequest, candidates: Callable[], vacancy: Vacancy): Promise<Calls> {
  const { quotas, fillEverySeat = false } = request;
  if (vacancy.seats === 0) return { called: [], proven: true };
  const alternates = candidates.filter(({ outside }) => !outside);
  const { called: start, heads } = await replacer(quotas, profilesOf(alternates))(vacancy);
  const canFillMore = start.length < Math.min(vacancy.seats, candidates.length);
  const poolMayHelp = alternates.length < candidates.length && (canFillMore || deviation(quotas, heads) > 0);
  const { called, proven } =
    poolMayHelp || (fillEverySeat && canFillMore)
      ? await replacementFromPool(quotas, candidates, vacancy, { fillEverySeat, start })
      : { called: start, proven: true };
  return { called: called.map((at) => candidates[at]), proven };
}

/** The best calls, with as many of the earlier ones among them as a few tries can keep. */
async function steadyCalls(request: AdviceRequest, heads: number[]): Promise<Calls> {
  const { quotas, seats, available, earlier = [], seed } = request;
  const candidates = inLotOrder(available, seed);
  const best = await bestCalls(request, candidates, { heads, seats });
  const deviationAfter = (called: Callable[]): number => deviation(quotas, joinedBy(heads, profilesOf(called)));
  const outsiders = (called: Callable[]): number => called.filter(({ outside }) => outside).length;

  /** Null unless they are as good as the best in every way. */
  async function callsWith(kept: Callable[]): Promise<Callable[] | null> {
    if (kept.length > best.called.length || kept.some((one, at) => livesWith(one, kept.slice(0, at)))) return null;
    const others = candidates.filter((one) => !kept.includes(one) && !livesWith(one, kept));
    const rest = { heads: joinedBy(heads, profilesOf(kept)), seats: seats - kept.length };
    const called = [...kept, ...(await bestCalls(request, others, rest)).called];
    const asGood =
      called.length >= best.called.length &&
      outsiders(called) <= outsiders(best.called) &&
      deviationAfter(called) <= deviationAfter(best.called) + ROUNDING;
    return asGood ? called : null;
  }

  const wanted = [...new Set(earlier)].flatMap((number) => candidates.find((one) => one.number === number) ?? []);
  if (wanted.every((one) => best.called.includes(one))) return best;
  const withAll = await callsWith(wanted);
  if (withAll) return { ...best, called: withAll };
  let { called } = best;
  let tries = wanted.length > 1 ? MOST_TRIES : 0;
  const kept: Callable[] = [];
  for (const one of wanted) {
    if (!called.includes(one) && tries-- > 0) called = (await callsWith([...kept, one])) ?? called;
    if (called.includes(one)) kept.push(one);
  }
  return { ...best, called };
}

/** Whom to call for the seats that are vacant now. A lot settles ties. */
export async function advise(request: AdviceRequest): Promise<Advice> {
  const before = headCounts(request.quotas, request.present);
  const { called, proven } = await steadyCalls(request, before);
  const after = joinedBy(before, profilesOf(called));
  const replacements = called.map(({ number }) => number).sort((a, b) => a - b);
  return { replacements, deviation: deviation(request.quotas, after), before, after, proven };
}

/**
 * For each of those present, were they alone to leave: the alternate whom `advise` would call for their seat, and the
 * one after that. Where it would leave the seat empty, the alternate who does least harm stands in the list.
 */
export async function coverEachSeat({ quotas, present, available, seed }: AdviceRequest): Promise<Cover[][]> {
  const candidates = inLotOrder(available, seed);
  const everyone = headCounts(quotas, present);
  const covers: Cover[][] = [];
  for (const profile of present) {
    const heads = everyone.map((count, group) => count - Number(profile.includes(group)));
    const empty = deviation(quotas, heads);
    const harm = new Map(candidates.map((one) => [one, deviation(quotas, joinedBy(heads, [one.profile])) - empty]));
    const list: Cover[] = [];
    while (list.length < 2 && harm.size > 0) {
      const least = Math.min(...harm.values());
      const waiting = [...harm.keys()];
      const tied = waiting.filter((one) => (harm.get(one) as number) <= least + ROUNDING);
      const worsens = least > ROUNDING;
      const alike = tied.every((one) => one.profile.join() === tied[0].profile.join());
      // Between different profiles, only the solver knows which way it settles the tie.
      const next =
        worsens || alike
          ? tied[0]
          : waiting[(await replacer(quotas, profilesOf(waiting))({ heads, seats: 1 })).called[0]];
      list.push({ number: next.number, worsens });
      harm.delete(next);
    }
    covers.push(list);
  }
  return covers;
}
