import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LIBRARY_FILE } from '../../../src-main/store/folder.ts';
import { inFolderWith } from '../../hosts/launch.ts';
import { filesHolding, query } from '../../store/files.ts';
import { file, openApp } from '../app.ts';
import { firstMorning } from '../meetings/first-morning.ts';
import { ROSTER, withColumn, withStatus } from '../small-assembly.ts';

async function assembly(...given: Parameters<typeof firstMorning>) {
  const app = await firstMorning(...given);
  const { call, assemblyId } = app;
  const key = { assemblyId };
  return {
    ...app,
    key,
    answer: (personId: string, answer: string, note?: string) =>
      call('attendance.answer', { ...key, personId, answer, note }),
    view: () => call('assemblies.get', key),
    async refill(settings = {}) {
      await call('refill.start', { ...key, settings });
      await expect
        .poll(async () => (await call('refill.get', key)).status.state, { timeout: 50_000 })
        .not.toBe('running');
      return call('refill.get', key);
    },
    /** Runs a command of the report in a folder that holds this file. */
    repeat({ posix }: { posix: string }, { name, base64 }: { name: string; base64: string }) {
      const { cwd, json } = inFolderWith();
      writeFileSync(join(cwd, name), Buffer.from(base64, 'base64'));
      return json(...posix.split(' ').slice(1), '--jobs', '1');
    },
  };
}

describe('a run', () => {
  it('stays up to date as people come and go, says how many did, and is repeated even after a correction', async () => {
    const { call, key, mark, view, choose, repeat } = await assembly(ROSTER, 2, { keep: ['A1', 'A2'] });
    await mark('P1', 'dropped');
    await mark('A1', 'seated');
    expect(await view()).toMatchObject({
      changedSinceRun: 2,
      joinedSinceRun: 1,
      standby: ['A2'],
      steps: { alternates: { state: 'done' } },
    });

    const run = await choose(key.assemblyId, 3, { keep: ['A2'] });
    await mark('P2', 'dropped');
    expect(await view()).toMatchObject({ changedSinceRun: 1, steps: { alternates: { state: 'done' } } });
    await call('dropout.set', { ...key, source: { kind: 'rate', rate: 0.4 } });
    await call('people.setStanding', { ...key, ids: ['P4'], standing: 'pool' });
    expect((await view()).steps.alternates.state).toBe('stale');
    const { command } = await call('report.get', key);
    const again = await repeat(command, await call('report.file', { ...key, kind: 'workbook' }));
    expect([again.alternates, again.fingerprint, again.loss]).toEqual([
      run.alternates,
      run.fingerprint,
      run.score.loss,
    ]);
  });

  it('passes over names from before, of people who have come or gone, and can still be repeated', async () => {
    const { call, key, mark, choose, repeat } = await assembly(ROSTER, 3, { keep: ['A1', 'A2', 'A3'] });
    await mark('P1', 'dropped');
    await mark('A1', 'seated');
    await mark('A2', 'declined');
    const run = await choose(key.assemblyId, 2, { keep: ['A2', 'A3'], exclude: ['A1'] });
    expect([run.settings.keep, run.problems.map(({ code }) => code)]).toEqual([['A3'], ['wrong-standing']]);
    const { alternates } = await call('attendance.get', key);
    expect(alternates.filter(({ fromPool }) => fromPool)).toEqual([]);
    const again = await repeat(
      (await call('report.get', key)).command,
      await call('report.file', { ...key, kind: 'workbook' }),
    );
    expect(again.alternates).toEqual(run.alternates);
  });

  it('can be topped up after someone without a risk of their own was seated', async () => {
    const roster = withColumn(ROSTER, 'dropout_probability', (id) => (id[0] === 'P' ? 0.2 : ''));
    const { key, mark, choose } = await assembly(roster, 1, { keep: ['A1'] });
    await mark('P1', 'dropped');
    await mark('A1', 'seated');
    expect((await choose(key.assemblyId, 1)).alternates).not.toContain('A1');
  });
});

describe('unticking a panelist', () => {
  it('leaves a vacant seat, and does not put one who declined back in the pool', async () => {
    const { call, key, answer, look, choose } = await assembly(ROSTER, null);
    await answer('P1', 'turned-down');
    await call('people.setStanding', { ...key, ids: ['P1', 'P2'], standing: 'pool' });
    expect((await look()).vacant).toBe(2);
    const { alternates } = await choose(key.assemblyId, 20);
    expect([alternates.includes('P1'), alternates.includes('P2')]).toEqual([false, true]);
  });
});

