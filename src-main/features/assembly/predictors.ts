import type { AssemblyData, Roster } from '../../../src-shared/assembly.ts';
import { remembered } from '../../../src-shared/remembered.ts';
import type { Sheet } from '../../dropout/vocabulary.ts';
import { canBeKept, columnKinds } from '../../sheets/history/columns.ts';
import { findColumn } from '../../sheets/match-key.ts';

/** Those of `wanted` that the roster has, each once, as it spells them. */
export function columnsAmong({ columns }: Roster, wanted: string[]): string[] {
  const positions = new Set(wanted.map((heading) => findColumn(columns, heading)));
  return columns.filter((_, position) => positions.has(position));
}

export function quotaColumns({ roster, groups }: AssemblyData): string[] {
  return columnsAmong(roster, [...new Set(groups.map(({ feature }) => feature))]);
}

/** The columns that risk is estimated from, if the source is the history, or would be if it were. */
export function predictorColumns(data: AssemblyData): string[] {
  const chosen = data.dropout.kind === 'history' ? data.dropout.predictors : undefined;
  return chosen ? columnsAmong(data.roster, chosen) : quotaColumns(data);
}

/** The columns that could be predictors: all that sort people into groups. */
export const possiblePredictors: (data: AssemblyData) => string[] = remembered((data) => {
  const kinds = columnKinds(data.roster, data.groups);
  const inUse = predictorColumns(data);
  return data.roster.columns.filter((heading, position) => canBeKept(kinds[position]) || inUse.includes(heading));
});

export function valuesUnder({ columns, people }: Roster, features: string[]): Sheet {
  const positions = features.map((heading) => columns.indexOf(heading));
  return { features, rows: people.map(({ cells }) => positions.map((position) => cells[position].trim())) };
}
