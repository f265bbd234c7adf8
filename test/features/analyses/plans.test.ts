import { describe, expect, it } from 'vitest';
import { problemsOf } from '../../../src-shared/problems/problem.ts';
import type { Request } from '../../../src-shared/routes/index.ts';
import { file, openApp } from '../app.ts';
import { QUOTAS, ROSTER, withColumn, withStatus } from '../small-assembly.ts';

type Settings = Request<'alternates.start'>['settings'];

const QUICK = { seed: 5, scenarios: 100, testScenarios: 200 };
const PANEL = { plan: 'panel', size: 4, budget: 0 } as const;

async function assembly(roster = ROSTER, quotas = QUOTAS) {
  const app = openApp();
  const { id } = await app.importFiles([file('roster.csv', roster), file('quotas.csv', quotas)]);
  const key = { assemblyId: id };

  async function ended(settings: Settings) {
    await app.call('alternates.start', { ...key, settings: { ...QUICK, ...settings } });
    const status = () => app.call('alternates.status', key);
    await expect.poll(status, { timeout: 50_000, interval: 20 }).not.toMatchObject({ state: 'running' });
    return status();
  }

  return {
    ...app,
    key,
    state: async () => (await app.call('assemblies.get', key)).steps.alternates.state,
    async choose(settings: Settings) {
      expect(await ended(settings)).toEqual({ state: 'idle' });
      return (await app.call('assemblies.get', key)).run!;
    },
    /** Whether it is refused at once or later. */
    async objections(settings: Settings) {
      const problems = await ended(settings).then((end) => (end.state === 'failed' ? end.problems : []), problemsOf);
      return problems.map(({ code, message }) => `${code}: ${message}`);
    },
  };
}

describe('keeping and ruling out', () => {
  it('gives every reason why people cannot be kept, at once', async () => {
    const roster = `${ROSTER}C1,Person 13,Other,Old,13 Road,pool\n`;
    const { call, key, objections } = await assembly(roster, `${QUOTAS}gender,Other,0,0\n`);
    await call('people.setHousehold', { ...key, columns: ['address'] });
    const keep = ['Z9', 'P2', 'A1', 'A2', 'A3', 'B4', 'C1'];
    expect(await objections({ budget: 4, keep, exclude: ['B4', 'P3'] })).toEqual(
      [
        /^no-such-person: .*Z9/,
        /^wrong-standing: .*P2.*cannot be kept/,
        /^wrong-standing: .*P3.*cannot be ruled out/,
        /^cannot-keep: .*A1.*household with the panelist.*P1/,
        /^cannot-keep: .*A3.*household with.*A2/,
        /^cannot-keep: .*B4.*both kept and ruled out/,
        /^cannot-keep: .*C1.*maximum for “Other”/,
        /^too-many-kept: 5 people .* 4 places/,
      ].map((words) => expect.stringMatching(words)),
    );
  });

  it('names the caps that kept extras exceed, and who could not have a seat on an impossible panel', async () => {
    const { objections } = await assembly();
    const extraQuotas = [{ feature: 'gender', value: 'Female', min: 0, max: 1 }];
    expect(await objections({ plan: 'extra', budget: 3, keep: ['A1', 'A2', 'A3'], extraQuotas })).toEqual([
      expect.stringMatching(/^quota-conflict: .*at most 1 of “Female” \(gender\), but “A1” and “A2” are kept/),
    ]);
    const both = { plan: 'panel-and-alternates', size: 4, budget: 1 } as const;
    const [reason] = await objections({ ...both, keep: ['A1'], exclude: ['P1', 'P2', 'A2', 'B1'] });
    expect(reason).toMatch(/“Female”.*only 1 person is eligible.*1 kept on standby; 4 ruled out/);
  });

  it('says that a panelist who cannot be kept for a new panel has dropped out', async () => {
    const { objections } = await assembly(withStatus(ROSTER, { P1: 'dropped' }));
    expect(await objections({ ...PANEL, keep: ['P1'] })).toEqual([expect.stringContaining('“P1” has dropped out')]);
  });

  it('lets someone who was ruled out withdraw afterwards', async () => {
    const { call, key, choose } = await assembly();
    await call('people.setStanding', { ...key, ids: ['A1'], standing: 'left-out' });
    const { alternates } = await choose({ budget: 6, exclude: ['A1', 'B1'] });
    expect(alternates).toEqual(['A2', 'A3', 'A4', 'B2', 'B3', 'B4']);
  });
});

