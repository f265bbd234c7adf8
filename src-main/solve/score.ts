import type { Calls, Progress, Score } from '../../src-shared/run.ts';
import type { Measure } from '../../src-shared/settings.ts';
import type { Instance, Ticketed } from '../engine/instance.ts';
import type { FreshBatch, Panel } from '../engine/scenarios.ts';
import { callShares, joinTallies, scoreOf } from '../engine/score.ts';
import type { Tally } from '../engine/score.ts';
import type { Workers } from '../workers/workers.ts';
import type { Control } from './control.ts';

/** Scenarios are sampled in this many batches however many processes there are, so that they are always the same. */
const BATCHES = 16;

/** The exact replacement costs more with every alternate and feature, while the loss varies less for its size. */
export function defaultTestScenarios({ quotas }: Pick<Instance, 'quotas'>, alternates: number): number {
  const features = new Set(quotas.map(({ feature }) => feature)).size;
  const usual = alternates <= 30 ? 10_000 : alternates <= 60 ? 5_000 : alternates <= 200 ? 2_000 : 500;
  return alternates <= 15 || features < 8 ? usual : Math.max(500, usual / (features === 8 ? 2 : 4));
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

export function ticketed({ pool }: Instance, set: readonly number[]): Ticketed[] {
  return set.toSorted((a, b) => a - b).map((member) => ({ ticket: member, ...pool[member] }));
}

/** Works on each batch of fresh scenarios. The same panel, seed and number of them always give the same ones. */
export function inBatches<Found>(
  { quotas, panel, rateSpread }: Panel,
  { seed, testScenarios }: Pick<TallyRequest, 'seed' | 'testScenarios'>,
  work: (batch: FreshBatch) => Promise<Found>,
  onProgress?: (progress: Progress) => void,
): Promise<Found[]> {
  let finished = 0;
  onProgress?.({ stage: 'scoring', fraction: 0 });
  return Promise.all(
    Array.from({ length: BATCHES }, async (_, batch) => {
      const count = Math.floor((testScenarios + batch) / BATCHES);
      const found = await work({ quotas, panel, rateSpread, seed, batch, count });
      onProgress?.({ stage: 'scoring', fraction: ++finished / BATCHES });
      return found;
    }),
  );
}

/** Each set's tally on the same fresh scenarios. */
export async function tallySets(
  workers: Workers,
  instance: Instance,
  request: TallyRequest,
  { cancel, onProgress }: Control<Progress> = {},
): Promise<Tally[]> {
  const { measures, outright } = request;
  const sets = request.sets.map((set) => ticketed(instance, set));
  const tallyOn = (batch: FreshBatch): Promise<Tally[]> =>
    workers.run('tallyFresh', { ...batch, sets, measures, outright }, { signal: cancel });
  const batches = await inBatches(instance, request, tallyOn, onProgress);
  return sets.map((_, set) => joinTallies(batches.map((tallies) => tallies[set])));
}

/** The score of a set of alternates and of none, on the same fresh scenarios. */
export async function scoreAlternates(
  workers: Workers,
  instance: Instance,
  { alternates, loss, seed, outright, testScenarios = defaultTestScenarios(instance, alternates.length) }: ScoreRequest,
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
