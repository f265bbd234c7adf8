import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { POOL, QUOTAS, reversed, ROSTER, withColumn, withStatus } from '../features/small-assembly.ts';
import { inFolderWith } from './launch.ts';

const QUICK = ['--seed', '3', '--scenarios', '100', '--test-scenarios', '200', '--jobs', '1'];
const SELECT = ['select', 'roster.csv', '--quotas', 'quotas.csv', ...QUICK];

function risky(risks: Record<string, number>, roster = ROSTER) {
  return withColumn(roster, 'dropout_probability', (id) => risks[id] ?? 0);
}

function folder(roster: string, more: Record<string, string> = {}) {
  return inFolderWith({ 'roster.csv': roster, 'quotas.csv': QUOTAS, ...more });
}

describe('select', () => {
  it('refuses options that make no sense together, before it reads a file', async () => {
    const { json } = inFolderWith();
    const some = ['--method', 'greedy', '--tail-weight', '1', '--lottery', '0.1', '--extra-quotas', 'caps.csv'];
    const { status, problems } = await json(...SELECT, '--plan', 'panel-and-alternates', ...some);
    expect(status).toBe(2);
    expect(problems.map(({ message }: { message: string }) => message)).toEqual(
      [
        /--alternates N/,
        /--size K/,
        /greedy.*--plan/,
        /^--lot.*--plan/,
        /auto/,
        /^--tail-w.*no effect/,
        /^--extra-q.*no effect/,
      ].map((words) => expect.stringMatching(words)),
    );
  });

  it('keeps and rules out people, and says how often each would be called', async () => {
    const { text } = folder(risky({ P1: 1 }));
    const { stdout } = await text(...SELECT, '--alternates', '2', '--keep', 'A4', '--exclude', 'A1');
    expect(stdout).toMatch(/^A4 .* 0\.0%\nB1 .* 100\.0%$/m);
  });

  it('draws by lot between two who would do equally well, and gives everyone’s chance', async () => {
    const { json } = folder(risky({ P1: 1 }));
    const { alternates, chances } = await json(...SELECT, '--alternates', '1', '--lottery', '10%');
    expect(alternates).toEqual([expect.toBeOneOf(['A1', 'B1'])]);
    const expected = POOL.map((id) => [id, expect.closeTo(id.endsWith('1') ? 0.5 : 0)]);
    expect(chances).toEqual(Object.fromEntries(expected));
  });

  it('gives a chance of 0 to a volunteer who lives with a panelist', async () => {
    const { json } = folder(ROSTER);
    const { chances } = await json(...SELECT, '--alternates', '8', '--lottery', '0', '--household', 'address');
    expect(chances).toMatchObject({ A1: 0, B1: 1 });
  });

  it('adds only the extras who help, within caps on any column, and its workbook repeats the choice', async () => {
    const caps = 'feature,value,max\naddress,1 Road,0\n';
    const { json } = folder(risky({ P1: 1 }), { 'caps.csv': caps });
    const plan = ['--plan', 'extra', '--alternates', '3', '--extra-quotas', 'caps.csv'];
    const first = await json(...SELECT, ...plan, '--out', 'extras.xlsx');
    expect(first).toMatchObject({ status: 0, extras: ['B1'], alternates: [], loss: { mean: 0 } });
    const again = await json('select', 'extras.xlsx', ...QUICK, ...plan);
    expect(again).toMatchObject({ extras: ['B1'], fingerprint: first.fingerprint, codes: [] });
  });

  it('chooses the reliable for a panel out of a roster that has none, in any order of rows', async () => {
    const risks = Object.fromEntries(['P1', 'P2', 'P3', 'P4', ...POOL].map((id) => [id, id[0] === 'B' ? 0 : 0.5]));
    const roster = risky(risks, withStatus(ROSTER, { P1: 'pool', P2: 'pool', P3: 'pool', P4: 'pool' }));
    const panel = ['B1', 'B2', 'B3', 'B4'];
    const first = await folder(roster).json(...SELECT, '--plan', 'panel', '--size', '4');
    expect(first).toMatchObject({ status: 0, panel, alternates: [], loss: { mean: 0 }, codes: [] });

    const { cwd, text } = folder(reversed(roster));
    const both = ['--plan', 'panel-and-alternates', '--size', '4', '--alternates', '1', '--keep', 'P2'];
    const { stdout } = await text(...SELECT, ...both, '--out', 'chosen.csv');
    expect(stdout).toContain('gives up the equal chances of a lottery');
    expect(stdout).toContain(first.fingerprint);
    const rows = readFileSync(join(cwd, 'chosen.csv'), 'utf8').trim().split('\r\n').slice(1);
    expect(rows.map((row) => row.replace(/,.*,/, ' ')).sort()).toEqual([
      ...panel.map((id) => `${id} panelist`),
      'P2 alternate',
    ]);
  });

  it('leaves a kept panelist their seat, however risky, while a kept volunteer stands by', async () => {
    const { json } = folder(risky({ P1: 0.9 }));
    const both = ['--plan', 'panel-and-alternates', '--size', '4', '--alternates', '1', '--keep', 'P1,A4'];
    const first = await json(...SELECT, ...both);
    expect(first).toMatchObject({ status: 0, panel: expect.arrayContaining(['P1']), alternates: ['A4'] });
  });

  it('asks for quotas where there is no panel for --features to count', async () => {
    const { json } = folder(ROSTER.replaceAll('selected', 'pool'));
    expect(await json('select', 'roster.csv', '--features', 'gender', '--plan', 'panel', '--size', '4')).toMatchObject({
      status: 1,
      problems: [{ code: 'no-panel', message: expect.stringContaining('--quotas FILE') }],
    });
  });

  it('meets drawing quotas that list only some groups, and places a fault in them', async () => {
    const heading = 'feature,value,min,max\n';
    const files = { 'draw.csv': `${heading}Gender,female,4,4\n`, 'slip.csv': `${heading}gender,Femal,4,4\n` };
    const { json } = folder(ROSTER, files);
    const plan = ['--plan', 'panel', '--size', '5', '--draw-quotas'];
    const { panel } = await json(...SELECT, ...plan, 'draw.csv');
    expect(panel).toHaveLength(5);
    expect(panel.filter((id: string) => /[12]$/.test(id))).toHaveLength(4);
    expect(await json(...SELECT, ...plan, 'slip.csv')).toMatchObject({
      status: 1,
      problems: [{ code: 'unknown-value', file: 'slip.csv', row: 2, message: expect.stringContaining('“Female”?') }],
    });
  });
});

describe('evaluate', () => {
  it('scores by any measure, and lets alternates drop out', async () => {
    const { json } = folder(risky({ P1: 1, P2: 1, B1: 1 }));
    const evaluate = ['evaluate', 'roster.csv', '--quotas', 'quotas.csv', '--ids', 'B1', '--test-scenarios', '50'];
    // Both women leave. With B1 there is one seat too few for a woman; without her there are two, and no woman at all.
    expect((await json(...evaluate, '--loss', 'max')).loss.mean).toBe(1);
    expect((await json(...evaluate, '--loss', 'unrepresented', '--alternates-drop-out')).loss.mean).toBe(1);
    expect((await json(...evaluate, '--loss', 'unrepresented', '--alternate-rate', '0')).loss.mean).toBe(0);
  });
});
