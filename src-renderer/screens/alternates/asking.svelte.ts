import { SvelteMap } from 'svelte/reactivity';
import type { Group } from '../../../src-shared/assembly.ts';
import { panelSizes } from '../../../src-shared/quotas.ts';
import { choosesPanel, SETTINGS, USUAL } from '../../../src-shared/settings.ts';
import type { AskedSettings, Objective, Plan } from '../../../src-shared/settings.ts';
import type { AssemblyView, PersonView } from '../../../src-shared/views.ts';
import { groupName } from '../../wording.ts';
import { spreadAsked } from '../risk/spread.ts';
import { candidates } from './plans.ts';
import { scenariosFor, termsOf } from './terms.ts';

export type Ruling = 'keep' | 'exclude';

/** A group's own quota under a plan. Null: no limit. */
export interface TypedLimit {
  group: Group;
  min: number | null;
  max: number | null;
}

/** The recommended number: enough to fill every vacated seat, at least 19 times in 20. */
export function usualBudget({ panel, pool, expectedDropouts }: AssemblyView): number {
  return Math.min(pool, Math.max(1, panel > 0 ? expectedDropouts.high : Math.ceil(pool / 50)));
}

export function usualSize({ panel, groups }: AssemblyView): number {
  return panel || (groups.length > 0 ? panelSizes(groups).likely : 1);
}

function asPercent(share: number): number {
  return Number((100 * share).toPrecision(12));
}

function typedLimits(groups: Group[], given: Group[]): TypedLimit[] {
  const byName = new Map(given.map((group) => [groupName(group), group]));
  return groups.map((group) => {
    const { min = null, max = null } = byName.get(groupName(group)) ?? {};
    return { group, min, max };
  });
}

/** What the organiser is about to ask for. Shares are in per cent, as they are typed. */
export class Asking {
  plan: Plan = $state(SETTINGS.plan.usual);
  budget = $state(0);
  size = $state(1);
  loss: Objective = $state(USUAL.loss);
  guarded = $state(false);
  tailWeight = $state(0);
  dropOut = $state(false);
  alternateRate: number | null = $state(null);
  byLot = $state(false);
  tolerance = $state(0);
  thorough = $state(false);
  exact = $state(false);
  timeLimit: number | null = $state(null);
  seed: number | null = $state(null);
  capsExtras = $state(false);
  extraLimits: TypedLimit[] = $state([]);
  drawsOtherwise = $state(false);
  drawLimits: TypedLimit[] = $state([]);
  /** By id. */
  readonly rulings = new SvelteMap<string, Ruling>();
  readonly #assembly: { view: AssemblyView; people: PersonView[] };

  constructor(assembly: { view: AssemblyView; people: PersonView[] }, earlier: AskedSettings = {}) {
    this.#assembly = assembly;
    this.follow(earlier);
  }

  /** Takes over all but the seed. */
  follow(settings: AskedSettings): void {
    const { view } = this.#assembly;
    const { plan = SETTINGS.plan.usual, tailWeight, alternateRate, lottery, extraQuotas, drawQuotas } = settings;
    this.plan = plan;
    this.budget = (plan === 'panel' ? undefined : settings.budget) ?? usualBudget(view);
    this.size = settings.size ?? usualSize(view);
    this.loss = settings.loss ?? USUAL.loss;
    this.guarded = Boolean(tailWeight);
    this.tailWeight = asPercent(tailWeight || SETTINGS.tailWeight.offered);
    this.dropOut = settings.alternatesDropOut === true || alternateRate !== undefined;
    this.alternateRate = alternateRate === undefined ? null : asPercent(alternateRate);
    this.byLot = lottery !== undefined;
    this.tolerance = asPercent(lottery ?? SETTINGS.lottery.offered);
    this.thorough = (settings.effort ?? USUAL.effort) === 'thorough';
    this.exact = (settings.method ?? USUAL.method) === 'exact';
    this.timeLimit = settings.timeLimit ?? SETTINGS.timeLimit.offered;
    this.capsExtras = extraQuotas !== undefined;
    this.extraLimits = typedLimits(view.groups, extraQuotas ?? []);
    this.drawsOtherwise = drawQuotas !== undefined;
    this.drawLimits = typedLimits(view.groups, drawQuotas ?? view.groups);
    this.rulings.clear();
    for (const ruling of ['keep', 'exclude'] as const)
      for (const id of settings[ruling] ?? []) this.rulings.set(id, ruling);
  }

  get drawsByLot(): boolean {
    return this.byLot && this.plan === 'alternates';
  }

  get provesBest(): boolean {
    return this.exact && !this.drawsByLot;
  }

  get othersDropOut(): boolean {
    return this.plan === 'panel-and-alternates' || (this.dropOut && this.plan !== 'panel');
  }

  /** Those with this ruling whom the plan could choose. Anyone else's ruling waits. */
  ruled(ruling: Ruling): PersonView[] {
    if (this.rulings.size === 0) return [];
    return candidates(this.#assembly.people, this.plan).filter(({ id }) => this.rulings.get(id) === ruling);
  }

  settings(): AskedSettings {
    const { plan, size, alternateRate } = this;
    const idsOf = (ruling: Ruling): string[] | undefined => {
      const people = this.ruled(ruling);
      return people.length > 0 ? people.map(({ id }) => id) : undefined;
    };
    const quota = ({ group: { feature, value }, min, max }: TypedLimit): Group => ({
      feature,
      value,
      min: min ?? 0,
      max: max ?? Math.max(size, min ?? 0),
    });
    const caps = this.extraLimits.filter(({ max }) => max !== null).map(quota);
    return {
      plan,
      budget: plan === 'panel' ? 0 : this.budget,
      ...(choosesPanel({ plan }) && {
        size,
        drawQuotas: this.drawsOtherwise ? this.drawLimits.map(quota) : undefined,
      }),
      extraQuotas: plan === 'extra' && this.capsExtras && caps.length > 0 ? caps : undefined,
      keep: idsOf('keep'),
      exclude: idsOf('exclude'),
      loss: this.loss,
      tailWeight: this.guarded ? this.tailWeight / 100 : undefined,
      ...(this.othersDropOut &&
        (alternateRate === null ? { alternatesDropOut: true } : { alternateRate: alternateRate / 100 })),
      rateSpread: spreadAsked(this.#assembly.view),
      lottery: this.drawsByLot ? this.tolerance / 100 : undefined,
      effort: this.thorough ? 'thorough' : 'standard',
      method: this.provesBest ? 'exact' : 'auto',
      timeLimit: this.provesBest ? (this.timeLimit ?? undefined) : undefined,
      seed: this.seed ?? termsOf(this.#assembly).seed,
      testScenarios: scenariosFor(this.#assembly.view),
    };
  }
}
