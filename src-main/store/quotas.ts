import type { Database } from 'better-sqlite3';
import type { Group } from '../../src-shared/assembly.ts';

interface QuotaRow extends Omit<Group, 'minFlex' | 'maxFlex'> {
  minFlex: number | null;
  maxFlex: number | null;
}

export function readQuotas(database: Database, assemblyId: string): Group[] {
  return database
    .prepare<[string], QuotaRow>(
      `SELECT feature, value, min, max, min_flex AS minFlex, max_flex AS maxFlex
       FROM quotas WHERE assembly_id = ? ORDER BY position`,
    )
    .all(assemblyId)
    .map(({ minFlex, maxFlex, ...group }) => ({
      ...group,
      ...(minFlex !== null && { minFlex }),
      ...(maxFlex !== null && { maxFlex }),
    }));
}

export function writeQuotas(database: Database, assemblyId: string, groups: Group[]): void {
  database.prepare('DELETE FROM quotas WHERE assembly_id = ?').run(assemblyId);
  const put = database.prepare(
    `INSERT INTO quotas (assembly_id, position, feature, value, min, max, min_flex, max_flex)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
  );
  groups.forEach(({ feature, value, min, max, minFlex, maxFlex }, position) => {
    put.run(assemblyId, position, feature, value, min, max, minFlex ?? null, maxFlex ?? null);
  });
}
