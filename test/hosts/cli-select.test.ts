import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { POOL, QUOTAS, reversed, ROSTER, withColumn, withStatus } from '../features/small-assembly.ts';
import { FIXTURES, hasPublicSamples, PUBLIC_SAMPLES } from '../support/shared-material.ts';
import { inFolderWith, launch } from './launch.ts';

const QUICK = ['--seed', '3', '--scenarios', '300', '--test-scenarios', '500'];
const SELECT = ['select', 'roster.csv', '--quotas', 'quotas.csv', ...QUICK];

function small(roster = ROSTER) {
  return inFolderWith({ 'roster.csv': roster, 'quotas.csv': QUOTAS });
}

function town() {
  const read = (name: string) => readFileSync(join(FIXTURES, 'instances/town-30', name), 'utf8');
  return { 'roster.csv': read('roster.csv'), 'quotas.csv': read('quotas.csv') };
}

describe('select', () => {
  it.skipIf(!hasPublicSamples).each([
    ['sortition-algorithms', 'candidates.csv', 'features.csv'],
    ['opendlp', 'respondents.csv', 'categories.csv'],
  ])('works on the files of %s as they are, and its workbook repeats the choice', async (tool, roster, quotas) => {
    const { json } = inFolderWith();
    const at = (name: string) => join(PUBLIC_SAMPLES, tool, name);
    const files = [at(roster), '--quotas', at(quotas), '--panel', at('selected.csv')];
    const first = await json('select', ...files, '--alternates', '6', '--out', 'result.xlsx', ...QUICK);
    expect(first.status).toBe(0);
    expect(new Set(first.alternates).size).toBe(6);
    expect(first.loss.mean).toBeLessThan(first.without.loss.mean);
    const again = await json('select', 'result.xlsx', '--alternates', '6', ...QUICK);
    expect(again).toMatchObject({ status: 0, alternates: first.alternates, loss: first.loss });
  });

  it('gives the same people for any order of rows and number of processes, and evaluate agrees', async () => {
    const files = town();
    const forwards = inFolderWith(files);
    const backwards = inFolderWith({
      'roster.csv': reversed(files['roster.csv']),
      'quotas.csv': reversed(files['quotas.csv']),
    });
    const first = await forwards.json(...SELECT, '--alternates', '6', '--jobs', '1');
    const second = await backwards.json(...SELECT, '--alternates', '6', '--jobs', '2');
    expect(first).toMatchObject({ status: 0, seed: 3 });
    expect(second).toMatchObject({ alternates: first.alternates, loss: first.loss, fingerprint: first.fingerprint });
    expect(second.score.groups).toEqual(first.score.groups.toReversed());

    const ids = first.alternates.toReversed().join();
    const scoring = ['--quotas', 'quotas.csv', '--seed', '3', '--test-scenarios', '500'];
    const evaluated = await forwards.json('evaluate', 'roster.csv', '--ids', ids, ...scoring);
    expect(evaluated.loss.mean).toBeCloseTo(first.loss.mean, 9);
  });

  it('can be repeated from the seed that it drew', async () => {
    const { json } = small();
    const words = ['select', 'roster.csv', '--features', 'age,gender', '--alternates', '3', '--test-scenarios', '200'];
    const { seed, alternates, loss } = await json(...words);
    expect(await json(...words, '--seed', String(seed))).toMatchObject({ status: 0, alternates, loss });
  });

  it('chooses nobody for a budget of 0 or an empty pool, and everybody for a budget above the pool', async () => {
    const none = await small().json(...SELECT, '--alternates', '0');
    expect(none).toMatchObject({ status: 0, alternates: [], loss: none.without.loss });
    const all = await small().json(...SELECT, '--alternates', '5000');
    expect(all).toMatchObject({ status: 0, alternates: POOL, codes: ['fewer-alternates'] });
    const empty = await small(ROSTER.replace(/^[AB].*\n/gm, '')).json(...SELECT, '--alternates', '2');
    expect(empty).toMatchObject({ status: 0, alternates: [], loss: none.loss });
  });

  it('gives a certain loss for risks of 0 and 1', async () => {
    const { json } = small(withColumn(ROSTER, 'dropout_probability', () => 0.5));
    const never = await json(...SELECT, '--alternates', '1', '--dropout-rate', '0');
    expect(never.loss).toEqual({ mean: 0, standardError: 0 });
    // One alternate in four empty seats leaves six places short, each of which counts a half.
    const always = await json(...SELECT, '--alternates', '1', '--dropout-rate', '100%');
    expect(always.loss).toEqual({ mean: 3, standardError: 0 });
  });

  it('treats a known dropout as certain, and proves the set with exact', async () => {
    const { json } = small(withStatus(ROSTER, { P3: 'dropped' }));
    expect(await json(...SELECT, '--alternates', '1', '--dropout-rate', '0', '--method', 'exact')).toMatchObject({
      alternates: [expect.stringMatching(/^[AB]3$/)],
      without: { loss: { mean: 1 } },
      loss: { mean: 0 },
      sampleLoss: 0,
      bound: 0,
      proven: true,
    });
  });

  it('takes no housemate of a panelist, and one person from a household', async () => {
    const { alternates } = await small().json(...SELECT, '--alternates', '8', '--household', 'address');
    expect(alternates).toEqual([expect.stringMatching(/^A[23]$/), 'A4', 'B1', 'B2', 'B3', 'B4']);
  });

  it('refuses a blank feature unless told to skip such people', async () => {
    const { json } = small(ROSTER.replace('Person 5,Female', 'Person 5,'));
    expect(await json(...SELECT, '--alternates', '8')).toMatchObject({
      status: 1,
      problems: [{ code: 'blank-value', row: 6, column: 'gender' }],
    });
    const skipping = await json(...SELECT, '--alternates', '7', '--skip-incomplete');
    expect(skipping).toMatchObject({ status: 0, alternates: POOL.slice(1), problems: [{ severity: 'warning' }] });
  });

  it.skipIf(process.platform === 'win32')('keeps the best set so far after one Ctrl-C', async () => {
    const { cwd } = inFolderWith(town());
    const { child, ended } = launch([...SELECT, '--alternates', '15', '--method', 'exact', '--out', 'a.csv'], { cwd });
    await new Promise((resolve) => child.stderr.on('data', (text) => /Searching|Proving/.test(text) && resolve(text)));
    child.kill('SIGINT');
    const { status, stdout, stderr } = await ended;
    expect(status).toBe(0);
    expect(stderr).toContain('Stopping with the best set so far');
    expect(stdout).toContain('With 15 alternates');
    expect(readFileSync(join(cwd, 'a.csv'), 'utf8').trim().split('\n')).toHaveLength(16);
  });

  it.skipIf(process.platform === 'win32')('ends with one object when interrupted before it has a set', async () => {
    const { cwd } = small();
    execFileSync('mkfifo', ['slow.csv'], { cwd });
    const { child, ended } = launch(['select', 'slow.csv', '--alternates', '1', '--json'], { cwd });
    // Opening a pipe for writing waits until the command has opened it for reading.
    const pipe = await open(join(cwd, 'slow.csv'), 'w');
    child.kill('SIGINT');
    await new Promise((resolve) => child.stdout.once('data', resolve));
    await pipe.close();
    const { status, stdout } = await ended;
    expect(status).toBe(130);
    expect(JSON.parse(stdout)).toMatchObject({ problems: [{ code: 'cancelled' }] });
  });
});

