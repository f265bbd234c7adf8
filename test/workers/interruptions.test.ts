import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { chooseAndScore } from '../../src-main/solve/choosing/choose.ts';
import type { Progress } from '../../src-shared/run.ts';
import { loadInstance } from '../support/instances.ts';
import { settings, startWorkers } from './real-workers.ts';

const { instance } = loadInstance('county-40');
const long = settings({ budget: 10, effort: 'thorough', testScenarios: 2000 });
const exact = settings({ budget: 10, method: 'exact', testScenarios: 2000 });

let running: ReturnType<typeof startWorkers>;
beforeEach(() => void (running = startWorkers()));
afterEach(() => running.workers.close());

const once = (reached: (progress: Progress) => boolean, act: () => void) => {
  let done = false;
  return (progress: Progress) => {
    if (done || !reached(progress)) return;
    done = true;
    act();
  };
};
const underWay = ({ stage, fraction }: Progress) => stage === 'searching' && fraction > 0.02;
const killOneDoing = (task: string) => [...running.alive].find(([, last]) => last === task)![0].kill();
const greedyLoss = async () =>
  (await chooseAndScore(running.workers, instance, { ...long, method: 'greedy' })).score.loss.mean;

it('kills its processes on Cancel, and can work again', async () => {
  const cancel = new AbortController();
  const job = chooseAndScore(running.workers, instance, long, {
    cancel: cancel.signal,
    onProgress: once(underWay, () => cancel.abort()),
  });
  await expect(job).rejects.toMatchObject({ problems: [{ code: 'cancelled' }] });
  await vi.waitFor(() => expect(running.alive.size).toBe(0), 30_000);
  expect(await greedyLoss()).toBeGreaterThan(0);
});

it('keeps the best set so far on Stop', async () => {
  const stop = new AbortController();
  const choice = await chooseAndScore(running.workers, instance, long, {
    stop: stop.signal,
    onProgress: once(underWay, () => stop.abort()),
  });
  expect([choice.interrupted, choice.problems[0].code]).toEqual(['stopped', 'stopped-early']);
  expect(new Set(choice.alternates).size).toBe(10);
  expect(choice.score.loss.mean).toBeLessThan(0.7 * (await greedyLoss()));
});

it('still gives a full set when the time is up before the search has begun', async () => {
  const choice = await chooseAndScore(running.workers, instance, { ...exact, timeLimit: 0.001 });
  expect(choice).toMatchObject({ interrupted: 'time-limit', proof: { bound: 0, proven: false } });
  expect(new Set(choice.alternates).size).toBe(10);
});

it('fails the job whose process dies, and no other', async () => {
  const job = chooseAndScore(running.workers, instance, long, {
    onProgress: once(underWay, () => killOneDoing('chain')),
  });
  await expect(job).rejects.toMatchObject({ problems: [{ code: 'solver-failed' }] });
  expect(await greedyLoss()).toBeGreaterThan(0);
});

it('keeps the search’s set when the process that proves it dies', async () => {
  const onProgress = once(
    ({ stage }) => stage === 'proving',
    () => setTimeout(killOneDoing, 200, 'prove'),
  );
  const choice = await chooseAndScore(running.workers, instance, exact, { onProgress });
  expect(choice).toMatchObject({ interrupted: 'out-of-memory', proof: { proven: false } });
  expect(choice.proof!.bound).toBeLessThan(choice.proof!.sampleLoss);
  expect(choice.score.loss.mean).toBeLessThan(0.7 * (await greedyLoss()));
});

it('searches on beside a proof, and keeps the better set when it is stopped', async () => {
  /** The first search does nothing, and the proof is stopped once `chains` more have begun. */
  async function sampleLossAfter(chains: number) {
    const stop = new AbortController();
    let proving = false;
    const { workers } = startWorkers(2, (message) => {
      proving ||= message.name === 'prove';
      if (proving && chains-- === 0) stop.abort();
      if (proving || message.name !== 'chain') return message;
      const { chain } = message.input;
      return { ...message, input: { ...message.input, chain: { ...chain, schedule: { ...chain.schedule, work: 0 } } } };
    });
    const { proof } = await chooseAndScore(workers, instance, { ...exact, testScenarios: 100 }, { stop: stop.signal });
    workers.close();
    return proof!.sampleLoss;
  }
  expect(await sampleLossAfter(3)).toBeLessThan(0.7 * (await sampleLossAfter(0)));
});

it('reports a fault in the proof as what it is, and not as a lack of memory', async () => {
  const { workers } = startWorkers(1, (message) => (message.name === 'prove' ? { ...message, input: {} } : message));
  const choosing = chooseAndScore(workers, instance, { ...exact, budget: 2, scenarios: 20 });
  await expect(choosing).rejects.toMatchObject({ problems: [{ code: 'unexpected' }] });
  workers.close();
});

it('says whom to call while a search keeps every process busy', async () => {
  const { workers } = startWorkers(1);
  const proving = Promise.withResolvers();
  const job = chooseAndScore(workers, instance, exact, {
    onProgress: ({ stage }) => stage === 'proving' && proving.resolve(true),
  });
  await proving.promise;
  const advice = workers.run(
    'advise',
    {
      quotas: instance.quotas,
      present: instance.panel.slice(2).map(({ profile }) => profile),
      seats: 2,
      available: instance.pool.map(({ profile }, number) => ({ number, profile })),
      seed: 1,
    },
    { urgent: true },
  );
  expect(await Promise.race([job, advice])).toMatchObject({ deviation: 0 });
  workers.close();
  await expect(job).rejects.toMatchObject({ problems: [{ code: 'cancelled' }] });
});

it('reports progress that only rises within a stage', async () => {
  const seen: Progress[] = [];
  await chooseAndScore(running.workers, instance, settings({ budget: 4 }), {
    onProgress: (progress) => seen.push(progress),
  });
  for (const stage of ['searching', 'scoring']) {
    const fractions = seen.filter((progress) => progress.stage === stage).map(({ fraction }) => fraction);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeGreaterThan(0.8);
    expect(fractions.at(-1)).toBeLessThanOrEqual(1);
  }
});
