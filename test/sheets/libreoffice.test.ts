import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { writeWorkbook } from '../../src-main/sheets/write.ts';
import {
  asUsed,
  codes,
  COUNTS,
  fromDisk,
  headCounts,
  idsOf,
  PEOPLE,
  QUOTAS,
  read,
  readRows,
  runOf,
  withColumn,
  workbook,
} from './support.ts';

const hasLibreOffice = spawnSync('soffice', ['--version']).status === 0;
if (!hasLibreOffice) console.warn('Skipping the tests on files saved by LibreOffice: soffice is not installed.');

describe.skipIf(!hasLibreOffice).each(['xlsx', 'xls', 'ods'])('saved by LibreOffice as %s', (type) => {
  let folder;
  let request;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'understudy-'));
    const typed = PEOPLE.slice(1).map(([id, , status, gender, size]) => [
      { t: 'n', v: Number(id), z: '0000' },
      'Zoë Süd',
      status,
      gender,
      size === '5-9' ? { t: 'n', v: 46151, z: 'd-mmm' } : size,
      { t: 'n', v: 0.125, z: '0%' },
    ]);
    writeFileSync(
      join(folder, 'roster.xlsx'),
      workbook({ People: [[...PEOPLE[0], 'dropout_probability'], ...typed], QUOTAS }),
    );
    const { roster, groups } = await readRows(withColumn(PEOPLE, 'address', ['=1+1', '+44', '=1+1']), {
      household: ['address'],
    });
    request = { name: 'Synthetic', roster, groups, dropout: { kind: 'rate', rate: 0.15 }, run: runOf(['04'], groups) };
    writeFileSync(join(folder, 'export.xlsx'), await writeWorkbook(request));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    spawnSync(
      'soffice',
      [profile, '--headless', '--convert-to', type, '--outdir', 'saved', 'roster.xlsx', 'export.xlsx'],
      { cwd: folder },
    );
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it('a roster keeps its padded ids, accents, bands and percentages', async () => {
    const reading = await read(fromDisk(join(folder, 'saved', `roster.${type}`)));
    expect([codes(reading), headCounts(reading)]).toEqual([['date-recovered'], COUNTS]);
    expect(idsOf(reading, 'panel')).toEqual(['0001', '0002', '0003']);
    expect(reading.roster.people[1].cells).toEqual(['0002', 'Zoë Süd', 'selected', 'Male', '5-9', '12.5%']);
  });

  it('an exported workbook still imports as it was used', async () => {
    const reading = await read(fromDisk(join(folder, 'saved', `export.${type}`)));
    expect(asUsed({ ...reading, dropout: { kind: 'column', column: 'dropout_probability' } })).toEqual(asUsed(request));
  });
});