it.each([
  ['alternates', '--alternate-rate', '0.3'],
  ['alternates', '--alternates-drop-out'],
  ['panel-and-alternates', '--alternate-rate', '0.3'],
])('has its loss repeated by evaluate under the plan %s with %s', async (plan, ...risk) => {
  const { json } = inFolderWith(town());
  const asked = ['--plan', plan, '--size', '30', '--alternates', '4', '--time-limit', '0.1', '--out', 'result.xlsx'];
  const chosen = await json(...SELECT, ...asked, ...risk);
  const scoring = ['--seed', '3', '--test-scenarios', '500', ...risk];
  const evaluated = await json('evaluate', 'result.xlsx', '--ids', chosen.alternates.join(), ...scoring);
  expect(chosen.loss.mean).toBeGreaterThan(0);
  expect(evaluated.loss).toEqual(chosen.loss);
});

it('takes a time limit of any length, as the app does', async () => {
  const { settings, interrupted } = await small().json(...SELECT, '--alternates', '2', '--time-limit', '3000000');
  expect([settings.timeLimit, interrupted]).toEqual([3_000_000, null]);
});

it('takes an option that has no effect, as the app does, and says so', async () => {
  const greedy = [...SELECT, '--alternates', '2', '--method', 'greedy'];
  const [plain, more] = await Promise.all([
    small().json(...greedy),
    small().json(...greedy, '--tail-weight', '0.5', '--draw-quotas', 'quotas.csv'),
  ]);
  expect(more.alternates).toEqual(plain.alternates);
  expect(more.problems.filter(({ code }) => code === 'unused-option')).toHaveLength(2);
});

describe('forecasts', () => {
  const files = ['roster.csv', '--quotas', 'quotas.csv', '--seed', '1', '--jobs', '1'];

  it('certify the town’s six, with a spread that evaluate repeats, and whose stakes are on the same scenarios', async () => {
    const { json } = inFolderWith(town());
    const assumed = ['--rate-spread', '0.5'];
    const run = await json('select', ...files, ...assumed, '--alternates', '6', '--scenarios', '500', '--certify');
    expect(run.certificate.share).toBeGreaterThanOrEqual(0.95);
    const scoring = ['evaluate', ...files, ...assumed, '--ids', run.alternates.join()];
    expect((await json(...scoring)).loss).toEqual(run.loss);
    const evaluate = [...scoring, '--alternate-rate', '0.1', '--test-scenarios', '500'];
    const { loss, stakes } = await json(...evaluate, '--stakes');
    expect(Object.keys(stakes)).toHaveLength(30);

    const [id] = Object.keys(stakes).sort((a, b) => stakes[b] - stakes[a]);
    const sure = town()['roster.csv'].replace(new RegExp(`^(${id},.*,)[\\d.]+`, 'm'), '$10');
    const again = await inFolderWith({ ...town(), 'roster.csv': sure }).json(...evaluate);
    expect(loss.mean - again.loss.mean).toBeCloseTo(stakes[id], 9);
  });

  it('say so where a plan or a measure has no certificate', async () => {
    for (const option of ['--plan extra', '--loss binary']) {
      const run = await small().json(...SELECT, '--alternates', '2', '--certify', ...option.split(' '));
      expect(run).toMatchObject({ status: 0, certificate: null, codes: ['no-certificate'] });
    }
  });
});
