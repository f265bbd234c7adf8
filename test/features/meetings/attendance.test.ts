import { describe, expect, it } from 'vitest';
import type { AttendanceView } from '../../../src-shared/views.ts';
import { ROSTER, withStatus } from '../small-assembly.ts';
import { firstMorning } from './first-morning.ts';

const seatedIn = ({ alternates }: AttendanceView) =>
  alternates.filter(({ state }) => state === 'seated').map(({ person }) => person.id);

describe('attendance', () => {
  it('calls a dropout’s like, then the other if the first declines or leaves', async () => {
    const { mark } = await firstMorning();
    const { call, groups, vacant } = await mark('P1', 'dropped');
    expect(vacant).toBe(1);
    expect(groups.map(({ value, now, after }) => [value, now, after])).toEqual([
      ['Male', 2, 2],
      ['Female', 1, 2],
      ['Young', 1, 2],
      ['Old', 2, 2],
    ]);
    const [first] = call;
    const second = first === 'A1' ? 'B1' : 'A1';
    expect([first, second].sort()).toEqual(['A1', 'B1']);
    expect((await mark(first, 'declined')).call).toEqual([second]);
    expect((await mark(first, 'cleared')).call).toEqual([second]);
    expect(await mark(second, 'seated')).toMatchObject({ call: [], vacant: 0 });
    expect(await mark(second, 'dropped')).toMatchObject({ call: [first], vacant: 1 });
    expect(await mark('P1', 'cleared')).toMatchObject({ call: [], vacant: 0 });
  });

  it('does not change whom to call as those called take their seats', async () => {
    const { mark, look } = await firstMorning();
    for (const id of ['P1', 'P2', 'P3', 'P4']) await mark(id, 'dropped');
    const { call } = await look();
    expect(call).toHaveLength(4);
    for (const [index, id] of call.entries()) expect((await mark(id, 'seated')).call).toEqual(call.slice(index + 1));
  });

  it('keeps a seated alternate seated through a new run that does not choose them', async () => {
    const { mark, look, choose, assemblyId } = await firstMorning();
    await mark('P1', 'dropped');
    await mark('A1', 'seated');
    await choose(assemblyId, 0);
    expect(seatedIn(await look())).toEqual(['A1']);
    expect(await mark('P2', 'dropped')).toMatchObject({ call: [], vacant: 1, stayEmpty: 1 });
  });

  it.each([
    ['leaves both as they were', ROSTER],
    ['has the alternate as confirmed', withStatus(ROSTER, { A1: 'confirmed', P1: 'dropped' })],
    ['has the dropout as withdrawn', withStatus(ROSTER, { P1: 'withdrawn' })],
    ['has the one in place of the other', withStatus(ROSTER, { A1: 'confirmed', P1: 'pool' })],
    ['has the dropout back in the pool', withStatus(ROSTER, { P1: 'pool' })],
    ['no longer lists the dropout', withStatus(ROSTER, { A1: 'confirmed' }).replace(/^P1.*\n/m, '')],
  ])('counts the seats rightly after a newer roster that %s', async (_, newer) => {
    const { mark, importRoster } = await firstMorning();
    await mark('P1', 'dropped');
    await mark('A1', 'seated');
    await importRoster(newer);
    const view = await mark('P4', 'dropped');
    expect(seatedIn(view)).toEqual(['A1']);
    expect(view).toMatchObject({ vacant: 1, call: [expect.stringMatching(/^[AB]4$/)] });
    expect(view.groups.map(({ after }) => after)).toEqual([2, 2, 2, 2]);
  });

  it('leaves no seat vacant for a dropout whom the roster has replaced', async () => {
    const { mark, importRoster } = await firstMorning();
    await mark('P1', 'dropped');
    await importRoster(withStatus(ROSTER, { P1: 'pool', B1: 'selected' }));
    expect(await mark('P4', 'dropped')).toMatchObject({ vacant: 1 });
    expect(await mark('A4', 'seated')).toMatchObject({ vacant: 0, call: [], problems: [] });
  });

  it('starts from the file’s known dropouts, with or without a run, and takes news of more', async () => {
    const { mark, look, importRoster } = await firstMorning(withStatus(ROSTER, { P2: 'dropped' }), null);
    const droppedIn = ({ panel }: AttendanceView) => panel.filter((p) => p.dropped).map(({ person }) => person.id);
    expect(await look()).toMatchObject({ vacant: 1, stayEmpty: 1, call: [] });
    await mark('P3', 'dropped');
    await mark('P3', 'cleared');
    expect(droppedIn(await mark('P2', 'cleared'))).toEqual([]);
    await importRoster(withStatus(ROSTER, { P2: 'dropped', P3: 'dropped' }));
    expect(droppedIn(await look())).toEqual(['P3']);
  });

  it('advises on the quotas as they are now, and says whom it cannot count', async () => {
    const { call, mark, look, assemblyId } = await firstMorning();
    await call('quotas.set', { assemblyId, groups: [{ feature: 'age', value: 'Old', min: 2, max: 2 }] });
    const view = await mark('P2', 'dropped');
    expect(view.call).toEqual([expect.stringMatching(/^[AB][24]$/)]);
    expect(view.problems.map(({ code }) => code)).toEqual(new Array(6).fill('not-counted'));
    await call('quotas.set', { assemblyId, groups: [] });
    expect(await look()).toMatchObject({ vacant: 1, call: [], problems: [{ code: 'no-quotas' }] });
  });

  it('refuses a mark that does not fit the person', async () => {
    const { refusal, look, assemblyId } = await firstMorning();
    const before = await look();
    for (const [personId, mark] of [
      ['P1', 'seated'],
      ['A1', 'dropped'],
      ['Z9', 'dropped'],
    ]) {
      expect(await refusal('attendance.mark', { assemblyId, personId, mark })).toEqual(['wrong-standing']);
    }
    expect(await look()).toEqual(before);
  });
});
