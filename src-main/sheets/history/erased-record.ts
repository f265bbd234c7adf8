// What the history's copy of an assembly keeps of those who are erased: groups and bands, and no exact figure.
import type { AssemblyData } from '../../../src-shared/assembly.ts';
import type { PastRecord } from '../../../src-shared/history.ts';
import { findColumn, isBlank, perValue } from '../match-key.ts';
import { featuresOf } from '../values/features.ts';
import { isMeasure } from './columns.ts';
import { keeping } from './record.ts';

type Member = { values: string[] };

export function membersOf({ panel, declined = [], pool }: PastRecord): Member[] {
  return [...panel, ...declined, ...pool];
}

/**
 * A copy has no ids, so each of those who stay claims one row with their values, and with their outcome if there is one.
 * The rest are of the erased, or of people who were corrected or lost since, and cannot be told from them.
 */
function rowsOfOthers(record: PastRecord, staying: PastRecord): Set<Member> {
  const positions = staying.features.map((heading) => record.features.indexOf(heading));
  const claimed = new Set<Member>();
  // With no column in common, nobody can be recognised.
  let claimants = positions.length > 0 ? membersOf(staying) : [];
  for (const byOutcome of [true, false]) {
    const keyOf = (member: Member, values: string[]): string =>
      JSON.stringify(byOutcome ? { ...member, values } : values);
    const free = Map.groupBy(
      membersOf(record).filter((row) => !claimed.has(row)),
      (row) =>
        keyOf(
          row,
          positions.map((at) => row.values[at]),
        ),
    );
    claimants = claimants.filter((person) => {
      const row = free.get(keyOf(person, person.values))?.pop();
      if (row) claimed.add(row);
      return !row;
    });
  }
  return claimed;
}

/** What is left of a value under one of the copy's features. */
function keeperOf(
  record: PastRecord,
  at: number,
  { roster, groups }: AssemblyData,
  kept: readonly string[],
): (value: string) => string {
  const heading = record.features[at];
  const [feature] = featuresOf([...groups, ...record.quotas], [heading]).filter(({ column }) => column === 0);
  // A column that the roster has lost was not among those erased, and is known for groups only by its quotas.
  const stays = findColumn(roster.columns, heading) < 0 ? feature !== undefined : findColumn(kept, heading) >= 0;
  if (!stays) return () => '';
  if (!feature) return (value) => (isMeasure(heading, [value]) ? '' : value);
  // The copy may be from before the quotas put its ages into bands.
  return perValue((value) => {
    if (feature.groupOf(value) !== undefined) return value;
    return feature.bandsWith(value)?.[0] ?? (isMeasure(heading, [value]) ? '' : value);
  });
}

/** `staying` is the copy that those who are not erased would make today. A feature of which nothing is left goes. */
export function withoutErased(
  record: PastRecord,
  staying: PastRecord,
  data: AssemblyData,
  kept: readonly string[],
): PastRecord {
  const others = rowsOfOthers(record, staying);
  const keepers = record.features.map((_, at) => keeperOf(record, at, data, kept));
  // In a column that the roster has lost, the rows of those who stay cannot be told from one that was erased.
  const isKnown = record.features.map((heading) => staying.features.includes(heading));
  const rest = structuredClone(record);
  const before = membersOf(record);
  membersOf(rest).forEach((member, row) => {
    member.values = member.values.map((value, at) =>
      others.has(before[row]) && isKnown[at] ? value : keepers[at](value),
    );
  });
  return keeping(
    rest,
    rest.features.filter((_, at) => membersOf(rest).some(({ values }) => !isBlank(values[at]))),
  );
}
