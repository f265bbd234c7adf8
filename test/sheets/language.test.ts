import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { inLanguage } from '../../src-main/features/core/language.ts';
import { rosterChanges } from '../../src-main/sheets/changes.ts';
import { describePlace, messageOf } from '../../src-shared/problems/problem.ts';
import { edited, file, fromDisk, PEOPLE, read, readRows, withColumn } from './support.ts';

const cases = ['roster-cases', 'form-cases', 'sign-up-cases'].flatMap((set) =>
  readdirSync(join('test/fixtures', set), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ parentPath, name }) => join(parentPath, name)),
);

const filesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => !name.endsWith('.json'))
    .map((name) => fromDisk(join(folder, name)));

/** What is left in plain letters, apart from quotations and the given names. */
const plainWords = (text, names) =>
  names.reduce((rest, name) => rest.replaceAll(name, ''), text.replace(/“[^”]*”/g, '')).match(/[a-z]+/gi) ?? [];

it('words what is wrong with files in the language asked for, and keeps the English beside it', async () => {
  const readings = [
    await read(file('letter.pdf', '%PDF-1.7')),
    await readRows(withColumn(PEOPLE, 'dropout probability', [...'abcdefgh'])),
  ];
  for (const folder of cases) readings.push(await inLanguage('en-XA', () => read(filesIn(folder))));
  const codes = new Set();
  for (const { problems, groups, sheets } of readings) {
    const names = [...(groups ?? []).map(({ feature }) => feature), ...sheets.flatMap(({ block }) => block ?? [])];
    for (const problem of problems) {
      const shown = await inLanguage('en-XA', () => `${describePlace({ ...problem, file: '' })} ${messageOf(problem)}`);
      expect(plainWords(shown, names), shown).toEqual([]);
      expect(messageOf(problem)).toBe(problem.message);
      codes.add(problem.code);
    }
  }
  expect(codes.size).toBeGreaterThan(15);

  const [before, after] = [await readRows(PEOPLE), await readRows(edited(PEOPLE, 5, 'status', 'selected'))];
  const { changed } = await inLanguage('en-XA', () => rosterChanges(before.roster, after.roster));
  expect(changed[0].changes[0]).toEqual({ column: 'Ｓｔａｎｄｉｎｇ', before: 'Ｐｏｏｌ', after: 'Ｐａｎｅｌ' });
});
