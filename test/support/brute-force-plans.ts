// Appendix F's plans by plain enumeration. Nothing here calls the engine.
import fc from 'fast-check';
import type { Instance } from '../../src-main/engine/instance.ts';
import type { Plan, RunSettings } from '../../src-shared/settings.ts';
import { bestOfAllSubsets, everyScenario, smallInstances } from './brute-force.ts';
import type { Dropouts } from './brute-force.ts';

export interface Chosen {
  seated: number[];
  alternates: number[];
}

/** `leaving` and `absent` are the members of the pool who would drop out if seated, and if standing by. */
export interface Luck extends Dropouts {
  leaving: number[];
  absent: number[];
  weight: number;
}

const subsetsOf = (list: number[]) =>
  list.reduce<number[][]>((sets, item) => [...sets, ...sets.map((set) => [...set, item])], [[]]);

/** Every choice that a plan may make. */
export function everyChoice({ quotas, pool, limits = [] }: Instance, { plan, budget, size }: RunSettings): Chosen[] {
  const allowed = (member: number) =>
    pool[member].ruling !== 'excluded' && pool[member].profile.every((group) => quotas[group].max > 0);
  const apart = (set: number[]) => new Set(set.map((at) => pool[at].household ?? -1 - at)).size === set.length;
  const withinLimits = (set: number[]) =>
    limits.every(({ min, max }, limit) => {
      const heads = set.filter((at) => pool[at].limitedBy!.includes(limit)).length;
      return min <= heads && heads <= max;
    });
  const sets = subsetsOf([...pool.keys()].filter(allowed)).filter(apart);
  const fits = ({ length }: number[]) => (plan === 'extra' ? length <= budget : length === size);
  const seatings = plan === 'alternates' ? [[]] : sets.filter(fits).filter(withinLimits);
  const room = Math.max(...sets.map(({ length }) => length)) - (size ?? 0);
  const standing = plan === 'extra' || plan === 'panel' ? 0 : Math.min(budget, room);
  const kept = [...pool.keys()].filter((at) => pool[at].ruling === 'kept');
  return seatings
    .flatMap((seated) => sets.filter(({ length }) => length === standing).map((alternates) => ({ seated, alternates })))
    .filter(({ seated, alternates }) => apart([...seated, ...alternates]))
    .filter(({ seated, alternates }) => kept.every((at) => (standing > 0 ? alternates : seated).includes(at)));
}

export function planLoss({ quotas, pool }: Instance, asked: RunSettings, chosen: Chosen, lucks: Luck[]): number {
  const outcomes = lucks.map(({ heads, seats, leaving, absent, weight }) => {
    const staying = chosen.seated.filter((at) => !leaving.includes(at));
    const { linear } = bestOfAllSubsets(
      quotas,
      chosen.alternates.filter((at) => !absent.includes(at)).map((at) => pool[at].profile),
      {
        heads: quotas.map((_, group) => heads[group] + staying.filter((at) => pool[at].profile.includes(group)).length),
        seats: seats + chosen.seated.length - staying.length,
      },
    );
    return { weight, deviation: asked.loss === 'binary' ? Number(linear > 0) : linear };
  });
  let [mean, worst, left] = [0, 0, 0.1];
  for (const { weight, deviation } of outcomes.sort((a, b) => b.deviation - a.deviation)) {
    mean += weight * deviation;
    worst += 10 * Math.min(weight, left) * deviation;
    left = Math.max(0, left - weight);
  }
  return mean + (asked.tailWeight ?? 0) * (worst - mean);
}

/** The loss over every way that the panel and the chosen can drop out. */
export function trueLoss(instance: Instance, asked: RunSettings, chosen: Chosen): number {
  let lucks: Luck[] = everyScenario(instance).map((scenario) => ({ ...scenario, leaving: [], absent: [] }));
  for (const member of [...chosen.seated, ...chosen.alternates]) {
    const own = instance.pool[member].probability ?? 0;
    const risk = chosen.seated.includes(member) ? own : (asked.alternateRate ?? own);
    lucks = lucks
      .flatMap((luck) => [
        { ...luck, weight: luck.weight * (1 - risk) },
        { ...luck, weight: luck.weight * risk, leaving: [...luck.leaving, member], absent: [...luck.absent, member] },
      ])
      .filter(({ weight }) => weight > 0);
  }
  return planLoss(instance, asked, chosen, lucks);
}

type PlanCase = { instance: Instance } & Pick<RunSettings, 'budget' | 'size' | 'tailWeight' | 'alternateRate'>;

/** Small cases of a plan, with risks, households, limits, and people who are kept or ruled out. */
export function planCases(plan: Plan): fc.Arbitrary<PlanCase> {
  return fc
    .record({
      given: smallInstances(6).filter(({ panel, pool }) => panel.length <= 5 && pool.length >= 4),
      budget: fc.integer({ min: 1, max: 2 }),
      risks: fc.array(fc.constantFrom(0, 0.05, 0.2, 0.4), { minLength: 11, maxLength: 11 }),
      ruling: fc.constantFrom(undefined, undefined, 'kept' as const, 'excluded' as const),
      tailWeight: fc.constantFrom(0, 0, 0.5, 1),
      alternateRate: fc.constantFrom(undefined, undefined, 0.3),
      varied: fc.boolean(),
    })
    .map(({ given, budget, risks, ruling, tailWeight, alternateRate, varied }): PlanCase => {
      const choosesPanel = plan.startsWith('panel');
      const wider = given.quotas.map((quota) => ({ ...quota, max: quota.max + Number(quota.max > 0) }));
      const caps = given.quotas.map((quota) => ({ ...quota, min: 0, max: 1 }));
      const people = choosesPanel ? [...given.pool, ...given.panel] : given.pool;
      const first = people.findIndex(({ profile }) => profile.every((group) => given.quotas[group].max > 0));
      const pool = people.map((person, at) => ({
        ...person,
        probability: plan === 'extra' && !varied ? undefined : risks[at],
        limitedBy: person.profile,
        ruling: at === first ? ruling : undefined,
      }));
      if (!choosesPanel)
        return { instance: { ...given, pool, limits: plan === 'extra' ? caps : [] }, budget, tailWeight };
      const instance = { quotas: given.quotas, panel: [], pool, limits: varied ? wider : given.quotas };
      return { instance, budget, tailWeight, alternateRate, size: given.panel.length + Number(varied) };
    });
}
