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

/** Whether it would rename this feature, count another as it, or change one of its values. */
export function isAbout(match: Match, feature: string): boolean {
  return match.feature === feature || (match.value === undefined && match.as === feature);
}
