import type { Database } from 'better-sqlite3';
import type { Group } from '../../src-shared/assembly.ts';
import type { AssemblyRules } from '../../src-shared/reading/rules.ts';

export function readQuotas(database: Database, assemblyId: string): Group[] {
  return database
    .prepare<[string], Group>(
      `SELECT feature, value, min, max, min_flex AS minFlex, max_flex AS maxFlex,
         share, min_share AS minShare, max_share AS maxShare
       FROM quotas WHERE assembly_id = ? ORDER BY position`,
    )
    .all(assemblyId)
    .map((row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)) as Group);
}

export function writeQuotas(database: Database, assemblyId: string, groups: Group[]): void {
  database.prepare('DELETE FROM quotas WHERE assembly_id = ?').run(assemblyId);
  const put = database.prepare(
    `INSERT INTO quotas (assembly_id, position, feature, value, min, max, min_flex, max_flex, share, min_share, max_share)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  );
  groups.forEach(({ feature, value, min, max, minFlex, maxFlex, share, minShare, maxShare }, position) => {
    const optional = [minFlex, maxFlex, share, minShare, maxShare].map((figure) => figure ?? null);
    put.run(assemblyId, position, feature, value, min, max, ...optional);
  });
}

export function readRules(database: Database, assemblyId: string): AssemblyRules | undefined {
  const json = database
    .prepare<[string], string>('SELECT rules FROM rules WHERE assembly_id = ?')
    .pluck()
    .get(assemblyId);
  return json === undefined ? undefined : JSON.parse(json);
}

export function writeRules(database: Database, assemblyId: string, rules: AssemblyRules | undefined): void {
  database.prepare('DELETE FROM rules WHERE assembly_id = ?').run(assemblyId);
  if (rules)
    database.prepare('INSERT INTO rules (assembly_id, rules) VALUES (?, ?)').run(assemblyId, JSON.stringify(rules));
}
