import { describe, expect, it } from 'vitest';
import type { Request } from '../../../src-shared/routes/index.ts';
import { file, openApp } from '../app.ts';
import { QUOTAS, ROSTER } from '../small-assembly.ts';

async function withPool(quotas = QUOTAS) {
  const app = openApp();
  const { id: assemblyId } = await app.importFiles([
    file('pool.csv', ROSTER.replaceAll('selected', 'pool')),
    file('quotas.csv', quotas),
  ]);
  const key = { assemblyId };
  async function finished(kind: 'draw' | 'drawQuotas', where = key) {
    const state = async () => (await app.call(`${kind}.get`, where)).status.state;
    await expect.poll(state, { timeout: 50_000, interval: 20 }).toBe('idle');
  }
  async function draw(settings: Request<'draw.start'>['settings'], where = key) {
    await app.call('draw.start', { ...where, settings });
    await finished('draw', where);
    return (await app.call('draw.get', where)).latest!.result;
  }
  const panel = async () =>
    (await app.call('people.list', key)).flatMap(({ id, standing }) => (standing === 'panel' ? [id] : [])).sort();
  return { app, key, draw, finished, panel };
}

describe('drawing the panel', () => {
  it('changes nobody’s standing until a draw is adopted, and counts every draw', async () => {
    const { app, key, draw, panel } = await withPool();
    const preview = await draw({ size: 4, chancesOnly: true });
    expect(preview).toMatchObject({ lot: null, draws: 0 });
    expect(await app.refusal('draw.adopt', key)).toEqual(['no-draw']);
    const first = await draw({ size: 4, seed: 1 });
    expect(first.entrants).toEqual(preview.entrants);
    expect(await panel()).toEqual([]);
    await app.call('draw.adopt', key);
    expect(await panel()).toEqual(first.lot!.panel);
    expect((await app.call('draw.get', key)).latest!.stale).toBe(false);

    const second = await draw({ size: 4, seed: 2 });
    expect(second.lot!.panel).not.toEqual(first.lot!.panel);
    expect(await app.call('draw.record', { ...key, which: 'adopted' })).toMatchObject({
      result: { ...first, draws: 1 },
      drawsInAll: 2,
    });
    await app.call('draw.adopt', key);
    expect(await panel()).toEqual(second.lot!.panel);
  });

  it('can be repeated from a file without personal details, after the roster has changed', async () => {
    const { app, key, draw } = await withPool();
    await app.call('people.setHousehold', { ...key, columns: ['address'] });
    const drawn = await draw({ size: 4, seed: 3 });
    await app.call('people.setStanding', { ...key, ids: ['B2'], standing: 'left-out' });
    expect(await app.refusal('draw.adopt', key)).toEqual(['out-of-date']);

    const record = await app.call('draw.record', { ...key, which: 'latest' });
    const saved = await app.call('draw.file', { ...key, which: 'latest' });
    expect(record!.repeat!.command.posix).toBe(`understudy draw ${saved.name} --size 4 --seed 3`);
    const copy = await app.importFiles([{ ...saved, purpose: 'any' }]);
    expect(JSON.stringify(await app.call('people.list', { assemblyId: copy.id }))).not.toMatch(/Person \d|Road/);
    const { lot, entrants, fingerprint } = drawn;
    expect(await draw({ size: 4, seed: 3 }, { assemblyId: copy.id })).toMatchObject({ lot, entrants, fingerprint });
  });

  it('draws to suggested quotas and keeps the true ones, and exports them in each layout', async () => {
    const { app, key, draw, finished } = await withPool(
      QUOTAS.replace('max', 'max,min_flex,max_flex').replaceAll('2,2', '2,2,1,3'),
    );
    await app.call('drawQuotas.start', { ...key, settings: { size: 5, testScenarios: 100 } });
    await finished('drawQuotas');
    const { groups, original } = (await app.call('drawQuotas.get', key)).latest!.result;
    expect(original.size).toBe(4);
    const drawn = await draw({ size: 5, quotas: groups });
    expect(drawn.changes.length).toBeGreaterThan(1);
    const view = await app.call('draw.adopt', key);
    expect(view).toMatchObject({ panel: 5, groups: groups.map(() => ({ min: 2, max: 2 })) });

    for (const [layout, format] of [
      ['sortition', 'csv'],
      ['opendlp', 'xlsx'],
    ] as const) {
      const sheet = await app.call('drawQuotas.file', { ...key, layout, format });
      const copy = await app.importFiles([file('pool.csv', ROSTER), { ...sheet, purpose: 'any' }]);
      expect(copy.groups).toMatchObject(groups);
    }
  });
});
