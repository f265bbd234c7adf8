import { existsSync, readFileSync, watch } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect, it } from 'vitest';
import { randomIndex, seededRandom } from '../../src-main/engine/random.ts';
import type { Random } from '../../src-main/engine/random.ts';
import { listBackups } from '../../src-main/store/backups/backup-files.ts';
import { LIBRARY_FILE } from '../../src-main/store/folder.ts';
import { query } from './files.ts';
import { startOther } from './other-app.ts';
import type { OtherApp } from './other-app.ts';
import { scratchFolder } from './scratch.ts';

/** A hundred in imports, runs and changes to the record, and then some in backups. */
const KILLS = 100;
const IN_BACKUPS = 6;
const SIZE = 80;

interface Contents {
  /** For each assembly, every edition of the roster that it has rows of. */
  rosters: { edition: string; people: number; quotas: number }[];
  runs: number;
  marks: number;
  /** Of the second assembly, on which the record is worked. */
  second: { marks: number; rounds: number; meetings: number; finished: number };
}

/** Read with SQL of the test's own. */
function contentsOf(folder: string): Contents {
  const file = join(folder, LIBRARY_FILE);
  expect(query(file, 'PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
  expect(query(file, 'PRAGMA foreign_key_check')).toEqual([]);
  const rosters = query<Contents['rosters'][number]>(
    file,
    `SELECT cells ->> 1 AS edition, count(cells) AS people, (SELECT count(*) FROM quotas WHERE assembly_id = a.id) AS quotas
     FROM assemblies AS a LEFT JOIN people ON assembly_id = a.id GROUP BY a.rowid, edition ORDER BY a.rowid`,
  );
  const count = (table: string) => query(file, `SELECT 1 FROM ${table}`).length;
  const [second] = query<Contents['second']>(
    file,
    `SELECT (SELECT count(*) FROM attendance WHERE assembly_id = a.id) AS marks,
       (SELECT count(*) FROM studies WHERE assembly_id = a.id AND kind = 'refill') AS rounds,
       json_array_length(schedule, '$.dates') AS meetings, schedule ->> 'finishedAt' IS NOT NULL AS finished
     FROM assemblies AS a JOIN schedules ON assembly_id = a.id ORDER BY a.rowid LIMIT 1 OFFSET 1`,
  );
  return { rosters, runs: count('runs'), marks: count('attendance') - second.marks, second };
}

/** SQLite gives the journal its first bytes just before it starts to alter the library itself. */
function isHalfWritten(folder: string): boolean {
  const journal = join(folder, `${LIBRARY_FILE}-journal`);
  return existsSync(journal) && readFileSync(journal)[0] > 0;
}

interface Action {
  /** Not killed. */
  prepare?(app: OtherApp): Promise<unknown>;
  perform(app: OtherApp, before: Contents, edition: string): Promise<unknown>;
  /** What differs afterwards. */
  change(before: Contents, edition: string): Partial<Contents>;
}

function recordActions(assemblyId: string): Action[] {
  const key = { assemblyId };
  const sitting = async (app: OtherApp) =>
    (await app.call('people.list', key)).filter(({ standing, dropped }) => standing === 'panel' && !dropped);
  const more =
    (...parts: (keyof Contents['second'])[]) =>
    ({ second }: Contents) => ({
      second: { ...second, ...Object.fromEntries(parts.map((part) => [part, second[part] + 1])) },
    });
  const prepare = (app: OtherApp) => app.call('meetings.reopen', key);
  return [
    {
      async prepare(app) {
        await prepare(app);
        const members = await sitting(app);
        if (members.length === 4)
          await app.call('attendance.answer', { ...key, personId: members[0].id, answer: 'turned-down' });
      },
      async perform(app) {
        let { status } = await app.call('refill.start', { ...key, settings: {} });
        while (status.state === 'running') ({ status } = await app.call('refill.get', key));
        expect(status).toEqual({ state: 'idle' });
      },
      change: more('marks', 'rounds'),
    },
    {
      prepare,
      perform: async (app, _, note) =>
        app.call('attendance.answer', { ...key, personId: (await sitting(app))[0].id, answer: 'confirmed', note }),
      change: more('marks'),
    },
    {
      prepare,
      perform: (app) => app.call('people.edit', { ...key, cells: { edition: 'second', gender: 'Male', age: 'Old' } }),
      change: (before) => ({
        ...more('marks')(before),
        rosters: before.rosters.with(1, { ...before.rosters[1], people: before.rosters[1].people + 1 }),
      }),
    },
    {
      prepare,
      perform: (app, { second }) => app.call('meetings.plan', { ...key, dates: Array(second.meetings + 1).fill(null) }),
      change: more('meetings'),
    },
    { prepare, perform: (app) => app.call('meetings.finish', key), change: more('finished') },
  ];
}

function actionsOn(assemblyId: string, secondId: string): Action[] {
  const roster = (edition: string) => ({ edition, people: SIZE, quotas: 4 });
  return [
    {
      perform: (app, _, edition) => app.importRoster(edition, SIZE),
      change: ({ rosters }, edition) => ({ rosters: [...rosters, roster(edition)] }),
    },
    {
      perform: (app, _, edition) => app.importRoster(edition, SIZE, assemblyId),
      change: ({ rosters }, edition) => ({ rosters: rosters.with(0, roster(edition)) }),
    },
    { perform: (app) => app.choose(assemblyId), change: ({ runs }) => ({ runs: runs + 1 }) },
    {
      perform: (app, { marks }) =>
        app.call('attendance.mark', { assemblyId, personId: 'P1', mark: marks % 2 ? 'cleared' : 'dropped' }),
      change: ({ marks }) => ({ marks: marks + 1 }),
    },
    ...recordActions(secondId),
    { perform: (app) => app.call('library.backUp', {}), change: () => ({}) },
  ];
}

/** After some milliseconds, or at some write to a file whose name has this ending. */
type Moment = { milliseconds: number } | { write: number; ending: string };

/** Writing is a small part of an action and the part that matters, so most kills are aimed at it. */
function drawMoment(duration: number, random: Random): Moment {
  const moments = [
    { milliseconds: 3 * random() * duration },
    { write: randomIndex(12, random), ending: '' },
    { write: randomIndex(2, random), ending: '.sqlite' },
  ];
  return moments[randomIndex(moments.length, random)];
}

/** Gives a way to call the kill off. */
function arrange(folder: string, moment: Moment, kill: () => void): () => void {
  if ('milliseconds' in moment) {
    const timer = setTimeout(kill, moment.milliseconds);
    return () => clearTimeout(timer);
  }
  let writes = 0;
  const watchers = [folder, join(folder, 'backups')].map((path) =>
    watch(path, (_, name) => name?.endsWith(moment.ending) && writes++ === moment.write && kill()),
  );
  return () => watchers.forEach((watcher) => watcher.close());
}

it(
  `is whole, with every confirmed change, after each of ${KILLS + IN_BACKUPS} kills`,
  { timeout: 600_000 },
  async () => {
    const folder = scratchFolder();
    const random = seededRandom(8);
    let app = startOther();
    await app.open(folder);
    const actions = actionsOn(await app.importRoster('first', SIZE), await app.importRoster('second', SIZE));
    const backUp = actions.length - 1;

    // The first turn warms the solver up, and the second tells how long each action takes on this computer.
    const durations: number[] = [];
    for (const [index, action] of [...actions.entries(), ...actions.entries()]) {
      await action.prepare?.(app);
      const before = contentsOf(folder);
      const start = performance.now();
      await action.perform(app, before, `trial ${durations.length}`);
      durations[index] = performance.now() - start;
    }

    const seen = { confirmed: 0, undone: 0, midWrite: 0 };
    for (let turn = 0; turn < KILLS + IN_BACKUPS; turn++) {
      const [next, index, edition] = [startOther(), turn < KILLS ? turn % backUp : backUp, `edition ${turn}`];
      await actions[index].prepare?.(app);
      const before = contentsOf(folder);
      const after = { ...before, ...actions[index].change(before, edition) };
      const callOff = arrange(folder, drawMoment(durations[index], random), app.kill);
      // An action that ends before its moment is killed the instant that it is confirmed.
      const confirmed = await Promise.race([
        actions[index].perform(app, before, edition).then(() => true),
        app.ended.then(() => false),
      ]).finally(callOff);
      await app.kill();
      seen.midWrite += Number(isHalfWritten(folder));

      app = next;
      expect(await app.open(folder)).toEqual({ state: 'open', problems: [] });
      const found = contentsOf(folder);
      expect(found, `kill ${turn}`).toBeOneOf(confirmed ? [after] : [before, after]);
      seen.confirmed += Number(confirmed);
      seen.undone += Number(!isDeepStrictEqual(found, after));
    }

    // Otherwise the kills missed what they are there to try.
    for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(0);
    for (const { path } of listBackups(folder)) {
      expect(query(path, 'PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
    }
  },
);
