import { expect, it, vi } from 'vitest';
import { TASKS } from '../../../src-main/workers/tasks.ts';
import { Workers } from '../../../src-main/workers/workers.ts';
import { makeShape, rng } from '../../support/shapes.ts';
import { file, openApp } from '../app.ts';

// The real searches, in this process and with a five-hundredth of their work.
vi.mock('../../../src-main/engine/panels/panel-classes.ts', async (real) => ({
  ...(await real()),
  patienceFor: () => 0.002,
}));
vi.spyOn(Workers.prototype, 'run').mockImplementation(async (name, input) => TASKS[name](input, () => {}));

it('says only that no panel was found where none is ruled out, and draws with the relaxation that it offers', async () => {
  const { roster, quotas } = makeShape(rng(308), { seats: 40, ratio: 3, features: 12, width: 0, skew: 0.05 });
  const app = openApp();
  const pool = roster.replace(/^.*,selected,.*\n/gm, '');
  const { id: assemblyId } = await app.importFiles([file('pool.csv', pool), file('quotas.csv', quotas)]);
  async function draw(relax) {
    await app.call('draw.start', { assemblyId, settings: { size: 40, seed: 1, relax } });
    const view = () => app.call('draw.get', { assemblyId });
    await expect.poll(async () => (await view()).status.state, { timeout: 50_000 }).not.toBe('running');
    return view();
  }

  const { problems } = (await draw(false)).status;
  expect(problems.map(({ code }) => code)).toEqual(['no-panel-found', 'smallest-relaxation']);
  expect(problems[1].message).toContain('that was found to give a panel');

  const { groups, changes, entrants, lot } = (await draw(true)).latest.result;
  expect(new Set(changes.map(({ value }) => `“${value}”`))).toEqual(new Set(problems[1].message.match(/“.*?”/g)));
  const panel = entrants.filter(({ id }) => lot.panel.includes(id));
  const heads = (group) => panel.filter((one) => one.groups.includes(group)).length;
  expect(panel).toHaveLength(40);
  expect(groups.filter(({ min, max }, at) => heads(at) < min || heads(at) > max)).toEqual([]);
});
