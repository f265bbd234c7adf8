import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FIXTURES, hasPublicSamples, PUBLIC_SAMPLES } from '../support/shared-material.ts';
import { errors, fromDisk, headCounts, idsOf, read } from './support.ts';

const CASES = join(FIXTURES, 'roster-cases');
const expected = JSON.parse(readFileSync(join(CASES, 'expected.json'), 'utf8'));
const filesIn = (folder) => readdirSync(folder).map((name) => fromDisk(join(folder, name)));

describe('one assembly, saved in the ways organisers save it', () => {
  it.each(expected.cases)('$name: $expect', async ({ name, expect: outcome, rows }) => {
    const reading = await read(filesIn(join(CASES, name)));
    if (outcome === 'error') {
      expect(errors(reading).map(({ row }) => row)).toEqual(rows);
      for (const problem of errors(reading)) expect(problem.file && problem.sheet && problem.column).toBeTruthy();
      return;
    }
    expect(headCounts(reading)).toEqual(expected.groups);
    expect([...new Set(reading.problems.map(({ severity }) => severity))]).toEqual(
      outcome === 'same' ? [] : ['warning'],
    );
    expect(idsOf(reading, 'panel')[0]).toBe('0001');
    expect(reading.roster.roles.probability).toBe('dropout_probability');
  });
});

it.each([
  ['town-30', 30, 209],
  ['tenfold-500', 500, 20_000],
])('reads the synthetic assembly %s', async (name, panel, pool) => {
  const reading = await read(filesIn(join(FIXTURES, 'instances', name)));
  expect(errors(reading)).toEqual([]);
  expect([idsOf(reading, 'panel').length, idsOf(reading, 'pool').length]).toEqual([panel, pool]);
});

describe.skipIf(!hasPublicSamples)("other tools' own files, dropped in together", () => {
  it.each([
    ['sortition-algorithms', 'nationbuilder_id', 22, 128, ['primary_address1', 'primary_zip']],
    ['opendlp', 'unique_id', 30, 70, ['address_line_1', 'town']],
    ['leximin-small', null, 0, 200, []],
    ['leximin-large', null, 0, 2000, []],
  ])('%s', async (name, id, panel, pool, household) => {
    const reading = await read(filesIn(join(PUBLIC_SAMPLES, name)));
    expect(errors(reading)).toEqual([]);
    expect(reading.roster.roles.id).toBe(id);
    expect([idsOf(reading, 'panel').length, idsOf(reading, 'pool').length]).toEqual([panel, pool]);
    expect(reading.suggestedHousehold).toEqual(household);
  });
});