describe('a refill', () => {
  it('passes over those who stand by and housemates, and each round can be repeated', async () => {
    const { call, key, answer, refill, choose, repeat, view } = await assembly(ROSTER, null);
    await call('people.setHousehold', { ...key, columns: ['address'] });
    await choose(key.assemblyId, 1, { keep: ['A2'] });
    await answer('P3', 'turned-down');
    // A3, the other young man, lives with A2.
    expect((await refill()).latest!.result.lot!.panel).toEqual(['B3']);
    await answer('P4', 'turned-down');
    await refill();
    await answer('P1', 'turned-down');
    const rounds = await call('refill.rounds', key);
    expect(rounds[1].result.entrants.filter(({ chance }) => chance > 0)).toMatchObject([
      { id: 'A4', chance: expect.closeTo(0.5, 9) },
      { id: 'B4', chance: expect.closeTo(0.5, 9) },
    ]);
    const again = await repeat(rounds[1].repeat!.command, await call('refill.file', { ...key, round: 2 }));
    expect([again.drawn, again.fingerprint]).toEqual([rounds[1].result.lot!.panel, rounds[1].result.fingerprint]);
    expect(await view()).toMatchObject({ sitting: 3, vacant: 1, steps: { alternates: { state: 'done' } } });
  });

  it('offers the smallest relaxation where no draw meets the quotas', async () => {
    const { answer, refill, view } = await assembly(ROSTER.replace(/^[AB]1.*\n/gm, ''), null);
    await answer('P1', 'turned-down');
    expect((await refill()).status).toMatchObject({
      problems: [{ code: 'quota-conflict' }, { code: 'smallest-relaxation' }],
    });
    expect((await refill({ relax: true })).latest!.result.changes).toHaveLength(2);
    expect(await view()).toMatchObject({ sitting: 4, vacant: 0 });
  });
});

it('gives the history each stage, and counts as dropouts only those whom someone could have replaced', async () => {
  const { call, key, answer, mark, refill, folder } = await assembly(ROSTER, 1, { keep: ['A2'] });
  await answer('P1', 'turned-down');
  await refill();
  await call('meetings.plan', { ...key, dates: ['2027-03-06', null, null], current: 2, joinUntil: 2 });
  await mark('P2', 'dropped');
  await mark('A2', 'seated');
  await call('meetings.plan', { ...key, current: 3 });
  expect(await mark('A2', 'dropped')).toMatchObject({ vacant: 1, call: [] });
  const { assemblies } = await call('history.addAssembly', key);
  expect(assemblies).toMatchObject([{ panel: 5, dropped: 1 }]);
  const [{ record }] = query<{ record: string }>(join(folder, LIBRARY_FILE), 'SELECT record FROM past_assemblies');
  const { panel, declined } = JSON.parse(record);
  expect(declined).toHaveLength(1);
  expect(panel.filter(({ leftAt }) => leftAt)).toMatchObject([
    { dropped: true, leftAt: 2 },
    { dropped: false, joinedAt: 2, leftAt: 3 },
  ]);
  expect((await call('meetings.timeline', key)).map(({ filled, quotasMet }) => [filled, quotasMet]).flat()).toEqual([
    4, 4, 4, 4, 4, 4, 4, 4, 3, 2,
  ]);
});

describe('one person’s details', () => {
  it('are corrected, or added, unless they match no quota', async () => {
    const { call, key, refusal, view } = await assembly();
    await call('people.edit', { ...key, personId: 'A1', cells: { name: 'Put Right' } });
    await call('people.edit', { ...key, cells: { name: 'Late', gender: 'male', age: 'Old' } });
    expect(await view()).toMatchObject({ pool: 9, steps: { alternates: { state: 'done' } } });
    expect(await refusal('people.edit', { ...key, personId: 'A1', cells: { age: 'Middle' } })).toEqual([
      'unknown-value',
    ]);
    expect(await refusal('people.edit', { ...key, cells: { id: 'P1' } })).toEqual(['duplicate-id']);
    expect((await call('people.list', key)).find(({ id }) => id === 'A1')!.cells.slice(1, 4)).toEqual([
      'Put Right',
      'Female',
      'Young',
    ]);
  });

  it('are erased with the notes on them, also once the assembly is finished', async () => {
    const { call, key, answer, refusal, folder, view } = await assembly();
    await answer('P1', 'turned-down', 'In hospital');
    await call('meetings.finish', key);
    for (const name of ['people.skipIncomplete', 'draw.adopt', 'plans.adopt'])
      expect(await refusal(name, key)).toEqual(['finished']);
    expect(filesHolding(folder, /In hospital/)).not.toEqual([]);
    await call('erasure.erase', { ...key, personId: 'P1' });
    expect(filesHolding(folder, /In hospital/)).toEqual([]);
    const file = await call('saved.assembly', key);
    const other = openApp();
    const { assemblyId } = await other.call('saved.open', { file });
    expect(await other.call('assemblies.get', { assemblyId })).toMatchObject({
      schedule: (await view()).schedule,
      sitting: 3,
    });
  });
});

