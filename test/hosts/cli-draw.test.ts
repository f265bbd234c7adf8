import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { QUOTAS, reversed, ROSTER, withColumn, withStatus } from '../features/small-assembly.ts';
import { INSTANCES } from '../support/instances.ts';
import { HARD, makeShape, rng } from '../support/shapes.ts';
import { hasPublicSamples, PUBLIC_SAMPLES } from '../support/shared-material.ts';
import { inFolderWith } from './launch.ts';

const small = (roster: string, quotas = 'quotas.csv') => [roster, '--quotas', quotas, '--size', '4', '--jobs', '1'];

describe('draw', () => {
  it('keeps to households and exclusions, and repeats in any row order and from its own workbook', async () => {
    // A fault in the risks is none of a draw's business.
    const roster = withColumn(withStatus(ROSTER, { B4: 'withdrawn' }), 'dropout_probability', () => 'high');
    const { json } = inFolderWith({ 'a.csv': roster, 'b.csv': reversed(roster), 'quotas.csv': QUOTAS });
    const more = ['--household', 'address', '--exclude', 'B3', '--seed', '7'];
    const drawn = await json('draw', ...small('a.csv'), ...more, '--out', 'drawn.xlsx');
    expect(drawn).toMatchObject({ status: 0, seed: 7, unreachable: [] });
    expect(Object.keys(drawn.chances).sort().join()).toBe('A1,A2,A3,A4,B1,B2,P1,P2,P3,P4');
    // Two men among four, and two women among six.
    expect(drawn.chances).toMatchObject({ A1: expect.closeTo(1 / 3, 6), P4: expect.closeTo(1 / 2, 6) });
    expect(drawn.panel).toHaveLength(4);
    const { panel, chances, fingerprint } = drawn;
    expect(await json('draw', ...small('b.csv'), ...more)).toMatchObject({ panel, chances, fingerprint });
    const again = await json('draw', 'drawn.xlsx', '--size', '4', '--seed', '7', '--jobs', '1');
    expect(again).toMatchObject({ panel, chances, fingerprint });
    expect(again.codes).not.toContain('panel-ignored');
  });

  it('offers the smallest relaxation within the flex, draws with it, and names who has no chance', async () => {
    const quotas = (flex: number) =>
      `feature,value,min,max,min_flex,max_flex\ngender,Male,5,5,${flex},5\ngender,Female,0,0,0,0\n`;
    const { json } = inFolderWith({ 'roster.csv': ROSTER, 'loose.csv': quotas(4), 'firm.csv': quotas(5) });
    const refused = await json('draw', ...small('roster.csv', 'loose.csv'));
    expect(refused).toMatchObject({ status: 1, codes: ['quota-conflict', 'smallest-relaxation'] });
    expect(refused.problems[1].message).toContain('lower the minimum for “Male” (gender) from 5 to 4');
    const relaxed = await json('draw', ...small('roster.csv', 'loose.csv'), '--relax');
    expect(relaxed).toMatchObject({ status: 0, relaxed: [{ value: 'Male', min: 4, was: { min: 5 } }] });
    expect(relaxed.unreachable).toEqual(['A1', 'A2', 'B1', 'B2', 'P1', 'P2']);
    expect(relaxed.problems).toContainEqual(expect.objectContaining({ code: 'no-chance', row: 2 }));
    const firm = await json('draw', ...small('roster.csv', 'firm.csv'), '--relax');
    expect(firm).toMatchObject({ status: 1, codes: ['quota-conflict', 'no-relaxation'] });
  });

  it.skipIf(!hasPublicSamples).each([
    ['leximin-small', 20],
    ['leximin-large', 200],
  ])('has the published lowest chance, a tenth, on %s', async (name, size) => {
    const [people, quotas] = ['respondents.csv', 'categories.csv'].map((file) => join(PUBLIC_SAMPLES, name, file));
    const drawn = await inFolderWith().json('draw', people, '--quotas', quotas, '--size', String(size), '--jobs', '1');
    expect(Math.min(...Object.values<number>(drawn.chances))).toBeCloseTo(0.1, 6);
    expect(new Set(drawn.panel).size).toBe(size);
  });
});

