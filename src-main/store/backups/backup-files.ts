import { randomUUID } from 'node:crypto';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import { BACKUPS, entriesOf, flush, makePrivateFile, makePrivateFolder, SET_ASIDE, stamp } from '../folder.ts';
import { deleteFile, moveFile } from '../held-files.ts';

/** The latest few, the last of each of some days of work, and the latest that were made before an upgrade. */
const KEPT = { latest: 5, days: 7, upgrades: 2 };
/** A half-written backup this old, in milliseconds, was left by a process that has died. */
const ABANDONED = 10 * 60_000;
/** They are numbered, since a clock can be put back. */
const NAME = /^(\d+)_(\d{4}-\d\d-\d\d)T(\d\d-\d\d-\d\d)Z(_before-upgrade)?\.sqlite$/;

export interface Backup {
  id: string;
  path: string;
  number: number;
  /** ISO 8601. */
  madeAt: string;
  beforeUpgrade: boolean;
}

/** Newest first. */
export function listBackups(folder: string): Backup[] {
  return entriesOf(join(folder, BACKUPS))
    .flatMap((id) => {
      const [, number, day, time, upgrade] = NAME.exec(id) ?? [];
      const madeAt = `${day}T${time?.replaceAll('-', ':')}Z`;
      if (Number.isNaN(Date.parse(madeAt))) return [];
      return { id, path: join(folder, BACKUPS, id), number: Number(number), madeAt, beforeUpgrade: Boolean(upgrade) };
    })
    .sort((a, b) => b.number - a.number);
}

export function findBackup(folder: string, backupId: string): Backup {
  const backup = listBackups(folder).find(({ id }) => id === backupId);
  if (!backup) throw new Refusal(error('not-found', msg('This backup is no longer there. Choose another.')));
  return backup;
}

/** Fills a new file, which takes its name only once it is whole. */
export function writeWhole(folder: string, fill: (partial: string) => void, place: (partial: string) => void): void {
  makePrivateFolder(join(folder, BACKUPS));
  const partial = join(folder, BACKUPS, `${randomUUID()}.partial`);
  try {
    makePrivateFile(partial);
    fill(partial);
    flush(partial);
    place(partial);
  } finally {
    for (const leftover of [partial, `${partial}-journal`]) deleteFile(leftover);
  }
}

function rotate(folder: string): void {
  const backups = listBackups(folder);
  const days = Map.groupBy(backups, ({ madeAt }) => madeAt.slice(0, 10));
  const kept = new Set([
    ...backups.slice(0, KEPT.latest),
    ...[...days.values()].slice(0, KEPT.days).map(([last]) => last),
    ...backups.filter(({ beforeUpgrade }) => beforeUpgrade).slice(0, KEPT.upgrades),
  ]);
  for (const backup of backups) if (!kept.has(backup)) deleteFile(backup.path);
  for (const path of ownFiles(folder).filter((file) => /\.partial(-journal)?$/.test(file))) {
    const changed = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - changed > ABANDONED) deleteFile(path);
  }
}

/** VACUUM reads every row and copies no free page: damage makes it fail, and nothing that was deleted is carried over. */
export function makeBackup(database: Database, folder: string, { beforeUpgrade = false } = {}): void {
  writeWhole(
    folder,
    (partial) => database.prepare('VACUUM INTO ?').run(partial),
    (partial) => {
      const number = String((listBackups(folder)[0]?.number ?? 0) + 1).padStart(5, '0');
      const name = `${number}_${stamp()}${beforeUpgrade ? '_before-upgrade' : ''}.sqlite`;
      moveFile(partial, join(folder, BACKUPS, name));
    },
  );
  flush(join(folder, BACKUPS));
  rotate(folder);
}

/** The data folder may be one that the organiser keeps other things in, so only names that Understudy gives count. */
function ownFiles(folder: string): string[] {
  const among = (subfolder: string, names: RegExp): string[] =>
    entriesOf(join(folder, subfolder)).flatMap((name) => (names.test(name) ? join(folder, subfolder, name) : []));
  return [...among(BACKUPS, /^(\d+_\d{4}-.*Z.*\.sqlite|[\da-f-]{36}\.partial)/), ...among(SET_ASIDE, /^damaged_/)];
}

/** Deletes every backup, and every library that was set aside. It looks again, as another process may be adding one. */
export function deleteCopies(folder: string): void {
  for (let files = ownFiles(folder); files.length > 0; files = ownFiles(folder)) {
    for (const file of files) deleteFile(file);
  }
}
