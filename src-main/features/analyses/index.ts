// Curves, comparisons, other plans and wrong estimates.
import { USUAL_CONTENDERS } from '../../../src-shared/analyses.ts';
import type { AimAnswer, Comparison, Fee, Recruitment, Sensitivity } from '../../../src-shared/analyses.ts';
import type {
  ANALYSES_ROUTES,
  AnalysisSettings,
  PlansCompared,
  PlansSettings,
  Replay,
} from '../../../src-shared/routes/analyses.ts';
import { MEASURES } from '../../../src-shared/settings.ts';
import { VERSION } from '../../../src-shared/version.ts';
import { findBudget } from '../../solve/analyses/aim.ts';
import { findRecruits } from '../../solve/analyses/recruit.ts';
import { sensitivity } from '../../solve/analyses/sensitivity.ts';
import { groupAt, hashOf } from '../../solve/instance.ts';
import type { Context, Handlers } from '../core/index.ts';
import { adoptPanel, robustOrigin } from './adopt-panel.ts';
import { assemblyFor, basisFingerprint, budgetsAround, curveBudgets, studySettings } from './basis.ts';
import { compareMethods, ownList } from './compare.ts';
import { comparePlans, plansFingerprint } from './compare-plans.ts';
import { replay, replayFingerprint } from './replay.ts';

export type { AskedBasis } from './basis.ts';
export { compareMethods } from './compare.ts';

export function analysesHandlers(context: Context): Handlers<keyof typeof ANALYSES_ROUTES> {
  const { store, workers, studies } = context;

  return {
    ...studies.handlers<'curve', AnalysisSettings['curve'], Comparison>('curve', {
      fingerprint: basisFingerprint,
      async run(data, settings, control) {
        const budgets = curveBudgets(assemblyFor(data, settings).instance);
        // The screens draw it unasked, so it must not hold up a choice.
        return compareMethods(workers.background(), data, { ...settings, budgets, methods: ['auto'] }, control);
      },
    }),
    ...studies.handlers<'aim', AnalysisSettings['aim'], AimAnswer>('aim', {
      fingerprint: basisFingerprint,
      async run(data, settings, control, assemblyId) {
        const known = store.studies.latest<AnalysisSettings['curve'], Comparison>(assemblyId, 'curve');
        const holds =
          known?.fingerprint === basisFingerprint(data, settings) &&
          hashOf([known.settings.exclude, known.settings.rateSpread]) ===
            hashOf([settings.exclude, settings.rateSpread]);
        const request = { ...studySettings(settings), aim: settings.aim, curve: holds ? known.result : undefined };
        return findBudget(workers, assemblyFor(data, settings).instance, request, control);
      },
    }),
    ...studies.handlers<'recruits', AnalysisSettings['recruits'], Recruitment>('recruits', {
      fingerprint: basisFingerprint,
      async run(data, settings, control) {
        const assembly = assemblyFor(data, settings);
        const request = { ...studySettings(settings), budget: settings.budget };
        const found = await findRecruits(workers, assembly.instance, request, control);
        const named = found.recruits.map(({ profile, wholePool }) => {
          const inOrder = assembly.quotaOfGroup.filter((quota) => profile.includes(quota));
          return { profile: inOrder.map((quota) => groupAt(data, assembly, quota)), wholePool };
        });
        return { ...found, recruits: named };
      },
    }),
    ...studies.handlers<'comparison', AnalysisSettings['comparison'], Comparison>('comparison', {
      fingerprint: (data, settings) => hashOf([basisFingerprint(data, settings), ownList(data, settings).own]),
      async run(data, settings, control) {
        const { budget } = settings;
        const { instance } = assemblyFor(data, settings);
        const budgets = budgetsAround(instance, budget, ownList(data, settings).own?.length ?? 0);
        const asked = { ...settings, budgets, focus: budget, methods: USUAL_CONTENDERS, measures: MEASURES };
        return compareMethods(workers, data, asked, control);
      },
    }),
    ...studies.handlers<'sensitivity', AnalysisSettings['sensitivity'], Sensitivity>('sensitivity', {
      fingerprint: basisFingerprint,
      async run(data, { budget, repeats, ...basis }, control) {
        return sensitivity(
          workers,
          assemblyFor(data, basis).instance,
          { ...studySettings(basis), budget, repeats },
          control,
        );
      },
    }),
    ...studies.handlers<'replay', AnalysisSettings['replay'], Replay>('replay', {
      fingerprint: (_, { pastId }) => replayFingerprint(store, pastId),
      run: (_, settings, control) => replay(context, settings, control),
    }),
    ...studies.handlers<'plans', PlansSettings, PlansCompared>('plans', {
      fingerprint: plansFingerprint,
      run: (data, settings, control) => comparePlans(workers, data, settings, control),
    }),
    'plans.adopt': ({ assemblyId }) => adoptPanel(context, assemblyId),
    'plans.origin': ({ assemblyId }) => robustOrigin(store, assemblyId),

    // The fee changes no result, so it is kept beside the studies as one that depends on nothing.
    'fee.get': ({ assemblyId }) =>
      store.studies.latest<unknown, { fee: Fee | null }>(assemblyId, 'fee')?.result.fee ?? null,
    'fee.set'({ assemblyId, fee }) {
      const { id } = store.assemblies.get(assemblyId);
      const record = { settings: {}, result: { fee }, fingerprint: hashOf(null), version: VERSION };
      store.transaction(() => store.studies.add(id, 'fee', { ...record, createdAt: new Date().toISOString() }));
      return fee;
    },
  };
}