describe('suggest-quotas', () => {
  it('beats the original quotas, with a sheet that a panel can be drawn to', async () => {
    const [roster, quotas] = ['roster.csv', 'quotas.csv'].map((file) => join(INSTANCES, 'town-30', file));
    const { json, cwd } = inFolderWith();
    const common = ['--size', '35', '--seed', '1', '--jobs', '1'];
    const saving = ['--test-scenarios', '1000', '--out', 'drawing.csv', '--layout', 'leximin'];
    const found = await json('suggest-quotas', roster, '--quotas', quotas, ...common, ...saving);
    expect(found.original.size).toBe(30);
    expect(found.loss.mean).toBeLessThan(0.85 * found.originalLoss.mean);
    expect(readFileSync(join(cwd, 'drawing.csv'), 'utf8')).toMatch(/^category,feature,min,max\r\ngender,Female,/);
    const drawn = await json('draw', roster, '--quotas', 'drawing.csv', ...common);
    expect(drawn).toMatchObject({ status: 0, groups: found.groups, unreachable: [] });
  });
});

it('fills the vacant seats alone, from those who neither stand by nor live with someone who does', async () => {
  const roster = withStatus(ROSTER, { P1: 'dropped', P3: 'dropped', A2: 'alternate' });
  const { json } = inFolderWith({ 'roster.csv': roster, 'quotas.csv': QUOTAS });
  const fill = ['--fill', '--household', 'address', '--seed', '2'];
  const { panel, drawn, chances } = await json('draw', ...small('roster.csv'), ...fill, '--out', 'filled.xlsx');
  // Both seats are for the young. A3 lives with the alternate, which leaves one young man.
  const [half, sure] = [0.5, 1].map((chance) => expect.closeTo(chance, 9));
  expect(chances).toEqual({ A1: half, B1: half, B3: sure, A4: 0, B2: 0, B4: 0 });
  expect([drawn, panel]).toEqual([
    [expect.toBeOneOf(['A1', 'B1']), 'B3'],
    [...drawn, 'P2', 'P4'],
  ]);
  expect(await json('draw', 'filled.xlsx', '--size', '4', '--fill')).toMatchObject({ status: 0, panel, drawn: [] });
});

describe('a lottery in public', () => {
  const town = ['roster.csv', '--quotas', 'quotas.csv'].map((word) =>
    word.endsWith('.csv') ? join(INSTANCES, 'town-30', word) : word,
  );

  it('lists the same panels each time, under a fingerprint that anyone can check, and picks one by its number', async () => {
    const { json, cwd } = inFolderWith();
    const words = ['draw', ...town, '--size', '30', '--rule', 'balanced', '--panels', '1000', '--jobs', '1'];
    const made = await json(...words, '--out', 'list.csv');
    expect(made).toMatchObject({ status: 0, panel: null, proven: true, rule: 'balanced' });
    for (const [id, chance] of Object.entries<number>(made.chances))
      expect(Math.abs(made.list.filter((panel) => panel.includes(id)).length - 1000 * chance)).toBeLessThanOrEqual(3);
    const lines = readFileSync(join(cwd, 'list.csv'), 'utf8')
      .trim()
      .split('\r\n')
      .slice(1)
      .map((line) => line.split(',')[1]);
    expect(
      createHash('sha256')
        .update(`${lines.join('\n')}\n`)
        .digest('hex'),
    ).toBe(made.listFingerprint);
    expect(lines[7].split(' ')).toEqual(made.list[7].map((id) => made.standIns[id]).sort());
    expect(await json(...words, '--number', '007')).toMatchObject({
      panel: made.list[7],
      listFingerprint: made.listFingerprint,
    });
    expect((await json(...words, '--number', '1000')).codes).toEqual(['wrong-call']);
  });

  it('says so where it is hardly a lottery, and offers a widening under which everyone has a chance', async () => {
    const { roster, quotas } = makeShape(rng(3), { ...HARD[7], seats: 14, features: 8 });
    const { json } = inFolderWith({ 'roster.csv': roster.replaceAll(',selected,', ',pool,'), 'quotas.csv': quotas });
    const words = ['draw', 'roster.csv', '--quotas', 'quotas.csv', '--size', '14', '--jobs', '1'];
    const { codes, few } = await json(...words);
    expect(codes).toContain('few-panels');
    expect(await json(...words, '--widen', String(few.widen))).toMatchObject({ status: 0, unreachable: [] });
  });
});
