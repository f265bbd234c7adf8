import { createHash } from 'node:crypto';
import type { GroupName } from '../../src-shared/analyses.ts';
import type { AssemblyData, Group, Person } from '../../src-shared/assembly.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import { remembered } from '../../src-shared/remembered.ts';
import type { Score } from '../../src-shared/run.ts';
import { choosesPanel } from '../../src-shared/settings.ts';
import type { RunSettings } from '../../src-shared/settings.ts';
import type { Instance, Profile, Volunteer } from '../engine/instance.ts';
import { assumedRisk, averageRisk } from './average-risk.ts';
import { checked, requireSound } from './checks.ts';
import { compareText, numberGroups } from './number-groups.ts';
import type { NumberedGroups } from './number-groups.ts';
import { rulingsOn } from './rulings.ts';
import { holding, seatLimits } from './seat-limits.ts';

/** An assembly as the engine sees it, in an order that owes nothing to the rows of any file, and the way back. */
export interface NumberedAssembly extends Omit<NumberedGroups, 'quotas'> {
  instance: Instance;
  panelIds: string[];
  poolIds: string[];
  /** The pool's own dropout probabilities, which the instance holds only where they matter. Null: none is given. */
  poolProbabilities: (number | null)[];
}

/** An assembly as numbered for some settings. */
export interface AssemblyForRun extends NumberedAssembly {
  /** The groups behind the instance's `limits`. */
  limitGroups: Group[];
  /** Warnings. */
  problems: Problem[];
}

/** What is assumed of dropping out, beyond each panelist's own risk. */
export type Assumptions = Pick<RunSettings, 'alternatesDropOut' | 'alternateRate' | 'rateSpread'>;

export function assumptionsOf({ alternatesDropOut, alternateRate, rateSpread }: Assumptions): Assumptions {
  return { alternatesDropOut, alternateRate, rateSpread };
}

/** The settings that shape an instance. */
export type InstanceSettings = Assumptions &
  Partial<
    Pick<RunSettings, 'plan' | 'budget' | 'size' | 'keep' | 'keepSeats' | 'exclude' | 'drawQuotas' | 'extraQuotas'>
  >;

interface Member {
  id: string;
  profile: Profile;
  probability: number | null;
  household: string | null;
  dropped: boolean;
}

/** Households are numbered as they come up in the pool. Someone who is alone in theirs has no tie. */
function toVolunteers(pool: Member[]): Volunteer[] {
  const households = Map.groupBy(pool, ({ household }) => household);
  const ties = [...households].filter(([key, members]) => key !== null && members.length > 1);
  const numbers = new Map(ties.map(([key], number) => [key, number]));
  return pool.map(({ profile, household }) =>
    numbers.has(household) ? { profile, household: numbers.get(household) } : { profile },
  );
}

/**
 * The pool is everyone who could be chosen or, given `alternates`, just those people whoever they live with.
 * People whose values match no group are in neither the panel nor the pool.
 */
export function numberAssembly(data: AssemblyData, alternates?: ReadonlySet<string>): NumberedAssembly {
  const { profiles, probabilities, households } = checked(data);
  const { quotas, quotaOfGroup, quotaKeys } = numberGroups(data.groups);
  const panel: Member[] = [];
  const others: Member[] = [];
  data.roster.people.forEach(({ id, standing, dropped }, index) => {
    const groups = profiles[index];
    if (!groups || (standing !== 'panel' && alternates && !alternates.has(id))) return;
    (standing === 'panel' ? panel : others).push({
      id,
      // The quotas are sorted by feature, so sorting puts a profile in the order of the features.
      profile: groups.map((group) => quotaOfGroup[group]).sort((a, b) => a - b),
      probability: dropped ? 1 : probabilities[index],
      household: alternates ? null : households[index],
      dropped,
    });
  });
  const taken = new Set(panel.map(({ household }) => household));
  const pool = others.filter(({ household }) => household === null || !taken.has(household));
  for (const members of [panel, pool]) members.sort((a, b) => compareText(a.id, b.id));
  return {
    instance: {
      quotas,
      panel: panel.map(({ profile, probability, dropped }) => ({
        profile,
        probability: probability ?? 0,
        ...(dropped && { gone: true }),
      })),
      pool: toVolunteers(pool),
    },
    panelIds: panel.map(({ id }) => id),
    poolIds: pool.map(({ id }) => id),
    poolProbabilities: pool.map(({ probability }) => probability),
    quotaOfGroup,
    quotaKeys,
  };
}

export const numbered: (data: AssemblyData) => NumberedAssembly = remembered(numberAssembly);

/** The assembly before it has a panel: everyone is in the pool, except those who are left out or have dropped out. */
export const withoutPanel: (data: AssemblyData) => AssemblyData = remembered((data) => {
  const people = data.roster.people.map((person): Person => {
    return person.standing === 'panel' ? { ...person, standing: person.dropped ? 'left-out' : 'pool' } : person;
  });
  return { ...data, roster: { ...data.roster, people } };
});

export function numberEveryone(data: AssemblyData): NumberedAssembly {
  return numbered(withoutPanel(data));
}

