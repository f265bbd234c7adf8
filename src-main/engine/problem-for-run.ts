import { choosesPanel, EXACT_DEFAULTS } from '../../src-shared/settings.ts';
import type { RunSettings } from '../../src-shared/settings.ts';
import { isNoisy } from './choice-problem.ts';
import type { ChoiceProblem, Seating } from './choice-problem.ts';
import { classesOf, mostAlternates } from './classes.ts';
import type { Instance } from './instance.ts';
import { defaultSampleSize, NOISY_SCENARIOS } from './search/rounds.ts';
import { meanOf } from './statistics.ts';

export interface ProblemForRun {
  problem: ChoiceProblem;
  /** How many stand by. The pool may not stretch to as many as were asked for. */
  alternates: number;
}

/** Everyone whose risk is an estimate gets the panel's mean, or the mean of all where the panel is yet to be chosen. */
function withEqualOdds(instance: Instance, settings: RunSettings): Instance {
  const { panel, pool } = instance;
  const estimates = (choosesPanel(settings) ? pool : panel.filter(({ gone }) => !gone)).map(
    (one) => one.probability ?? 0,
  );
  if (estimates.length === 0) return instance;
  const probability = meanOf(estimates);
  const ownRisks = choosesPanel(settings) || settings.alternateRate === undefined;
  return {
    ...instance,
    panel: panel.map((one) => (one.gone ? one : { ...one, probability })),
    pool: pool.map((one) => (ownRisks && one.probability !== undefined ? { ...one, probability } : one)),
  };
}

/** What the settings ask of an instance, in the one form that the search and the programs take. */
export function problemForRun(instance: Instance, settings: RunSettings): ProblemForRun {
  const { plan = 'alternates', seed, budget, size = 0, alternateRate } = settings;
  const seen = settings.equalOdds ? withEqualOdds(instance, settings) : instance;
  const { quotas, panel, pool, limits = [], rateSpread } = seen;
  const exact = settings.method === 'exact';
  const standbyRate = plan === 'panel-and-alternates' ? alternateRate : undefined;
  // The programs give each person their own luck in each scenario, which tells even twins apart.
  const ownLuck = exact && (Boolean(standbyRate) || pool.some(({ probability }) => probability));
  // A lot within a class is only even if none of its members has to give way to a housemate.
  const classes = classesOf(
    seen,
    ({ household }) => ownLuck || (settings.lottery !== undefined && household !== undefined),
  );
  const most = mostAlternates(classes);
  const seating: Seating | undefined = choosesPanel(settings)
    ? { slots: size, optional: false, limits }
    : plan === 'extra'
      ? { slots: Math.min(budget, most), optional: true, limits }
      : undefined;
  const alternates =
    plan === 'extra' || plan === 'panel' ? 0 : Math.max(0, Math.min(budget, most - (seating?.slots ?? 0)));
  const places = { classes, seating, standbyRate, tailWeight: settings.tailWeight };
  const usual = defaultSampleSize(alternates, settings.effort) * (isNoisy(places) && !seating ? NOISY_SCENARIOS : 1);
  const sample = {
    seed,
    size: settings.scenarios ?? (exact ? EXACT_DEFAULTS.scenarios : usual),
    independent: exact,
    elastic: !exact && settings.scenarios === undefined,
  };
  return { problem: { ...places, quotas, measure: settings.loss, panel, rateSpread, sample }, alternates };
}
