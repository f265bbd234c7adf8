import { USUAL_CONTENDERS } from '../../../src-shared/analyses.ts';
import type { Comparison } from '../../../src-shared/analyses.ts';
import { EMPTY_ROSTER } from '../../../src-shared/assembly.ts';
import type { AssemblyData, Group, Person, Roster } from '../../../src-shared/assembly.ts';
import type { PastRecord } from '../../../src-shared/history.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { AnalysisSettings, Replay } from '../../../src-shared/routes/analyses.ts';
import type { StudyProgress } from '../../../src-shared/routes/core.ts';
import { MEASURES } from '../../../src-shared/settings.ts';
import { estimateRisks } from '../../dropout/estimate.ts';
import { candidateFeatures, quotasFromPanel } from '../../sheets/head-counts.ts';
import { findColumn, matchKey } from '../../sheets/match-key.ts';
import type { Control } from '../../solve/control.ts';
import { hashOf, numbered } from '../../solve/instance.ts';
import { compareText } from '../../solve/number-groups.ts';
import type { Store } from '../../store/store.ts';
import { quotaColumns, valuesUnder } from '../assembly/index.ts';
import type { Context } from '../core/index.ts';
import { historyFor } from '../risk/index.ts';
import { curveBudgets, studySettings } from './basis.ts';
import { runComparison } from './compare.ts';

const BUDGET_STEPS = 6;
/** With many more alternates than there were dropouts, the methods no longer differ. */
const BUDGET_PER_DROPOUT = 3;

/** Those who were seated later stood by at the start. */
function asItBegan(record: PastRecord): PastRecord {
  const later = record.panel.filter(({ joinedAt }) => joinedAt).map(({ values }) => ({ values, alternate: true }));
  return { ...record, panel: record.panel.filter(({ joinedAt }) => !joinedAt), pool: [...record.pool, ...later] };
}

/** A record has no ids, so people are numbered in the order of their values, which owes nothing to the file's rows. */
function rosterOf({ features, panel, pool }: PastRecord): { roster: Roster; left: Set<string> } {
  const members = [
    ...panel.map(({ values, dropped }) => ({
      cells: values,
      standing: 'panel' as const,
      listed: false,
      left: dropped,
    })),
    ...pool.map(({ values, alternate }) => ({
      cells: values,
      standing: 'pool' as const,
      listed: alternate,
      left: false,
    })),
  ]
    .map((member) => ({ ...member, order: JSON.stringify([member.cells.map(matchKey), member.listed, member.left]) }))
    .sort((a, b) => compareText(a.order, b.order));
  const people = members.map(({ cells, standing, listed }, at): Person => {
    return { id: `${standing} ${at}`, cells, standing, listed, dropped: false, place: {} };
  });
  const left = new Set(people.filter((_, at) => members[at].left).map(({ id }) => id));
  return { roster: { ...EMPTY_ROSTER, columns: features, people }, left };
}

/** Its own quotas or else, as the paper does in E.1, the panel's head counts. Each must place every panelist. */
function quotasOf(record: PastRecord, roster: Roster): { groups: Group[]; problems: Problem[] } {
  const features = candidateFeatures(roster).map(({ column }) => column);
  const given = record.quotas.length > 0;
  const all = given ? record.quotas : quotasFromPanel(roster, features, 0);
  const problems = given
    ? []
    : [
        warning(
          'replay-assumption',
          msg('Its quotas are not known, so the panel’s own head counts stand in for them.'),
        ),
      ];
  const groups = [...Map.groupBy(all, ({ feature }) => feature)].flatMap(([feature, own]) => {
    const [column, known] = [findColumn(roster.columns, feature), new Set(own.map(({ value }) => matchKey(value)))];
    if (record.panel.every(({ values }) => known.has(matchKey(values[column])))) return own;
    problems.push(
      warning('replay-assumption', msg('“{feature}” is left out, as it is not known for every panelist.', { feature })),
    );
    return [];
  });
  return { groups, problems };
}

/** The past assembly, the others that count, and how their names are matched. */
export function replayFingerprint(store: Store, pastId: string): string {
  const kept = store.history.list().some(({ id }) => id === pastId);
  return hashOf([pastId, kept, historyFor(store).version]);
}

/** What each method would have achieved on the real dropouts, learning only from other assemblies (Figure 3). */
export async function replay(
  { store, workers }: Context,
  settings: AnalysisSettings['replay'],
  { cancel, onProgress }: Control<StudyProgress<Replay>>,
): Promise<Replay> {
  const record = asItBegan(store.history.record(settings.pastId));
  const name = store.history.list().find(({ id }) => id === settings.pastId)?.name ?? '';
  const { roster, left } = rosterOf(record);
  const { groups, problems } = quotasOf(record, roster);
  if (groups.length === 0)
    throw new Refusal(
      error('cannot-replay', msg('“{name}” cannot be replayed: no feature is known for every panelist.', { name })),
    );

  const { past, matches } = historyFor(store);
  const others = past.filter(({ id }) => id !== settings.pastId).map(({ id }) => store.history.record(id));
  const unknowing: AssemblyData = { roster, groups, dropout: { kind: 'history', plain: false } };
  const sheet = valuesUnder(roster, quotaColumns(unknowing));
  const { probabilities } = estimateRisks({ past: others, roster: sheet, matches, key: matchKey, plain: false });
  const data = { ...unknowing, estimate: { probabilities, problems: [] } };

  const plain = numbered(data);
  const assembly = { ...plain, instance: { ...plain.instance, rateSpread: settings.rateSpread } };
  const { instance, panelIds, poolIds } = assembly;
  if (poolIds.length === 0)
    throw new Refusal(
      error(
        'cannot-replay',
        msg('“{name}” cannot be replayed: its pool is not known. Import it again with the other volunteers.', { name }),
      ),
    );
  const incomplete = record.pool.length - poolIds.length;
  if (incomplete > 0) {
    const message = msg(
      /* “Its” is a past assembly’s */ '{incomplete, plural, one {# of its pool is left out} other {# of its pool are left out}}, as their groups are not all known.',
      { incomplete },
    );
    problems.push(warning('replay-assumption', message));
  }
  const listed = new Set(roster.people.filter((person) => person.listed).map(({ id }) => id));
  const own = instance.pool.filter((_, at) => listed.has(poolIds[at]));
  const request = {
    ...studySettings(settings),
    budgets: [
      ...curveBudgets(instance, BUDGET_STEPS, Math.max(BUDGET_STEPS, BUDGET_PER_DROPOUT * left.size)),
      own.length,
    ],
    methods: USUAL_CONTENDERS,
    measures: MEASURES,
    own: own.length > 0 ? own : undefined,
    truth: instance.panel.map(({ profile }, at) => ({ profile, probability: Number(left.has(panelIds[at])) })),
    testScenarios: 1,
  };
  const facts = { name, panel: panelIds.length, dropped: left.size, learntFrom: others.length, problems };
  const withFacts = (found: Comparison): Replay => ({ ...found, ...facts });
  return withFacts(
    await runComparison(workers, data, assembly, request, {
      cancel,
      onProgress: ({ fraction, soFar }) => onProgress?.({ fraction, soFar: soFar && withFacts(soFar) }),
    }),
  );
}
