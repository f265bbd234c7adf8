import type { Calls, Progress, Score } from '../../src-shared/run.ts';
import type { Measure } from '../../src-shared/settings.ts';
import type { Instance } from '../engine/instance.ts';
import { callShares, joinTallies, scoreOf } from '../engine/score.ts';
import type { Tally } from '../engine/score.ts';
import type { Workers } from '../workers/workers.ts';
import type { Control } from './control.ts';

/** Scenarios are sampled in this many batches however many processes there are, so that they are always the same. */
const BATCHES = 16;

/** The exact replacement costs more with every alternate, while the loss varies less for its size. */
export function defaultTestScenarios(alternates: number): number {
  return alternates <= 30 ? 10_000 : alternates <= 60 ? 5_000 : alternates <= 200 ? 2_000 : 500;
}

/** People are indexes into the instance's pool, and groups into its quotas. */
export interface Scores {
  score: Required<Score>;
  without: Required<Score>;
  calls: (Omit<Calls, 'id'> & { member: number })[];
}

export interface ScoreRequest {
  alternates: readonly number[];
  loss: Measure;
  seed: number;
  testScenarios?: number;
  /** They are extras, who join outright. */
  outright?: boolean;
}

export interface TallyRequest {
  /** Indexes into the pool. */
  sets: readonly (readonly number[])[];
  measures: readonly Measure[];
  seed: number;
  testScenarios: number;
  /** The sets are extras, not alternates. */
  outright?: boolean;
}

/** Each set's tally on fresh scenarios. The same panel, seed and number of them always give the same ones. */
export async function tallySets(
  workers: Workers,
  { quotas, panel, pool: volunteers }: Instance,
  { sets, testScenarios, ...request }: TallyRequest,
  { cancel, onProgress }: Control<Progress> = {},
): Promise<Tally[]> {
  const people = sets.map((set) =>
    set.toSorted((a, b) => a - b).map((member) => ({ ticket: member, ...volunteers[member] })),
  );
  let finished = 0;
  onProgress?.({ stage: 'scoring', fraction: 0 });
  const batches = await Promise.all(
    Array.from({ length: BATCHES }, async (_, batch) => {
      const count = Math.floor((testScenarios + batch) / BATCHES);
      const input = { ...request, quotas, panel, sets: people, batch, count };
      const tallies = await workers.run('tallyFresh', input, { signal: cancel });
      onProgress?.({ stage: 'scoring', fraction: ++finished / BATCHES });
      return tallies;
    }),
  );
  return sets.map((_, set) => joinTallies(batches.map((tallies) => tallies[set])));
}

/** The score of a set of alternates and of none, on the same fresh scenarios. */
export async function scoreAlternates(
  workers: Workers,
  instance: Instance,
  { alternates, loss, seed, outright, testScenarios = defaultTestScenarios(alternates.length) }: ScoreRequest,
  control: Control<Progress> = {},
): Promise<Scores> {
  const request = { sets: [alternates, []], measures: [loss], seed, testScenarios, outright };
  const [chosen, none] = await tallySets(workers, instance, request, control);
  const members = alternates.toSorted((a, b) => a - b);
  const kinds = members.map((member) => [instance.pool[member].probability, instance.pool[member].profile].join());
  const calls = callShares(chosen, kinds).map(([share, ...byFeature], at) => {
    const groups = instance.pool[members[at]].profile.map((group, feature) => ({ group, share: byFeature[feature] }));
    return { member: members[at], share, groups: groups.filter(({ share }) => share > 0) };
  });
  return { score: scoreOf(chosen, loss), without: scoreOf(none, loss), calls };
}
