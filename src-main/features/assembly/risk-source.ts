import { DEFAULT_DROPOUT_RATE } from '../../../src-shared/assembly.ts';
import type { AssemblyData, DropoutSource, Roster } from '../../../src-shared/assembly.ts';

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
