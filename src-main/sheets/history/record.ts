import type { Group, Person, Roster } from '../../../src-shared/assembly.ts';
import type { PastMember, PastRecord } from '../../../src-shared/history.ts';
import { findColumn, isBlank, matchKey, perValue } from '../match-key.ts';
import { isMissing } from '../words/vocabulary.ts';
import { isPersonalCell } from './columns.ts';
import type { Part } from './outcomes.ts';

/** All that is kept of these people: their parts, and their values under `features`. */
export function pastRecord(
  roster: Roster,
  groups: Group[],
  parts: Part[],
  features: string[],
  stagesOf: (person: Person) => Partial<PastMember> = () => ({}),
): PastRecord {
  const positions = features.map((heading) => roster.columns.indexOf(heading));
  const withQuota = new Set(groups.map(({ value }) => matchKey(value)));
  const valueOf = perValue((cell) =>
    isBlank(cell) || ((isPersonalCell(cell) || isMissing(cell)) && !withQuota.has(matchKey(cell))) ? '' : cell.trim(),
  );
  const record: PastRecord = { features, panel: [], pool: [], quotas: quotasOn(features, groups) };
  roster.people.forEach((person, index) => {
    const part = parts[index];
    const values = positions.map((position) => valueOf(person.cells[position]));
    if (part === 'stayed' || part === 'dropped')
      record.panel.push({ values, dropped: part === 'dropped', ...stagesOf(person) });
    else if (part === 'declined') (record.declined ??= []).push({ values });
    else if (part !== 'left-out') record.pool.push({ values, alternate: part === 'alternate' });
  });
  return record;
}

function quotasOn(features: string[], groups: Group[]): Group[] {
  return groups.filter(({ feature }) => findColumn(features, feature) >= 0);
}

/** The record with those of its features that are among `kept`. */
export function keeping(record: PastRecord, kept: readonly string[]): PastRecord {
  const only = (values: string[]): string[] => values.filter((_, at) => kept.includes(record.features[at]));
  const features = only(record.features);
  return {
    features,
    panel: record.panel.map((member) => ({ ...member, values: only(member.values) })),
    ...(record.declined && { declined: record.declined.map(({ values }) => ({ values: only(values) })) }),
    pool: record.pool.map((member) => ({ ...member, values: only(member.values) })),
    quotas: quotasOn(features, record.quotas),
  };
}
