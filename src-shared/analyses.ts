// What the studies that help to decide on alternates find. See docs/decisions.md.
import type { Group } from './assembly.ts';
import type { Problem } from './problems/problem.ts';
import type { Estimate, Proof, Score, Spread } from './run.ts';
import type { Measure } from './settings.ts';

/** The ways of choosing that are compared unless others are asked for (Assos et al., section 5). */
export const USUAL_CONTENDERS = ['auto', 'binary', 'equal-odds', 'greedy', 'quota'] as const;
export const CONTENDERS = [...USUAL_CONTENDERS, 'exact'] as const;
export type Contender = (typeof CONTENDERS)[number];

export type GroupName = Pick<Group, 'feature' | 'value'>;

/** What to expect of one set. */
export interface Prospect extends Pick<Required<Score>, 'quotasMet' | 'seatsShort' | 'shortfall'> {
  size: number;
  /** The linear loss and the other measures that were asked for, each after its own best replacement. */
  measures: Partial<Record<Measure, Estimate & Spread>> & { linear: Estimate & Spread };
}

export interface Entry<Person = string> extends Prospect {
  method: Contender;
  budget: number;
  alternates: Person[];
  proof?: Proof;
}

/** Methods at budgets, all scored on the same scenarios. In solve/, people and groups are indexes. */
export interface Comparison<Person = string, Named = GroupName> {
  seed: number;
  scenarios: number;
  quotas: number;
  /** Rising. */
  budgets: number[];
  entries: Entry<Person>[];
  /** With the groups that it leaves short, most often first. Null until it has been scored. */
  wholePool: (Prospect & { short: Named[] }) | null;
  /** The organiser's own list. */
  own: Prospect | null;
  /** The first budget tried at which Quota-Based does as well as the default does at the focus, or else the last. */
  quotaBased: { budget: number; enough: boolean } | null;
  problems: Problem[];
}

/** At most `seatsShort` seats short in at least this `share` of scenarios. */
export interface Aim {
  seatsShort: number;
  share: number;
}

export function shareWithin({ shortfall }: Pick<Prospect, 'shortfall'>, seatsShort: number): number {
  return Math.min(
    1,
    shortfall.slice(0, seatsShort + 1).reduce((sum, share) => sum + share, 0),
  );
}

export function reaches(prospect: Pick<Prospect, 'shortfall'>, { seatsShort, share }: Aim): boolean {
  return shareWithin(prospect, seatsShort) >= share - 1e-9;
}

/** The fewest seats short that can be promised in this share of scenarios. */
export function shortAtMost(prospect: Pick<Prospect, 'shortfall'>, share: number): number {
  return prospect.shortfall.findIndex((_, seatsShort) => reaches(prospect, { seatsShort, share }));
}

export interface AimAnswer {
  reached: boolean;
  /** The smallest set that reaches the aim or, if none does, the most that the pool can do. */
  best: Prospect;
  /** With one alternate fewer. */
  fewer: Prospect | null;
}

export interface Recruitment<Profile = GroupName[]> {
  /** The most useful first. `wholePool` has this recruit and those before. */
  recruits: { profile: Profile; wholePool: Prospect }[];
  wholePool: Prospect;
  /** Alternates chosen from the pool as it is, and with all the recruits in it. Null if there are none. */
  atBudget: { now: Prospect; then: Prospect } | null;
}

/** Linear losses under the true risks: means over the repeats, with the standard error between them (Figure 5). */
export interface Sensitivity {
  seed: number;
  scenarios: number;
  repeats: number;
  /** How many alternates each set has. */
  size: number;
  /** Each risk that the methods see is wrong by up to `error`, either way. The first level has no error. */
  levels: { error: number; auto: Estimate; greedy: Estimate }[];
  /** These do not see anyone's own risk. */
  blind: { none: number; equalOdds: Estimate; quota: Estimate };
}

/** What each alternate is paid. The currency is only a sign to show. */
export interface Fee {
  amount: number;
  currency: string;
}
