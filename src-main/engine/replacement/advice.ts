import { deviation, headCounts } from '../deviation.ts';
import type { Profile, Quota } from '../instance.ts';
import { seededRandom } from '../random.ts';
import { replacer } from './best-replacement.ts';

export interface Morning {
  quotas: readonly Quota[];
  /** Those in their seats: the panelists who stayed, and the alternates already seated. */
  present: readonly Profile[];
  seats: number;
  /** The alternates who can still be called, each under a number that stays theirs from one request to the next. */
  available: readonly { number: number; profile: Profile }[];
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
}

/** Whom to call for the seats that are vacant now. A lot settles ties. */
export async function advise({ quotas, present, seats, available, seed }: Morning): Promise<Advice> {
  const ticket = (number: number): number => seededRandom(seed, 'call', number)();
  const inLotOrder = available.toSorted((a, b) => ticket(a.number) - ticket(b.number));
  const before = headCounts(quotas, present);
  const profiles = inLotOrder.map(({ profile }) => profile);
  const { called, heads } = await replacer(quotas, profiles)({ heads: before, seats });
  const replacements = called.map((at) => inLotOrder[at].number).sort((a, b) => a - b);
  return { replacements, deviation: deviation(quotas, heads), before, after: heads };
}
