import type { Group } from './assembly.ts';
import type { Problem } from './problems/problem.ts';

export interface PastMember {
  values: string[];
  /** They left while a newcomer could still have joined. This is what risks are estimated from. */
  dropped: boolean;
  /** The meetings at which they left, and took a seat that another had left, where those are known. */
  leftAt?: number;
  joinedAt?: number;
}

/** What is kept of a past assembly: groups and outcomes, and nothing that names anyone. */
export interface PastRecord {
  features: string[];
  /** One value for each feature; '' where it is not known. */
  panel: PastMember[];
  /** Those who turned their seat down, and so are no dropouts (Assos et al., E.1). */
  declined?: { values: string[] }[];
  pool: { values: string[]; alternate: boolean }[];
  quotas: Group[];
}

export interface PastAssemblySummary {
  id: string;
  name: string;
  note: string;
  /** False: it is left out of every estimate. */
  included: boolean;
  /** ISO 8601. */
  addedAt: string;
  /** The assembly in the library that it was added from, if any. */
  assemblyId: string | null;
  features: string[];
  panel: number;
  dropped: number;
  pool: number;
  quotas: number;
}

/** What importing a past assembly would store. */
export interface PastPreview {
  draftId: string;
  suggestedName: string;
  /** The column that says who dropped out. */
  outcome: string | null;
  /**
   * Names, ids, addresses, contact details and free text are `personal`, and come without examples. Neither they nor
   * statuses, outcomes and probabilities are `keepable`.
   */
  columns: { heading: string; kept: boolean; keepable: boolean; personal: boolean; examples: string[] }[];
  counts: { panel: number; dropped: number; pool: number; leftOut: number; quotas: number };
  problems: Problem[];
}

/**
 * Count the feature `feature`, or with `value` that value of it, as `as`. A value's `feature` is the name after
 * matching. Matches are remembered for the whole library, and apply to past assemblies and rosters alike, so bands are
 * merged by giving them the same `as`. An `as` equal to the name itself says that it is not to be matched.
 */
export interface Match {
  feature: string;
  value?: string;
  as: string;
}

/** A feature as it stands after matching, over the past assemblies and, if one is given, a roster. */
export interface MatchedFeature {
  feature: string;
  /** The headings that were matched to it. */
  spellings: string[];
  pastAssemblies: number;
  inRoster: boolean;
  /** A measure such as a distance: its numbers are put into bands, and are not among `values`. */
  banded: boolean;
  /** It has both plain numbers and bands, so a number counts apart from its band until the two are matched. */
  mixed: boolean;
  values: { value: string; spellings: string[]; pastPanelists: number; inRoster: boolean }[];
}

export interface MatchingView {
  features: MatchedFeature[];
  remembered: Match[];
  /** Never applied until the organiser accepts them. The matches of one suggestion go together, as in a merge. */
  suggestions: { matches: Match[]; reason: string }[];
}

/** A share of people with its 95% interval. */
export interface Rate {
  panelists: number;
  dropped: number;
  low: number;
  high: number;
}

/** What the included past assemblies show. */
export interface Findings {
  overall: Rate;
  /** Assos et al., Figure 1. */
  rates: (Rate & { feature: string; value: string })[];
  /** Each assembly's groups, predicted from the other assemblies alone (Figure 7). Empty with fewer than two. */
  calibration: {
    assembly: string;
    feature: string;
    value: string;
    panelists: number;
    expected: number;
    actual: number;
  }[];
  /** Whether people whom the estimate had not seen were predicted better than by equal odds. */
  verdict: 'better' | 'no-clear-difference' | 'worse' | 'too-little';
  /** The verdict as one plain sentence. */
  sentence: string;
}

export interface HistoryView {
  assemblies: PastAssemblySummary[];
  /** Null while nothing is included. */
  findings: Findings | null;
  problems: Problem[];
}

/** Why a person's risk is what it is. */
export interface RiskExplanation {
  /** In force. */
  probability: number | null;
  /** What the source gives, which differs where the organiser has overridden it. */
  fromSource: number | null;
  /** Null unless the source is the history. `change` is the value's effect on this person, against the average value. */
  history: {
    average: number;
    reasons: { feature: string; value: string; change: number; panelists: number; dropped: number }[];
  } | null;
}

/** How the history bears on one assembly. */
export interface HistoryUse {
  /** The rate's spread that Understudy recommends. */
  usualSpread: number;
  pastAssemblies: number;
  pastPanelists: number;
  /** The roster's columns that the history has too, with or without a quota. */
  predictors: { column: string; used: boolean; hasQuota: boolean }[];
  /** The roster's groups that no past panelist was in. They have no effect. */
  unseen: { feature: string; value: string }[];
  /** Matches that are suggested and not yet decided. */
  suggestions: number;
  /** `Findings.sentence`, or null with no history. */
  sentence: string | null;
}
