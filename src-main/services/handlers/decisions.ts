import type { DECISIONS_REQUESTS, DecisionSettings, Replay } from '../../../src-shared/calls/decisions.ts';
import { USUAL_CONTENDERS } from '../../../src-shared/decisions.ts';
import type { AimAnswer, Comparison, Fee, Recruitment, Sensitivity } from '../../../src-shared/decisions.ts';
import { MEASURES } from '../../../src-shared/settings.ts';
import type { Context, Handlers } from '../context.ts';
import { assemblyFor, basisFingerprint as fingerprint, groupAt, studySettings } from '../decisions/basis.ts';
import { budgetsAround, curveBudgets } from '../decisions/budgets.ts';
import { compareMethods, ownList } from '../decisions/compare.ts';
import { replay, replayFingerprint } from '../decisions/replay.ts';
import { hashOf } from '../instance.ts';
import type { StudyKind } from '../studies.ts';
import { VERSION } from '../version.ts';

type Study<Kind extends keyof DecisionSettings, Result> = StudyKind<DecisionSettings[Kind], Result>;

export function decisionsHandlers(context: Context): Handlers<keyof typeof DECISIONS_REQUESTS> {
  const { store, jobs } = context;

  const curve: Study<'curve', Comparison> = {
    fingerprint,
    async run(data, settings, control) {
      const budgets = curveBudgets(assemblyFor(data, settings).instance);
      return compareMethods(jobs, data, { ...settings, budgets, methods: ['auto'] }, control);
    },
  };

  const aim: Study<'aim', AimAnswer> = {
    fingerprint,
    async run(data, settings, control, assemblyId) {
      const known = store.studies.latest<DecisionSettings['curve'], Comparison>(assemblyId, 'curve');
      const holds =
        known?.fingerprint === fingerprint(data, settings) &&
        hashOf([known.settings.exclude]) === hashOf([settings.exclude]);
      const request = { ...studySettings(settings), aim: settings.aim, curve: holds ? known.result : undefined };
      return jobs.findBudget(assemblyFor(data, settings).instance, request, control);
    },
  };

  const recruits: Study<'recruits', Recruitment> = {
    fingerprint,
    async run(data, settings, control) {
      const assembly = assemblyFor(data, settings);
      const request = { ...studySettings(settings), budget: settings.budget };
      const found = await jobs.findRecruits(assembly.instance, request, control);
      const named = found.recruits.map(({ profile, wholePool }) => {
        const inOrder = assembly.quotaOfGroup.filter((quota) => profile.includes(quota));
        return { profile: inOrder.map((quota) => groupAt(data, assembly, quota)), wholePool };
      });
      return { ...found, recruits: named };
    },
  };

  const comparison: Study<'comparison', Comparison> = {
    fingerprint: (data, settings) => hashOf([fingerprint(data, settings), ownList(data, settings).own]),
    async run(data, settings, control) {
      const { budget } = settings;
      const { instance } = assemblyFor(data, settings);
      const budgets = budgetsAround(instance, budget, ownList(data, settings).own?.length ?? 0);
      const asked = { ...settings, budgets, focus: budget, methods: USUAL_CONTENDERS, measures: MEASURES };
      return compareMethods(jobs, data, asked, control);
    },
  };

  const sensitivity: Study<'sensitivity', Sensitivity> = {
    fingerprint,
    async run(data, { budget, repeats, ...basis }, control) {
      return jobs.sensitivity(assemblyFor(data, basis).instance, { ...studySettings(basis), budget, repeats }, control);
    },
  };

  const replayed: Study<'replay', Replay> = {
    fingerprint: (_, { pastId }) => replayFingerprint(store, pastId),
    run: (_, settings, control) => replay(context, settings, control),
  };

  return {
    ...context.studies.handlers('curve', curve),
    ...context.studies.handlers('aim', aim),
    ...context.studies.handlers('recruits', recruits),
    ...context.studies.handlers('comparison', comparison),
    ...context.studies.handlers('sensitivity', sensitivity),
    ...context.studies.handlers('replay', replayed),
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
