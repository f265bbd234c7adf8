import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { LIBRARY_FILE } from '../../src-main/store/folder.ts';
import { FIXTURES } from '../support/shared-material.ts';
import { query } from './files.ts';
import { startOther } from './other-app.ts';
import { scratchFolder } from './scratch.ts';

const OPEN = { state: 'open', problems: [] };

it('lets two processes make, or upgrade, one library at the same moment', async () => {
  const apps = [startOther(), startOther()];
  for (let turn = 0; turn < 10; turn++) {
    const folder = scratchFolder();
    if (turn % 2) copyFileSync(join(FIXTURES, 'libraries/format-1.sqlite'), join(folder, LIBRARY_FILE));
    expect(await Promise.all(apps.map((app) => app.open(folder)))).toEqual([OPEN, OPEN]);
    for (const app of apps) expect(await app.call('assemblies.list', {})).toHaveLength(turn % 2);
  }
});

it('keeps every change of two processes that work on one assembly, and back it up, at once', async () => {
  const [folder, apps] = [scratchFolder(), [startOther(), startOther()]];
  await Promise.all(apps.map((app) => app.open(folder)));
  const assemblyId = await apps[0].importRoster('first', 64);
  await Promise.all(
    apps.map(async (app, own) => {
      for (let n = 4 + own; n < 64; n += 2) {
        // Both of these read the assembly, alter it and write it back.
        await app.call('dropout.override', { assemblyId, personId: `P${n}`, probability: n / 100 });
        await app.call('people.setStanding', { assemblyId, ids: [`P${n}`], standing: 'left-out' });
        if (n % 10 < 2) await app.call('library.backUp', {});
      }
    }),
  );
  const expected = Array.from({ length: 60 }, (_, n) => ({ standing: 'left-out', probability: (n + 4) / 100 }));
  for (const app of apps) expect((await app.call('people.list', { assemblyId })).slice(4)).toMatchObject(expected);
  expect(query(join(folder, LIBRARY_FILE), 'PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
  expect((await apps[0].call('library.backups', {})).backups.map(({ contents }) => contents)).not.toContain(null);
});
