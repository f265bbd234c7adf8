import { describe, expect, it } from 'vitest';
import { ROSTER, withColumn, withStatus } from '../small-assembly.ts';
import { firstMorning } from './first-morning.ts';

async function linesOf({ call, assemblyId }, list, more = {}) {
  const { base64 } = await call('exports.list', { assemblyId, list, format: 'csv', ...more });
  const text = Buffer.from(base64, 'base64').toString();
  expect(text[0]).toBe('\uFEFF');
  return text.trim().split(/\r?\n/);
}

const named = (...numbers: number[]) => ['name', ...numbers.map((number) => `Person ${number}`)];

describe('the short lists', () => {
  it('follow the record, and thank nobody who declined, left, withdrew or was erased', async () => {
    const app = await firstMorning(withStatus(ROSTER, { B4: 'withdrawn' }), 3, { keep: ['A1', 'A2', 'A3'] });
    await app.mark('P1', 'dropped');
    await app.mark('A1', 'seated');
    await app.mark('A2', 'declined');
    await app.call('erasure.erase', { assemblyId: app.assemblyId, personId: 'B3' });
    expect(await linesOf(app, 'sitting')).toEqual(named(2, 3, 4, 5));
    expect(await linesOf(app, 'standby')).toEqual(named(7));
    expect(await linesOf(app, 'not-selected')).toEqual(named(8, 9, 10));
  });

  it('count extra panelists among those who sit', async () => {
    const app = await firstMorning(ROSTER, 1, { plan: 'extra', keep: ['A1'] });
    expect(await linesOf(app, 'sitting')).toEqual(named(1, 2, 3, 4, 5));
    expect(await linesOf(app, 'not-selected')).toEqual(named(6, 7, 8, 9, 10, 11, 12));
  });

  it('need no alternates, and hold only the details that are asked for', async () => {
    let roster = withColumn(ROSTER.replace('Person 1,', '=A1,'), 'Email address', (id) => `${id}@example.org`);
    roster = withColumn(roster, 'What should the assembly address first?', () => 'Buses');
    const app = await firstMorning(roster, null);
    const top = async (list, more) => (await linesOf(app, list, more)).slice(0, 2);
    expect(await top('sitting', { contact: true })).toEqual(['name,Email address', "'=A1,P1@example.org"]);
    expect(await top('sitting', { address: true })).toEqual(['name,address', "'=A1,1 Road"]);
    expect(await top('sign-in', { contact: true, address: true })).toEqual(['name,Signature', "'=A1,"]);
    expect(await linesOf(app, 'standby')).toEqual(['name']);
  });
});