describe('the record and corrections by hand', () => {
  const filled = async ({ call, key }) => (await call('meetings.timeline', key)).map((point) => point.filled);

  it('give a vacant seat to a volunteer who is ticked, and a further one a seat of their own', async () => {
    const app = await assembly(ROSTER, 1, { keep: ['A2'] });
    await app.answer('P1', 'turned-down');
    await app.call('people.setStanding', { ...app.key, ids: ['A1'], standing: 'panel' });
    expect(await app.view()).toMatchObject({ sitting: 4, vacant: 0, steps: { alternates: { state: 'done' } } });
    expect(await filled(app)).toEqual([4, 4, 4]);
    await app.call('people.setStanding', { ...app.key, ids: ['B1'], standing: 'panel' });
    expect(await app.view()).toMatchObject({ sitting: 5, vacant: 0, steps: { alternates: { state: 'stale' } } });
  });

  it('keep the timeline through a known dropout, a roster brought up to date and a new draw', async () => {
    const app = await assembly(withStatus(ROSTER, { P2: 'dropped' }), null);
    await app.answer('P1', 'turned-down');
    const { panel } = (await app.refill()).latest!.result.lot!;
    const before = await app.call('meetings.timeline', app.key);
    expect(before[1]).toMatchObject({ filled: 4, left: 2, joined: 2, quotasMet: 4 });
    const statuses = { P1: 'declined', P2: 'dropped', [panel[0]]: 'selected', [panel[1]]: 'selected' };
    await app.importFiles([file('roster.csv', withStatus(ROSTER, statuses))], app.assemblyId);
    expect(await app.call('meetings.timeline', app.key)).toEqual(before);

    const other = await assembly(ROSTER, null);
    await other.answer('P1', 'turned-down');
    await other.refill();
    await other.call('draw.start', { ...other.key, settings: { size: 4, seed: 9 } });
    await expect.poll(async () => (await other.call('draw.get', other.key)).latest).not.toBeNull();
    await other.call('draw.adopt', other.key);
    expect(await filled(other)).toEqual([4, 4, 4]);
  });

  it('open the seat of whoever a newer roster has as withdrawn, and warn of a newcomer whom it lacks', async () => {
    const { call, key, mark, view, importFiles } = await assembly(ROSTER, 1, { keep: ['A1'] });
    await mark('P1', 'dropped');
    await mark('A1', 'seated');
    const { problems } = await call('imports.open', { ...key, files: [file('r.csv', ROSTER.replace(/^A1.*\n/m, ''))] });
    expect(problems.map(({ message }) => message).join()).toContain('Person 5 has taken a seat');
    await importFiles([file('r.csv', withStatus(ROSTER, { A1: 'withdrawn', P2: 'withdrawn' }))], key.assemblyId);
    expect(await view()).toMatchObject({ sitting: 2, vacant: 2 });
  });

  it('call nobody whose late sign-up was undone, and warn of housemates', async () => {
    const { call, key, mark, choose } = await assembly(ROSTER, null);
    await call('people.edit', { ...key, cells: { gender: 'Female', age: 'Young' } });
    await choose(key.assemblyId, 2, { keep: ['NEW1', 'A1'] });
    await call('attendance.undo', { ...key, step: 1 });
    await call('people.setHousehold', { ...key, columns: ['address'] });
    const { alternates, problems } = await mark('P2', 'dropped');
    expect(alternates.map(({ person }) => person.id)).toEqual(['A1']);
    expect(problems).toMatchObject([{ code: 'alternate-shares-household' }]);
  });
});
