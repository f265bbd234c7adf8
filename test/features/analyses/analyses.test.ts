import { describe, expect, it } from 'vitest';
import { shareWithin } from '../../../src-shared/analyses.ts';
import type { AnalysisSettings } from '../../../src-shared/routes/analyses.ts';
import type { Responses } from '../../../src-shared/routes/index.ts';
import { file, openApp } from '../app.ts';
import { QUOTAS, reversed, ROSTER } from '../small-assembly.ts';

const QUICK = { seed: 5, scenarios: 300, testScenarios: 2000 };

async function openAssembly(roster = ROSTER, app = openApp()) {
  const { id: assemblyId } = await app.importFiles([file('roster.csv', roster), file('quotas.csv', QUOTAS)]);
  const get = <Kind extends keyof AnalysisSettings>(kind: Kind) =>
    app.call(`${kind}.get` as 'curve.get', { assemblyId }) as Promise<Responses[`${Kind}.get`]>;
  async function study<Kind extends keyof AnalysisSettings>(kind: Kind, settings: AnalysisSettings[Kind]) {
    await app.call(`${kind}.start` as 'curve.start', { assemblyId, settings });
    await expect
      .poll(async () => (await get(kind)).status.state, { timeout: 90_000, interval: 20 })
      .not.toBe('running');
    const { status, latest } = await get(kind);
    if (status.state === 'failed') throw new Error(status.problems[0].message);
    return latest!.result as NonNullable<Responses[`${Kind}.get`]['latest']>['result'];
  }
  async function addPast(text: string) {
    const [{ draftId }] = await app.call('history.open', { files: [file('past.csv', text)] });
    return (await app.call('history.commit', { drafts: [{ draftId, name: 'Past' }] })).assemblies.at(-1)!.id;
  }
  return { app, assemblyId, get, study, addPast };
}

describe('how many', () => {
  it('draws the curve up to the panel’s size, keeps it with its fee, and knows when it is out of date', async () => {
    const { app, assemblyId, study, get } = await openAssembly();
    const { entries, wholePool } = await study('curve', QUICK);
    expect(entries.map(({ size }) => size)).toEqual([0, 1, 2, 3, 4]);
    // Each of four panelists leaves one time in ten, and is then missed in two groups.
    expect(entries[0].seatsShort).toBeCloseTo(0.8, 1);
    expect([entries[4].seatsShort, wholePool!.seatsShort]).toEqual([0, 0]);
    const fee = { amount: 12.5, currency: '€' };
    await app.call('fee.set', { assemblyId, fee });
    expect((await get('curve')).latest!.stale).toBe(false);
    await app.call('dropout.set', { assemblyId, source: { kind: 'rate', rate: 0.2 } });
    app.close();

    const again = openApp(app.folder);
    expect(await again.call('fee.get', { assemblyId })).toEqual(fee);
    expect((await again.call('curve.get', { assemblyId })).latest).toMatchObject({ stale: true, result: { entries } });
    expect(await again.refusal('fee.set', { assemblyId, fee: { amount: -1, currency: '' } })).toEqual(['wrong-call']);
  });

  it('gives the smallest number for an aim, which a choice with that seed then reaches', async () => {
    const { app, assemblyId, study } = await openAssembly();
    const needed = (share: number) => study('aim', { ...QUICK, testScenarios: 500, aim: { seatsShort: 0, share } });
    // Nobody leaves 65.6% of the time, and one given panelist alone 7.3%. Only a twin for each is certain.
    expect(await needed(0.6)).toMatchObject({ reached: true, best: { size: 0 }, fewer: null });
    expect(await needed(0.99)).toMatchObject({ reached: true, best: { size: 4 }, fewer: { size: 3 } });
    await study('curve', QUICK);
    const { best } = await needed(0.7);
    expect(best.size).toBe(1);
    expect((await app.choose(assemblyId, 1)).score.shortfall).toEqual(best.shortfall);
  });

  it('says that the pool cannot once a profile is ruled out, and whom to recruit', async () => {
    const { study } = await openAssembly();
    const basis = { ...QUICK, exclude: ['A3', 'B3'] };
    const { reached, best } = await study('aim', { ...basis, aim: { seatsShort: 0, share: 0.99 } });
    expect([reached, best.size]).toEqual([false, 6]);
    expect(shareWithin(best, 0)).toBeLessThan(0.93);
    const { recruits } = await study('recruits', { ...basis, budget: 4 });
    const youngMan = [
      { feature: 'gender', value: 'Male' },
      { feature: 'age', value: 'Young' },
    ];
    expect(recruits).toMatchObject([{ profile: youngMan, wholePool: { seatsShort: 0 } }]);
  });
});

it('refuses an own list with a stranger or a panelist on it', async () => {
  const { app, assemblyId } = await openAssembly();
  const settings = { budget: 2, own: ['A1', 'nobody', 'P1'] };
  expect(await app.refusal('comparison.start', { assemblyId, settings })).toEqual(['no-such-person', 'wrong-standing']);
});

describe('replaying a past assembly', () => {
  /** One in each of four areas, of whom the one in the East left. The organiser's alternate was from the West. */
  const PAST = `id,area,status
1,North,selected
2,South,selected
3,East,dropped
4,West,selected
5,North,pool
6,South,pool
7,East,pool
8,West,alternate`;

  function otherAssembly(leaving: string) {
    const rows = Array.from({ length: 80 }, (_, n) => {
      const area = ['North', 'South', 'East', 'West'][n % 4];
      return `${n},${area},${area === leaving && n > 20 ? 'yes' : 'no'}`;
    });
    return ['id,area,Dropped', ...rows].join('\n');
  }

  it.each([
    ['East', 0],
    ['North', 1],
  ])('learns only from the others, where the %s left, and meets the real dropouts', async (leaving, loss) => {
    const { study, addPast, get } = await openAssembly();
    const pastId = await addPast(leaving === 'East' ? PAST : reversed(PAST));
    await addPast(otherAssembly(leaving));
    const found = await study('replay', { pastId, seed: 1, scenarios: 300 });
    expect(found).toMatchObject({ panel: 4, dropped: 1, learntFrom: 1, problems: [{ code: 'replay-assumption' }] });
    const lossAt = (size: number) =>
      found.entries.find((one) => one.method === 'auto' && one.size === size)!.measures.linear.mean;
    expect([0, 1, 4].map(lossAt)).toEqual([1, loss, 0]);
    expect([found.own!.measures.linear.mean, found.wholePool!.seatsShort]).toEqual([1, 0]);
    await addPast(otherAssembly('South'));
    expect((await get('replay')).latest!.stale).toBe(true);
  });

  it('says so where the pool is not known', async () => {
    const { study, addPast } = await openAssembly();
    await expect(study('replay', { pastId: await addPast(otherAssembly('East')) })).rejects.toThrow(
      'pool is not known',
    );
  });
});
