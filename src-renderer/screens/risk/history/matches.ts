import type { Match, MatchedFeature } from '../../../../src-shared/history.ts';

export type MatchedValue = MatchedFeature['values'][number];

/** The name that a match is about, as the files have it. */
export function givenName({ feature, value }: Match): string {
  return value ?? feature;
}

/** Remembering that a name counts as itself keeps it from being suggested again. */
export function keptApart(match: Match): Match {
  return { ...match, as: givenName(match) };
}

export function isNeverSeen({ inRoster, pastPanelists }: MatchedValue): boolean {
  return inRoster && pastPanelists === 0;
}