/** Gives the pool their risks, if the settings have them drop out. */
export function withPoolRisks(
  assembly: NumberedAssembly,
  data: AssemblyData,
  settings: InstanceSettings,
): NumberedAssembly & { problems: Problem[] } {
  const rate = choosesPanel(settings) ? undefined : settings.alternateRate;
  if (rate === undefined && !settings.alternatesDropOut && !choosesPanel(settings))
    return { ...assembly, problems: [] };
  const { instance, poolProbabilities } = assembly;
  const blanks = rate === undefined ? poolProbabilities.filter((own) => own === null).length : 0;
  const usual = blanks > 0 ? averageRisk(data) : 0;
  const pool = instance.pool.map((one, at) => ({ ...one, probability: rate ?? poolProbabilities[at] ?? usual }));
  return { ...assembly, instance: { ...instance, pool }, problems: blanks > 0 ? [assumedRisk(blanks, usual)] : [] };
}

/** With a pool of just these people, each with the luck that they have in the whole pool. */
export function numberAlternates(
  data: AssemblyData,
  people: Person[],
  risk: Assumptions,
): NumberedAssembly & { problems: Problem[] } {
  const assembly = withPoolRisks(numberAssembly(data, new Set(people.map(({ id }) => id))), data, risk);
  const { instance, poolIds } = assembly;
  // A panelist's housemate is not in the pool, and may still be named.
  const others = data.roster.people.map(({ id }) => id).sort();
  const everyone = [...numbered(data).poolIds, ...others];
  const pool = instance.pool.map((one, at) =>
    one.probability ? { ...one, ticket: everyone.indexOf(poolIds[at]) } : one,
  );
  return { ...assembly, instance: { ...instance, pool, rateSpread: risk.rateSpread } };
}

/** What a plan starts from: one that chooses the panel sets aside the present one. */
export function asPlanned(data: AssemblyData, settings: InstanceSettings): AssemblyData {
  return choosesPanel(settings) ? withoutPanel(data) : data;
}

/** All that the settings take from the assembly. The limits see to it that those who are `sitting` have a seat. */
function beforeRulings(
  whole: AssemblyData,
  settings: InstanceSettings,
  sitting: ReadonlySet<string> = new Set(),
): AssemblyForRun {
  const data = asPlanned(whole, settings);
  const assembly = withPoolRisks(numbered(data), data, settings);
  const { plan, drawQuotas = data.groups, extraQuotas = [], size = 0 } = settings;
  if (!choosesPanel(settings) && plan !== 'extra') return { ...assembly, limitGroups: [] };
  const given = plan === 'extra' ? extraQuotas.map((group) => ({ ...group, min: 0 })) : drawQuotas;
  const seats = plan === 'extra' ? LIMITS.alternates : size;
  const held = assembly.poolIds.map((id) => sitting.has(id));
  const { groups, limits, limitedBy } = holding(seatLimits(data, given, assembly.poolIds, seats), held, seats);
  const pool = assembly.instance.pool.map((one, at) => ({ ...one, limitedBy: limitedBy[at] }));
  return { ...assembly, instance: { ...assembly.instance, pool, limits }, limitGroups: groups };
}

/** The instance that these settings ask about. Refuses an assembly with a fault, and rulings that cannot be followed. */
export function instanceFor(data: AssemblyData, settings: InstanceSettings): AssemblyForRun {
  const planned = asPlanned(data, settings);
  requireSound(planned, { panel: !choosesPanel(settings) });
  const { keep, exclude, problems } = rulingsOn(planned, settings);
  const sitting = new Set(settings.keepSeats);
  const assembly = beforeRulings(data, settings, sitting);
  const [kept, excluded] = [new Set(keep.filter((id) => !sitting.has(id))), new Set(exclude)];
  const pool = assembly.instance.pool.map((one, at): Volunteer => {
    const id = assembly.poolIds[at];
    return kept.has(id) ? { ...one, ruling: 'kept' } : excluded.has(id) ? { ...one, ruling: 'excluded' } : one;
  });
  const instance = { ...assembly.instance, pool, rateSpread: settings.rateSpread };
  return { ...assembly, instance, problems: [...problems, ...assembly.problems] };
}

export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

const fingerprintsOf = remembered<AssemblyData, Map<string, string>>(() => new Map());

/**
 * A hash of all that a choice with these settings takes from the assembly, and of nothing else: not names, row order or
 * the spelling of a value, nor the present panel where the plan chooses one.
 */
export function fingerprint(data: AssemblyData, settings: InstanceSettings = {}): string {
  const { plan, size, alternatesDropOut, alternateRate, drawQuotas, extraQuotas } = settings;
  const key = JSON.stringify([plan, size, alternatesDropOut, alternateRate, drawQuotas, extraQuotas]);
  const known = fingerprintsOf(data).get(key);
  if (known) return known;
  const { instance, panelIds, poolIds, quotaKeys } = beforeRulings(data, settings);
  const hash = hashOf([quotaKeys, panelIds, poolIds, instance]);
  fingerprintsOf(data).set(key, hash);
  return hash;
}

export function inOrganisersOrder(score: Score, { quotaOfGroup }: NumberedAssembly): Score {
  return { ...score, groups: quotaOfGroup.map((quota) => score.groups[quota]) };
}

export function groupAt({ groups }: AssemblyData, { quotaOfGroup }: NumberedAssembly, quota: number): GroupName {
  const { feature, value } = groups[quotaOfGroup.indexOf(quota)];
  return { feature, value };
}
