import { describe, expect, it } from 'vitest';
import { rowsOf } from '../../e2e/rosters.ts';
import { ROSTER, withStatus } from '../small-assembly.ts';
import { firstMorning } from './first-morning.ts';

describe('the log', () => {
  it('takes a morning back step by step, through the same advice, and forgets nothing', async () => {
    const { mark, undo, look } = await firstMorning();
    const views = [await look(), await mark('P1', 'dropped'), await mark('P4', 'dropped')];
    views.push(await mark(views[2].call[0], 'declined'));
    views.push(await mark(views[3].call[0], 'seated'));
    for (let step = 4; step > 0; step--) {
      expect({ ...(await undo(step)), log: [] }).toEqual({ ...views[step - 1], log: [] });
    }
    const { log } = await look();
    expect(log.map(({ what }) => what)).toEqual(['dropped out', 'dropped out', 'cannot come', 'took a seat']);
    for (const { markedAt, undoneAt } of log)
      expect(Date.parse(undoneAt!)).toBeGreaterThanOrEqual(Date.parse(markedAt));
  });

  it('undoes an early step, unless a later one builds on it, and leaves the seated in their seats', async () => {
    const { mark, undo, refusal, assemblyId } = await firstMorning();
    await mark('P1', 'dropped');
    await mark('A1', 'seated');
    await mark('A1', 'dropped');
    await mark('B1', 'seated');
    expect((await mark('B1', 'seated')).log).toHaveLength(4);
    expect(await refusal('attendance.undo', { assemblyId, step: 2 })).toEqual(['later-step']);
    expect(await refusal('attendance.undo', { assemblyId, step: 5 })).toEqual(['not-found']);
    const { groups, problems } = await undo(1);
    expect(groups.map(({ now }) => now)).toEqual([2, 3, 3, 2]);
    expect(problems).toMatchObject([{ code: 'no-vacant-seat' }]);
  });

  it('is exported with those who are seated', async () => {
    const { mark, undo, call, assemblyId } = await firstMorning();
    await mark('P1', 'dropped');
    await mark('P2', 'dropped');
    await mark('B1', 'seated');
    await undo(2);
    const { name, base64 } = await call('attendance.export', { assemblyId });
    const book = { name, buffer: Buffer.from(base64, 'base64') };
    expect(rowsOf(book, 'Seated now').map(({ id }) => id)).toEqual(['P2', 'P3', 'P4', 'B1']);
    expect(rowsOf(book, 'Log').map((row) => [row.Id, row['Undone (UTC)'] !== ''])).toEqual([
      ['P1', false],
      ['P2', true],
      ['B1', false],
    ]);
  });
});

describe('a seat that would stay empty', () => {
  it('is filled on request, at the cost that was offered', async () => {
    const { mark, offers, widen, undo } = await firstMorning(ROSTER, 1, { keep: ['A4'] });
    expect(await mark('P1', 'dropped')).toMatchObject({ call: [], stayEmpty: 1 });
    expect(await offers()).toEqual({
      fillEverySeat: { calls: 1, fromPool: 0, after: [3, 1, 1, 3] },
      fromPool: { calls: 1, fromPool: 1, after: [2, 2, 2, 2] },
    });
    expect(await widen('fillEverySeat')).toMatchObject({ call: ['A4'], stayEmpty: 0 });
    expect(await undo(2)).toMatchObject({ call: [], stayEmpty: 1 });
  });

  it('is filled in the same way at the next meeting, unless the move to it ends that', async () => {
    const { call, widen, assemblyId } = await firstMorning(ROSTER, null);
    await widen('fromPool');
    const second = await call('meetings.plan', { assemblyId, dates: [null, null, null], current: 2 });
    expect(second.widening.fromPool).toBe(true);
    const third = await call('meetings.plan', { assemblyId, current: 3, endWidening: true });
    expect(third.widening.fromPool).toBe(false);
    expect(third.log).toMatchObject([
      { mark: 'from-pool', meeting: 1 },
      { mark: 'alternates-only', meeting: 2 },
    ]);
  });

  it('is filled from the pool, but by no housemate, and nobody who was ruled out or has declined', async () => {
    const { call, choose, mark, widen, refusal, assemblyId } = await firstMorning(ROSTER, null);
    await call('people.setHousehold', { assemblyId, columns: ['address'] });
    await choose(assemblyId, 1, { keep: ['A2'], exclude: ['B3'] });
    await mark('P1', 'dropped');
    expect(await refusal('attendance.mark', { assemblyId, personId: 'B1', mark: 'seated' })).toEqual([
      'wrong-standing',
    ]);
    // A1 lives with P1.
    expect((await widen('fromPool')).call).toEqual(['B1']);
    expect((await mark('B1', 'declined')).call).toEqual(['A2']);
    await mark('P1', 'cleared');
    // A3 lives with A2, so no young man is left, and an old one is the nearest.
    expect((await mark('P3', 'dropped')).call).toEqual([expect.stringMatching(/^[AB]4$/)]);
  });
});

describe('extra panelists', () => {
  it('have their seats from the start, make up for a dropout, and can drop out themselves', async () => {
    const { look, mark, offers, widen } = await firstMorning(ROSTER, 1, { plan: 'extra', keep: ['A1'] });
    const { panel, alternates, groups } = await look();
    expect(panel.filter(({ extra }) => extra).map(({ person }) => person.id)).toEqual(['A1']);
    expect(alternates).toEqual([]);
    expect(groups.map(({ now }) => now)).toEqual([2, 3, 3, 2]);
    expect((await mark('P1', 'dropped')).groups.map(({ now }) => now)).toEqual([2, 2, 2, 2]);
    expect(await offers()).toEqual({ fillEverySeat: null, fromPool: null });
    await mark('A1', 'dropped');
    expect((await widen('fromPool')).call).toEqual(['B1']);
  });
});

describe('the call sheet', () => {
  it('names whom the advice would call for each dropout, after the calls that are due', async () => {
    const { call, mark, assemblyId } = await firstMorning(withStatus(ROSTER, { P4: 'dropped' }));
    const { callNow, seats } = await call('attendance.callSheet', { assemblyId });
    expect(callNow.map(({ id }) => id)).toEqual([expect.stringMatching(/^[AB]4$/)]);
    expect(seats.map(({ person }) => person.id)).toEqual(['P1', 'P2', 'P3', callNow[0].id]);
    await mark(callNow[0].id, 'seated');
    for (const { person, covers } of seats.slice(0, 3)) {
      expect((await mark(person.id, 'dropped')).call).toEqual([covers[0].id]);
      expect((await mark(covers[0].id, 'declined')).call).toEqual([covers[1].id]);
      await mark(covers[0].id, 'cleared');
      await mark(person.id, 'cleared');
    }
  });
});
