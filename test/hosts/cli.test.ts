import { linkSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { list } from '../../src-main/hosts/cli/values.ts';
import { QUOTAS, ROSTER, withStatus } from '../features/small-assembly.ts';
import { inFolderWith } from './launch.ts';

const FILES = { 'roster.csv': ROSTER, 'quotas.csv': QUOTAS };
const INPUT = ['roster.csv', '--quotas', 'quotas.csv'];

describe('inspect', () => {
  it('gives each group’s head counts, with the panel from a second file, and stores nothing', async () => {
    const { json, cwd } = inFolderWith({ ...FILES, 'panel.csv': 'id\nP1\nP2\nA3\nA4\n' });
    const { status, groups } = await json('inspect', ...INPUT, '--panel', 'panel.csv');
    expect(status).toBe(0);
    expect(groups).toHaveLength(4);
    expect(groups[0]).toEqual({ feature: 'gender', value: 'Male', min: 2, max: 2, panel: 2, pool: 4 });
    expect(readdirSync(cwd)).toEqual(['panel.csv', 'quotas.csv', 'roster.csv']);
  });

  it('only warns of missing quotas, which select cannot do without', async () => {
    const { json } = inFolderWith(FILES);
    expect(await json('inspect', 'roster.csv')).toMatchObject({ status: 0, groups: [], codes: ['no-quotas'] });
    expect(await json('select', 'roster.csv', '--alternates', '1')).toMatchObject({ status: 1, codes: ['no-quotas'] });
  });

  it('shows control characters from a file as text', async () => {
    const { text } = inFolderWith({ 'roster.csv': ROSTER.replaceAll('Old', 'Old\u009b2J\u202e') });
    const { stdout } = await text('inspect', 'roster.csv', '--features', 'age');
    expect(stdout).toContain('Old');
    expect(stdout).not.toMatch(/[\u009b\u202e]/);
  });
});

describe('evaluate', () => {
  it('scores an empty set as no alternates', async () => {
    const { json } = inFolderWith(FILES);
    const { loss } = await json('evaluate', ...INPUT, '--ids', '', '--dropout-rate', '0.25', '--seed', '1');
    // Each dropout costs a half in each of two features, and one of the four is expected.
    expect(Math.abs(loss.mean - 1)).toBeLessThan(4 * loss.standardError + 0.001);
  });

  it('names every id that cannot be an alternate', async () => {
    const { json } = inFolderWith({ ...FILES, 'roster.csv': withStatus(ROSTER, { B4: 'withdrawn' }) });
    const { status, codes } = await json('evaluate', ...INPUT, '--ids', 'a1,P1,B4,A2');
    expect(status).toBe(1);
    expect(codes.slice(-3)).toEqual(['no-such-person', 'wrong-standing', 'wrong-standing']);
  });

  it('counts an id given twice once, and warns of a shared household', async () => {
    const { json } = inFolderWith(FILES);
    expect(await json('evaluate', ...INPUT, '--ids', 'B1, A1,B1,', '--household', 'address')).toMatchObject({
      status: 0,
      alternates: ['A1', 'B1'],
      codes: ['named-twice', 'alternate-shares-household'],
    });
  });
});

describe('replace', () => {
  it('covers two dropouts with a pair that matches neither, and saves their details', async () => {
    const { json, cwd } = inFolderWith(FILES);
    const answer = await json('replace', ...INPUT, '--ids', 'A1,A2,A3', '--dropped', 'P1,P4', '--out', 'call.csv');
    expect(answer).toMatchObject({ status: 0, replacements: ['A2', 'A3'], deviation: 0 });
    expect(readFileSync(join(cwd, 'call.csv'), 'utf8')).toContain('A3,Person 7,Male,Young,6 Road');
  });

  it('counts the file’s known dropouts and those already seated', async () => {
    const { json } = inFolderWith({ ...FILES, 'roster.csv': withStatus(ROSTER, { P1: 'dropped' }) });
    const words = ['replace', ...INPUT, '--ids', 'A1,A2,A3,A4'];
    expect(await json(...words)).toMatchObject({ replacements: ['A1'] });
    expect(await json(...words, '--dropped', 'P4', '--seated', 'A2')).toMatchObject({ replacements: ['A3'] });
    const crowded = await json(...words, '--seated', 'A1,A2');
    expect(crowded).toMatchObject({ status: 0, replacements: [], deviation: 1 });
    expect(crowded.codes).toContain('no-vacant-seat');
  });

  it('leaves a seat empty for the quotas’ sake, unless told to fill it or to look in the pool', async () => {
    const { json, text } = inFolderWith(FILES);
    const words = ['replace', ...INPUT, '--ids', 'A4', '--dropped', 'P1'];
    const [plain, filled, widened] = await Promise.all([
      text(...words),
      json(...words, '--fill-every-seat'),
      json(...words, '--from-pool', '--household', 'address'),
    ]);
    expect(plain.stdout).toMatch(/^Call nobody[^]*1 seat left empty[^]*--fill-every-seat[^]*--from-pool/);
    expect(filled).toMatchObject({ replacements: ['A4'], deviation: 2, fromPool: [] });
    expect(widened).toMatchObject({ replacements: ['B1'], deviation: 0, fromPool: ['B1'] });
  });

  it('tells people whom to call in plain text', async () => {
    const { stdout } = await inFolderWith(FILES).text('replace', ...INPUT, '--ids', 'A1,A2', '--dropped', 'P2');
    expect(stdout).toMatch(/^Call 1 alternate for the 1 vacant seat\.\n\nid +name\nA2 +Person 6\n/);
  });
});

describe('a failure', () => {
  const SELECT = ['select', ...INPUT, '--alternates'];

  it.each([
    [['selct', ...INPUT]],
    [['select', ...INPUT]],
    [[...SELECT, '-1']],
    [[...SELECT, '1.5']],
    [[...SELECT, '1', '--dropout-rate', '10']],
    [[...SELECT, '1', '--method', 'best']],
    [[...SELECT, '1', '--time-limit', '0']],
    [[...SELECT, '1', '--out', 'result.pdf']],
    [['inspect', ...INPUT, '--slack', '1']],
    [['replace', ...INPUT, '--ids', 'A1']],
    [['--port', '70000']],
    [['--jobs', '1', 'inspect', ...INPUT]],
  ])('of the call %j has status 2', async (words) => {
    expect(await inFolderWith(FILES).json(...words)).toMatchObject({ status: 2, codes: ['wrong-call'] });
  });

  it('to find files has status 1, names each, and shows no stack', async () => {
    const { status, stdout, stderr } = await inFolderWith().text('inspect', 'gone.csv', '--quotas', '.');
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/^Error: gone\.csv.*cannot be found/),
      expect.stringContaining('It is a folder'),
    ]);
  });

  it('is what comes of asking to save over an input, by any name', async () => {
    const { json, cwd } = inFolderWith(FILES);
    linkSync(join(cwd, 'quotas.csv'), join(cwd, 'alias.csv'));
    for (const out of ['./roster.csv', 'alias.csv']) expect((await json(...SELECT, '1', '--out', out)).status).toBe(2);
    expect(readFileSync(join(cwd, 'roster.csv'), 'utf8')).toBe(ROSTER);
    expect(readFileSync(join(cwd, 'quotas.csv'), 'utf8')).toBe(QUOTAS);
  });
});

it('takes an item with a comma in double quotes', () => {
  expect(list('A, "Smith, J",,B', ['first'])).toEqual(['first', 'A', 'Smith, J', 'B']);
});
