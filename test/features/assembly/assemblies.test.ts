import { describe, expect, it } from 'vitest';
import { expectedDropouts } from '../../../src-main/features/risk/forecast.ts';
import { STEPS } from '../../../src-shared/views.ts';
import type { AssemblyView } from '../../../src-shared/views.ts';
import { file, openApp } from '../app.ts';
import { QUOTAS, reversed, ROSTER, withColumn } from '../small-assembly.ts';

const FILES = [file('roster.csv', ROSTER), file('quotas.csv', QUOTAS)];
const statesOf = ({ steps }: AssemblyView) => STEPS.map((step) => steps[step].state);

describe('an assembly', () => {
  it('can be built up from nothing: people, then ticks, then quotas from the panel', async () => {
    const { call, refusal, importFiles, choose } = openApp();
    const empty = await call('assemblies.create', { name: '  Town  ' });
    const assemblyId = empty.id;
    expect(empty.name).toBe('Town');
    expect(new Set(statesOf(empty))).toEqual(new Set(['todo']));
    expect(await refusal('alternates.start', { assemblyId, settings: { budget: 1 } })).toContain('no-people');
    expect(await call('attendance.get', { assemblyId })).toMatchObject({ panel: [], call: [] });

    await importFiles([file('roster.csv', ROSTER.replace(/,\w+$/gm, ''))], assemblyId);
    expect(await refusal('quotas.fromPanel', { assemblyId, features: ['age'], slack: 0 })).toEqual(['no-panel']);
    await call('people.setStanding', { assemblyId, ids: ['P1', 'P2', 'P3'], standing: 'panel' });
    const view = await call('quotas.fromPanel', { assemblyId, features: ['age'], slack: 0 });
    expect(view.groups).toHaveLength(2);
    expect(view.groups.find(({ value }) => value === 'Young')).toMatchObject({ min: 2, max: 2, panel: 2, pool: 4 });
    expect(statesOf(view)).toEqual(['done', 'done', 'done', 'done', 'todo', 'todo', 'todo']);
    expect((await choose(assemblyId, 2)).alternates).toHaveLength(2);
  });

  it('has a stale run exactly while something that the choice depends on differs', async () => {
    const { call, importFiles, choose } = openApp();
    const { id: assemblyId } = await importFiles(FILES);
    await choose(assemblyId, 2);
    const changes = [
      () => importFiles([file('r.csv', reversed(ROSTER).replaceAll('Person', 'Volunteer'))], assemblyId),
      () => importFiles([file('q.csv', reversed(QUOTAS).replace('Young', 'YOUNG'))], assemblyId),
      () => call('dropout.set', { assemblyId, source: { kind: 'rate', rate: 0.2 } }),
      () => call('dropout.set', { assemblyId, source: { kind: 'rate', rate: 0.1 } }),
      () => call('people.setStanding', { assemblyId, ids: ['B4'], standing: 'left-out' }),
      () => call('people.setStanding', { assemblyId, ids: ['B4'], standing: 'pool' }),
      () => call('people.setHousehold', { assemblyId, columns: ['address'] }),
    ];
    const states = [];
    for (const change of changes) states.push((await change()).steps.alternates.state);
    expect(states).toEqual(['done', 'done', 'stale', 'done', 'stale', 'done', 'stale']);
  });

  it('is copied with its run and attendance, and the copy outlives it and a restart', async () => {
    const { call, refusal, importFiles, choose, close, folder } = openApp();
    const { id: assemblyId } = await importFiles(FILES);
    await call('assemblies.rename', { assemblyId, name: 'Town' });
    const run = await choose(assemblyId, 8);
    const attendance = await call('attendance.mark', { assemblyId, personId: 'P1', mark: 'dropped' });
    const copy = await call('assemblies.duplicate', { assemblyId });
    expect((await call('assemblies.duplicate', { assemblyId })).name).toBe('Town (copy 2)');
    await call('assemblies.delete', { assemblyId });
    expect(await refusal('assemblies.get', { assemblyId })).toEqual(['not-found']);
    close();

    const again = openApp(folder);
    expect((await again.call('assemblies.list', {})).map(({ name }) => name)).toEqual(['Town (copy 2)', 'Town (copy)']);
    const view = await again.call('assemblies.get', { assemblyId: copy.id });
    expect(view.run).toEqual(run);
    expect(view.steps.alternates.state).toBe('done');
    expect(await again.call('attendance.get', { assemblyId: copy.id })).toEqual(attendance);
  });

  it('leaves out only pool members with a blank feature when asked to skip the incomplete', async () => {
    const { call, importFiles } = openApp();
    const roster = withColumn(ROSTER, 'ward', (id) => ({ A1: '', A2: 'Nort' })[id] ?? 'North');
    const { id: assemblyId } = await importFiles([file('roster.csv', roster)]);
    const groups = [{ feature: 'ward', value: 'North', min: 4, max: 4 }];
    expect(statesOf(await call('quotas.set', { assemblyId, groups }))).toContain('blocked');
    await call('people.skipIncomplete', { assemblyId });
    const people = await call('people.list', { assemblyId });
    expect(people.filter(({ standing }) => standing === 'left-out').map(({ id }) => id)).toEqual(['A1']);
  });

  it('refuses a wrong request and changes nothing', async () => {
    const { call, refusal, importFiles } = openApp();
    const before = await importFiles(FILES);
    const assemblyId = before.id;
    const wrong: [string, unknown, string][] = [
      ['constructor', {}, 'wrong-call'],
      ['assemblies.get', null, 'wrong-call'],
      ['assemblies.rename', { assemblyId, name: ' ' }, 'wrong-call'],
      ['dropout.set', { assemblyId, source: { kind: 'rate', rate: 1.5 } }, 'wrong-call'],
      ['dropout.set', { assemblyId, source: { kind: 'column', column: 'risk' } }, 'missing-column'],
      ['people.setHousehold', { assemblyId, columns: ['street'] }, 'missing-column'],
      ['people.setStanding', { assemblyId, ids: ['A1', 'Z9'], standing: 'panel' }, 'no-such-person'],
      ['exports.assembly', { assemblyId, kind: 'alternates-csv' }, 'no-alternates'],
    ];
    for (const [name, request, code] of wrong) expect(await refusal(name, request), name).toEqual([code]);
    expect(await call('assemblies.get', { assemblyId })).toEqual(before);
  });

  it('is exported under a name that every system accepts', async () => {
    const { call, importFiles } = openApp();
    const { id: assemblyId } = await importFiles(FILES);
    await call('assemblies.rename', { assemblyId, name: '../Climate: what now?' });
    expect((await call('exports.assembly', { assemblyId, kind: 'workbook' })).name).toBe('Climate what now.xlsx');
  });
});