describe('the risks of the pool', () => {
  it('date a run only if it used them, and a blank one is the mean', async () => {
    const risks: Record<string, number> = { P1: 1, P2: 0, P3: 0, P4: 0, A1: 1 };
    const { call, key, choose, state } = await assembly(
      withColumn(ROSTER, 'dropout_probability', (id) => risks[id] ?? ''),
    );
    const setRisk = (probability: number | null) => call('dropout.override', { ...key, personId: 'B4', probability });
    await choose({ budget: 1 });
    await setRisk(0.9);
    expect(await state()).toBe('done');

    await setRisk(null);
    const run = await choose({ budget: 1, alternatesDropOut: true, testScenarios: 4000 });
    expect(run.alternates).toEqual(['B1']);
    expect(run.problems).toMatchObject([{ code: 'risk-assumed', message: expect.stringMatching(/^7 .* 40%/) }]);
    // The loss is 1 whenever B1 does not come.
    expect(run.score.loss.mean).toBeCloseTo(0.4, 1);
    await setRisk(0.9);
    expect(await state()).toBe('stale');
  });
});

describe('a chosen panel', () => {
  it('stays up to date once adopted, even with members who had no risk, and cannot be adopted stale', async () => {
    const roster = withColumn(ROSTER, 'dropout_probability', (id) => (id[0] === 'P' ? 0.9 : id[0] === 'A' ? 0.1 : ''));
    const { call, refusal, key, choose, state } = await assembly(roster);
    const panelNow = async () => (await call('people.list', key)).filter(({ standing }) => standing === 'panel');
    const run = await choose({ ...PANEL, keep: ['B1'] });
    expect(run.panel).toEqual(['A2', 'A3', 'A4', 'B1']);
    expect(await call('plans.origin', key)).toBeNull();

    const { steps } = await call('plans.adopt', key);
    expect([steps.dropout.state, steps.alternates.state]).toEqual(['done', 'done']);
    expect((await panelNow()).map(({ id, probability }) => `${id} ${probability}`)).toEqual([
      'A2 0.1',
      'A3 0.1',
      'A4 0.1',
      'B1 0.5',
    ]);
    expect(await call('plans.origin', key)).toMatchObject({ members: 4, seed: QUICK.seed });

    await call('people.setStanding', { ...key, ids: ['B2'], standing: 'left-out' });
    expect(await state()).toBe('stale');
    expect(await refusal('plans.adopt', key)).toEqual(['out-of-date']);
  });

  it('is refused with the groups in conflict, counting those who are kept or ruled out', async () => {
    const { objections } = await assembly();
    const [tooLarge] = await objections({ ...PANEL, size: 5 });
    expect(tooLarge).toMatch(/^quota-conflict: The maximums for “age” add up to 4/);
    const [tooFew] = await objections({ ...PANEL, exclude: ['P1', 'P2', 'A1', 'A2', 'B1'] });
    expect(tooFew).toMatch(/^quota-conflict: “Female” \(gender\) needs at least 2 seats, but only 1/);
    const [tooMany] = await objections({ ...PANEL, keep: ['P1', 'P2', 'A1'] });
    expect(tooMany).toMatch(/^quota-conflict: .*“Female”.*“kept”|“Male”.*“kept”/);
  });
});

describe('the plans side by side', () => {
  it('go on past those that no panel allows, and each can be repeated from its settings', async () => {
    const { call, key, choose } = await assembly();
    await call('plans.start', { ...key, settings: { ...QUICK, budget: 2, size: 5, exclude: ['A1', 'P1'] } });
    const get = () => call('plans.get', key);
    await expect.poll(get, { timeout: 50_000, interval: 20 }).toMatchObject({ status: { state: 'idle' } });
    const { outcomes } = (await get()).latest!.result;
    expect(outcomes.map(({ plan, settings, problems }) => [plan, settings.exclude, problems[0]?.code])).toEqual([
      ['alternates', ['A1'], undefined],
      ['extra', ['A1'], undefined],
      ['panel', ['P1', 'A1'], 'quota-conflict'],
      ['panel-and-alternates', ['P1', 'A1'], 'quota-conflict'],
    ]);
    expect((await choose(outcomes[0].settings)).score).toEqual(outcomes[0].expected!.score);

    await call('dropout.override', { ...key, personId: 'B4', probability: 0.9 });
    expect((await get()).latest!.stale).toBe(true);
  });
});
