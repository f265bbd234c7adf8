import { DEFAULT_RISK } from '../../../src-shared/assembly.ts';
import type { AssemblyData, RiskSource, Roster } from '../../../src-shared/assembly.ts';

/** The roster's own probabilities if it has them, or else one rate for all. */
export function defaultRiskSource({ roles }: Roster): RiskSource {
  return roles.probability === null
    ? { kind: 'rate', rate: DEFAULT_RISK }
    : { kind: 'column', column: roles.probability };
}

export function withSpread(source: RiskSource, spread: RiskSource['spread']): RiskSource {
  return spread === undefined ? source : { ...source, spread };
}

/** Whether the organiser has chosen something other than the default. */
export function isOwnChoice({ roster, dropout }: AssemblyData): boolean {
  if (dropout.kind === 'history') return true;
  const { probability } = roster.roles;
  return dropout.kind === 'column'
    ? dropout.column !== probability
    : probability !== null || dropout.rate !== DEFAULT_RISK;
}

/** The organiser's own choice outlasts a newer roster, as long as that can supply it. */
export function riskSourceAfterImport(earlier: AssemblyData, roster: Roster): RiskSource {
  const { dropout } = earlier;
  const stillPossible = dropout.kind !== 'column' || roster.columns.includes(dropout.column);
  return isOwnChoice(earlier) && stillPossible ? dropout : withSpread(defaultRiskSource(roster), dropout.spread);
}