describe('choosing', () => {
  const ENDLESS = { budget: 12, method: 'exact', scenarios: 2000, testScenarios: 200 } as const;

  it('gains clearly from eight alternates in the example', async () => {
    const { call, choose } = openApp();
    const example = await call('assemblies.createExample', {});
    expect(example.name).toContain('synthetic');
    expect(STEPS.flatMap((step) => example.steps[step].problems)).toEqual([]);
    const { score, without } = await choose(example.id, 8);
    expect(score.quotasMet).toBeGreaterThan(without.quotasMet + 3);
    expect(score.loss.mean).toBeLessThan(without.loss.mean / 3);
  });

  it('stores nothing when cancelled, and the best set so far when stopped', async () => {
    const { call, refusal } = openApp();
    const { id: assemblyId } = await call('assemblies.createExample', {});
    await call('alternates.start', { assemblyId, settings: ENDLESS });
    expect(await refusal('alternates.start', { assemblyId, settings: ENDLESS })).toEqual(['already-choosing']);
    await call('alternates.cancel', { assemblyId });
    expect(await call('alternates.status', { assemblyId })).toEqual({ state: 'cancelled' });
    expect((await call('assemblies.get', { assemblyId })).run).toBeNull();

    await call('alternates.start', { assemblyId, settings: ENDLESS });
    await call('alternates.stop', { assemblyId });
    await expect.poll(() => call('alternates.status', { assemblyId }), { timeout: 50_000 }).toEqual({ state: 'idle' });
    expect(await call('assemblies.get', { assemblyId })).toMatchObject({
      alternates: 12,
      run: { interrupted: 'stopped' },
    });
  });
});

describe('the number of dropouts to expect', () => {
  it('has the range of the binomial distribution where the risks are equal', () => {
    // For 100 fair coins, P(X ≤ 41) = 0.044 and P(X ≤ 58) = 0.956.
    expect(expectedDropouts(new Array(100).fill(0.5))).toEqual({ mean: 50, low: 42, high: 58 });
  });

  it('is certain where every risk is 0 or 1', () => {
    expect(expectedDropouts([1, 0, 1])).toEqual({ mean: 2, low: 2, high: 2 });
    expect(expectedDropouts([])).toEqual({ mean: 0, low: 0, high: 0 });
  });
});

it('keeps an assembly’s spread through a newer roster, and gives none to a request that names none', async () => {
  const { call, importFiles, choose } = openApp();
  const files = [file('roster.csv', ROSTER), file('quotas.csv', QUOTAS)];
  expect((await importFiles(files)).rateSpread).toBe(0);
  const { id } = await call('assemblies.create', { name: 'New', spread: 'usual' });
  expect((await importFiles(files, id)).rateSpread).toBe(0.5);
  const losses = [];
  for (const rateSpread of [undefined, 0, 0.5]) losses.push((await choose(id, 1, { rateSpread })).without.loss.mean);
  expect([losses[0] === losses[1], losses[0] === losses[2]]).toEqual([true, false]);
});
