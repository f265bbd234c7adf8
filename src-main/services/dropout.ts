import { DEFAULT_DROPOUT_RATE } from '../../src-shared/assembly.ts';
import type { AssemblyData, DropoutSource, Roster } from '../../src-shared/assembly.ts';
import { Refusal } from '../../src-shared/problems/problem.ts';
import { requireColumns } from './columns.ts';
import { noSuchPerson } from './named-people.ts';

/** The roster's own probabilities if it has them, or else one rate for all. */
export function defaultDropout({ roles }: Roster): DropoutSource {
  return roles.probability === null
    ? { kind: 'rate', rate: DEFAULT_DROPOUT_RATE }
    : { kind: 'column', column: roles.probability };
}

/** Whether the organiser has chosen something other than the default. */
export function isOwnChoice({ roster, dropout }: AssemblyData): boolean {
  if (dropout.kind === 'history') return true;
  const { probability } = roster.roles;
  return dropout.kind === 'column'
    ? dropout.column !== probability
    : probability !== null || dropout.rate !== DEFAULT_DROPOUT_RATE;
}

/** The organiser's own choice outlasts a newer roster, as long as that can supply it. */
export function dropoutAfterImport(earlier: AssemblyData, roster: Roster): DropoutSource {
  const { dropout } = earlier;
  const stillPossible = dropout.kind !== 'column' || roster.columns.includes(dropout.column);
  return isOwnChoice(earlier) && stillPossible ? dropout : defaultDropout(roster);
}

export function withDropout(data: AssemblyData, dropout: DropoutSource): AssemblyData {
  if (dropout.kind === 'column') requireColumns(data.roster, [dropout.column], 'of dropout probabilities');
  if (dropout.kind === 'history') {
    // A predictor that a newer roster has lost is passed over, and must not block other changes.
    const earlier = data.dropout.kind === 'history' ? (data.dropout.predictors ?? []) : [];
    requireColumns(
      data.roster,
      dropout.predictors?.filter((column) => !earlier.includes(column)) ?? [],
      'to predict from',
    );
  }
  return { ...data, dropout };
}

/** Null takes the organiser's own figure back. */
export function withOverride(data: AssemblyData, personId: string, probability: number | null): AssemblyData {
  if (!data.roster.people.some(({ id }) => id === personId)) throw new Refusal(noSuchPerson(personId));
  const others = (data.overrides ?? []).filter((override) => override.personId !== personId);
  return { ...data, overrides: probability === null ? others : [...others, { personId, probability }] };
}
