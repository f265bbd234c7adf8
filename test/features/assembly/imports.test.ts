import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LIBRARY_FILE } from '../../../src-main/store/folder.ts';
import { file, openApp } from '../app.ts';
import { QUOTAS, ROSTER, withColumn } from '../small-assembly.ts';

const QUOTA_FILE = file('quotas.csv', QUOTAS);

describe('an import', () => {
  it('leaves the library as it was until its faults are put right', async () => {
    const { call, refusal, folder } = openApp();
    const before = readFileSync(join(folder, LIBRARY_FILE));
    const misspelt = file('town_roster.csv', ROSTER.replace('Person 6,Female', 'Person 6,Femal'));
    const { draftId } = await call('imports.open', { files: [misspelt] });
    const preview = await call('imports.revise', { draftId, choices: {}, files: [QUOTA_FILE] });
    expect(preview.problems).toMatchObject([{ code: 'unknown-value', row: 7, column: 'gender' }]);
    expect(await refusal('imports.commit', { draftId })).toEqual(['unknown-value']);
    expect(readFileSync(join(folder, LIBRARY_FILE)).equals(before)).toBe(true);

    const mappings = [{ column: 'gender', from: 'Femal', to: 'Female' }];
    await call('imports.revise', { draftId, choices: { mappings } });
    expect(await call('imports.commit', { draftId })).toMatchObject({ name: 'Town roster', panel: 4, pool: 8 });
    expect(await refusal('imports.commit', { draftId })).toEqual(['not-found']);
  });

  it('takes a corrected file in place of the one of the same name', async () => {
    const { call } = openApp();
    const files = [file('roster.csv', ROSTER.replace('Female', 'Femal')), QUOTA_FILE];
    const { draftId } = await call('imports.open', { files });
    const preview = await call('imports.revise', { draftId, choices: {}, files: [file('roster.csv', ROSTER)] });
    expect(preview).toMatchObject({ files: ['roster.csv', 'quotas.csv'], problems: [], counts: { panel: 4, pool: 8 } });
  });

  it('shows who a newer roster adds, changes and removes, and does not undo a later edit', async () => {
    const { call, refusal, importFiles } = openApp();
    const { id: assemblyId } = await importFiles([file('roster.csv', ROSTER), QUOTA_FILE]);
    const newer = ROSTER.replace('B4,', 'C4,').replace('9 Road', '9 Lane');
    const { draftId, changes } = await call('imports.open', { files: [file('newer.csv', newer)], assemblyId });
    expect(changes).toMatchObject({ added: [{ id: 'C4' }], changed: [{ id: 'B1' }], removed: [{ id: 'B4' }] });
    await call('quotas.fromPanel', { assemblyId, features: ['age'], slack: 1 });
    expect(await refusal('imports.commit', { draftId })).toEqual(['preview-out-of-date']);
  });

  it('takes the roster’s own probabilities, unless the organiser has chosen otherwise', async () => {
    const { call, importFiles } = openApp();
    const plain = file('roster.csv', ROSTER);
    const withRisks = file(
      'roster.csv',
      withColumn(ROSTER, 'dropout_probability', () => 0.25),
    );
    const { id: assemblyId, dropout } = await importFiles([plain, QUOTA_FILE]);
    expect(dropout).toEqual({ kind: 'rate', rate: 0.1 });
    expect(await importFiles([withRisks], assemblyId)).toMatchObject({
      dropout: { kind: 'column', column: 'dropout_probability' },
      expectedDropouts: { mean: 1 },
    });
    expect((await importFiles([plain], assemblyId)).dropout).toEqual(dropout);
    await call('dropout.set', { assemblyId, source: { kind: 'rate', rate: 0.3 } });
    expect((await importFiles([withRisks], assemblyId)).dropout).toEqual({ kind: 'rate', rate: 0.3 });
  });

  it('of an exported workbook leads to the same alternates', async () => {
    const { call, importFiles, choose } = openApp();
    const { id: assemblyId } = await call('assemblies.createExample', {});
    await call('dropout.set', { assemblyId, source: { kind: 'rate', rate: 0.17 } });
    await call('people.setHousehold', { assemblyId, columns: ['Address', 'Postcode'] });
    await call('people.setStanding', { assemblyId, ids: ['V001', 'V002'], standing: 'left-out' });
    const { alternates, fingerprint } = await choose(assemblyId, 6);
    const workbook = await call('exports.assembly', { assemblyId, kind: 'workbook' });
    const { id } = await importFiles([{ ...workbook, purpose: 'any' }]);
    expect(await choose(id, 6)).toMatchObject({ alternates, fingerprint });
  });
});
